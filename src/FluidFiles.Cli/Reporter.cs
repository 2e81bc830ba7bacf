using FluidFiles.Cli.Output;
using FluidFiles.Formats;

namespace FluidFiles.Cli;

/// <summary>Prints diagnostics to standard error, and keeps the exit status that they add up to.</summary>
internal sealed class Reporter(Terminal terminal)
{
    private readonly DiagnosticPrinter printer = new(terminal.Error, terminal.ErrorIsScreen);
    private readonly Dictionary<string, SourceText> sources = new(StringComparer.Ordinal);
    private int foldedNotes;

    public ExitStatus Status { get; private set; }

    /// <summary>Whether notes are only counted, for one line at the end. Warnings and errors are always printed.</summary>
    public bool FoldsNotes { get; set; }

    /// <summary>Makes a file's text available for the caret under later diagnostics.</summary>
    public void Remember(SourceText source) => sources[source.Name] = source;

    public void Raise(ExitStatus status) => Status = status > Status ? status : Status;

    /// <summary>Prints a diagnostic. If it is an error, the run ends with at least <paramref name="ifError"/>.</summary>
    public void Report(Diagnostic diagnostic, ExitStatus ifError = ExitStatus.Failed)
    {
        Raise(diagnostic.Severity == Severity.Error ? ifError : ExitStatus.Done);
        if (FoldsNotes && diagnostic.Severity == Severity.Info)
        {
            foldedNotes++;
            return;
        }

        printer.Print(diagnostic, diagnostic.File is { } file ? sources.GetValueOrDefault(file) : null);
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            Report(diagnostic);
        }
    }

    /// <summary>Says how many notes were folded, if any were.</summary>
    public void Finish()
    {
        if (foldedNotes > 0)
        {
            string noun = foldedNotes == 1 ? "note" : "notes";
            terminal.Error.WriteLine($"{foldedNotes} {noun} on what was derived or restated: see --verbose.");
        }
    }
}
