using FluidFiles.Cli.Output;
using FluidFiles.Formats;

namespace FluidFiles.Cli;

/// <summary>Prints diagnostics to standard error, and keeps the exit status that they add up to.</summary>
internal sealed class Reporter(Terminal terminal)
{
    private readonly DiagnosticPrinter printer = new(terminal.Error, terminal.ErrorIsScreen);
    private readonly Dictionary<string, SourceText> sources = new(StringComparer.Ordinal);

    public ExitStatus Status { get; private set; }

    /// <summary>Makes a file's text available for the caret under later diagnostics.</summary>
    public void Remember(SourceText source) => sources[source.Name] = source;

    public void Raise(ExitStatus status) => Status = status > Status ? status : Status;

    /// <summary>Prints a diagnostic. If it is an error, the run ends with at least <paramref name="ifError"/>.</summary>
    public void Report(Diagnostic diagnostic, ExitStatus ifError = ExitStatus.Failed)
    {
        Raise(diagnostic.Severity == Severity.Error ? ifError : ExitStatus.Done);
        printer.Print(diagnostic, diagnostic.File is { } file ? sources.GetValueOrDefault(file) : null);
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            Report(diagnostic);
        }
    }
}
