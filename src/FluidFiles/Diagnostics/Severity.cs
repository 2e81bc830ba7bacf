namespace FluidFiles;

/// <summary>How much a <see cref="Diagnostic"/> matters.</summary>
public enum Severity
{
    /// <summary>Nothing is wrong. In a conversion: something was derived.</summary>
    Info,

    /// <summary>The file can be used, but is doubtful. In a conversion: something was lost.</summary>
    Warning,

    /// <summary>The file cannot be used as meant, or the result cannot be had.</summary>
    Error,
}
