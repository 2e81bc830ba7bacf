using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats;
using FluidFiles.Validation.Culprits;

namespace FluidFiles.Validation;

/// <summary>One fluid under validation, with the text that it was read from.</summary>
/// <param name="Source">The file.</param>
/// <param name="Parsed">Its syntax and its fluids.</param>
/// <param name="Position">The position of the fluid among them.</param>
/// <param name="Cancellation">Ends a search.</param>
internal sealed record Dossier(SourceText Source, ParsedFile Parsed, int Position, CancellationToken Cancellation)
{
    /// <summary>The fluid, with the slips that have been found so far repaired.</summary>
    public Fluid Fluid { get; private init; } = Parsed.Fluids[Position].Fluid;

    public SourceMap Map => Parsed.Fluids[Position].Map;

    private IReadOnlyList<TextEdit> Repairs { get; init; } = [];

    /// <summary>Goes on as if a culprit's repair had been made. Places stay those of the text as it is.</summary>
    public Dossier After(Culprit culprit) => this with { Fluid = culprit.Mended, Repairs = [.. Repairs, .. culprit.Repair.Edits] };

    /// <summary>The fluid that the text holds after edits; null if they make it unreadable.</summary>
    public Fluid? Reread(IEnumerable<TextEdit> edits)
    {
        ReadResult read = DocumentReader.Read(Source.WithText(TextEdit.Apply(Source.Text, Repairs.Concat(edits))));
        Fluid? edited = read.Parsed?.Fluids is { } fluids && fluids.Count == Parsed.Fluids.Count ? fluids[Position].Fluid : null;
        return (edited?.Equations.Count, edited?.Correlations.Count) == (Fluid.Equations.Count, Fluid.Correlations.Count) ? edited : null;
    }

    /// <summary>The number at a span; null if something else stands there, or it has been repaired.</summary>
    public NumberToken? TokenAt(TextSpan span) =>
        Repairs.Any(edit => edit.Span == span) ? null : NumberToken.Parse(Source[span].ToString());

    public int? LineOf(string path) => Map.Nearest(path) is { } span ? Source.PositionOf(span.Start).Line : null;

    /// <summary>Places a diagnostic by its subject, unless it has a place.</summary>
    public Diagnostic Place(Diagnostic diagnostic) =>
        diagnostic.File is not null
            ? diagnostic
            : Source.Place(diagnostic, diagnostic.Subject is { } subject ? Map.Nearest(subject) : null);
}
