namespace FluidFiles.Cli;

/// <summary>Wrong usage, or a file that cannot be opened: the run ends with <see cref="ExitStatus.Unusable"/>.</summary>
internal sealed class UsageException(Diagnostic diagnostic) : Exception(diagnostic.Message)
{
    public Diagnostic Diagnostic => diagnostic;
}
