namespace FluidFiles;

/// <summary>A file could not be loaded, or a fluid could not be written, because of its content.</summary>
public sealed class FluidFileException : Exception
{
    internal FluidFileException(IReadOnlyList<Diagnostic> diagnostics)
        : base(Describe(diagnostics)) => Diagnostics = diagnostics;

    /// <summary>All that was found, warnings included.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    private static string Describe(IReadOnlyList<Diagnostic> diagnostics) =>
        string.Join(Environment.NewLine, diagnostics.Where(each => each.Severity == Severity.Error));
}
