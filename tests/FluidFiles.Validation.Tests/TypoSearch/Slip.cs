using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Tests.TypoSearch;

/// <summary>What a slip is made in. Each is a row of the study's table.</summary>
internal enum SlipKind
{
    Residual,
    IdealGas,
    Constant,
    Ancillary,
    Transport,
    SurfaceTension,
    MeltingLine,
    RowDeleted,
    RowDoubled,
    Columns,
    TwoSlips,
}

/// <summary>Edits of a file's text that a person might make by mistake.</summary>
/// <param name="Kind">What they are made in.</param>
/// <param name="Edits">The edits.</param>
/// <param name="Path">The value, or the first of the values, that they change.</param>
internal sealed record Slip(SlipKind Kind, IReadOnlyList<TextEdit> Edits, string Path)
{
    /// <summary>Where each edit starts in the edited text.</summary>
    public List<int> Starts => [.. Edits.Select(edit => edit.Span.Start + GrowthBefore(edit.Span.Start))];

    public static Slip Of(SlipKind kind, TokenRepair change) => new(kind, [.. change.Edits], change.Changes[0].Candidate.Path);

    private int GrowthBefore(int start) =>
        Edits.Where(edit => edit.Span.Start < start).Sum(edit => edit.Replacement.Length - edit.Span.Length);
}
