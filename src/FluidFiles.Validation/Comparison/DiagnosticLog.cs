using FluidFiles.Formats;

namespace FluidFiles.Validation.Comparing;

/// <summary>The diagnostics about one file of measurements, up to the limit on their number.</summary>
internal sealed class DiagnosticLog(string? file)
{
    public List<Diagnostic> Diagnostics { get; } = [];

    public bool HasError { get; private set; }

    /// <summary>Adds a diagnostic. The first error is always kept, however many warnings came first.</summary>
    public void Report(Diagnostic diagnostic)
    {
        bool isFirstError = diagnostic.Severity == Severity.Error && !HasError;
        HasError |= isFirstError;
        if (Diagnostics.Count < Limits.Diagnostics || isFirstError)
        {
            Diagnostics.Add(diagnostic with { File = diagnostic.File ?? file });
        }
        else if (Diagnostics.Count == Limits.Diagnostics)
        {
            Diagnostics.Add(FileFaults.TooManyDiagnostics() with { File = file });
        }
    }
}
