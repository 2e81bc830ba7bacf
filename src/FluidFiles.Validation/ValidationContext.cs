using FluidFiles.Documents;
using FluidFiles.Formats;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation;

/// <summary>One fluid under validation, with the text that it was read from.</summary>
/// <param name="Source">The file.</param>
/// <param name="Parsed">Its syntax and its fluids.</param>
/// <param name="FluidIndex">The position of the fluid among those of the file.</param>
internal sealed record ValidationContext(SourceText Source, ParsedFile Parsed, int FluidIndex)
{
    /// <summary>The fluid, with the typos that have been found so far repaired.</summary>
    public Fluid Fluid { get; private init; } = Parsed.Fluids[FluidIndex].Fluid;

    /// <summary>Whether the text was written from a fluid in memory, so that its lines mean nothing to the caller.</summary>
    public bool IsGenerated { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Null if the caller has not asked for progress.</summary>
    public ProgressReporter? Progress { get; init; }

    public SourceMap Map => Parsed.Fluids[FluidIndex].Map;

    private IReadOnlyList<TextEdit> AssumedEdits { get; init; } = [];

    /// <summary>Tells the caller that the work goes on, and ends it if they have cancelled. Every long loop calls this.</summary>
    public void Checkpoint()
    {
        Progress?.Repeat();
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>A <see cref="Checkpoint"/> that gives the share of a search that is done, or null for its end.</summary>
    public void ReportSearch(double? share)
    {
        Progress?.ReportSearch(share);
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>A <see cref="Checkpoint"/> that gives findings. They are enumerated only if the caller has asked for progress.</summary>
    /// <inheritdoc cref="ProgressReporter.ReportFindings" path="/param"/>
    public void ReportFindings(IEnumerable<Diagnostic> settled, IEnumerable<Diagnostic>? open = null)
    {
        Progress?.ReportFindings(settled.Select(AsReported), open?.Select(AsReported) ?? []);
        Cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>Goes on as if a typo had been repaired. Spans still refer to the text as it was read.</summary>
    public ValidationContext WithRepaired(Typo typo) =>
        this with { Fluid = typo.RepairedFluid, AssumedEdits = [.. AssumedEdits, .. typo.Repair.Edits] };

    /// <summary>The fluid that the text holds after edits; null if they make it unreadable or change its structure.</summary>
    public Fluid? ReadWith(IEnumerable<TextEdit> edits)
    {
        Checkpoint();
        string text = TextEdit.Apply(Source.Text, AssumedEdits.Concat(edits));
        ParsedFile? parsed = DocumentReader.Read(Source.WithText(text)).Parsed;
        if (parsed is null || parsed.Fluids.Count != Parsed.Fluids.Count)
        {
            return null;
        }

        Fluid edited = parsed.Fluids[FluidIndex].Fluid;
        bool hasSameParts = edited.Equations.Count == Fluid.Equations.Count && edited.Correlations.Count == Fluid.Correlations.Count;
        return hasSameParts ? edited : null;
    }

    /// <summary>The number at a span; null if something else stands there, or it has been repaired.</summary>
    public NumberToken? TokenAt(TextSpan span)
    {
        bool isRepaired = AssumedEdits.Any(edit => edit.Span.Start < span.End && span.Start < edit.Span.End);
        return isRepaired ? null : NumberToken.Parse(Source[span].ToString());
    }

    /// <summary>How a message refers to another value: "on line 12", or by its path if there is no line.</summary>
    public string Locate(string path) => Locate(path, Map.Nearest(path));

    /// <summary>As <see cref="Locate(string)"/>, for a value whose span is known.</summary>
    public string Locate(string path, TextSpan? span) =>
        span is { } known && !IsGenerated ? $"on line {Source.PositionOf(known.Start).Line}" : $"at {path}";

    /// <summary>Gives a diagnostic the position of the value that it concerns, unless it has a position.</summary>
    public Diagnostic Place(Diagnostic diagnostic)
    {
        if (diagnostic.File is not null)
        {
            return diagnostic;
        }

        TextSpan? span = diagnostic.Subject is { } path ? Map.Nearest(path) : null;
        return Source.Place(diagnostic, span);
    }

    private Diagnostic AsReported(Diagnostic diagnostic) =>
        IsGenerated ? InMemoryValidation.WithoutPosition(Place(diagnostic), Source.Name) : Place(diagnostic);
}
