namespace FluidFiles.Cli;

/// <summary>How a run ended. Where several apply, the highest counts.</summary>
internal enum ExitStatus
{
    Done = 0,

    /// <summary>The content has errors, a state failed, the files differ, or <c>--strict</c> met a warning or a loss.</summary>
    Failed = 1,

    /// <summary>Wrong usage, or a file that cannot be opened.</summary>
    Unusable = 2,

    /// <summary>What a shell reports for a program that SIGINT ended.</summary>
    Interrupted = 130,

    /// <summary>What a shell reports for a program that SIGPIPE ended.</summary>
    ReaderGone = 141,
}
