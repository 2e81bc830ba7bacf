using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Culprits;

/// <summary>New text for one token, or for two that were swapped.</summary>
internal sealed record Repair(Slip Slip, IReadOnlyList<(Suspect Suspect, NumberToken Token)> Changes)
{
    public Repair(Slip slip, Suspect suspect, NumberToken token)
        : this(slip, [(suspect, token)])
    {
    }

    public IEnumerable<TextEdit> Edits => Changes.Select(change => new TextEdit(change.Suspect.Span, change.Token.ToString()));

    public Fluid ApplyTo(Fluid fluid) => Changes.Aggregate(fluid, (edited, change) => change.Suspect.With(edited, change.Token.Value));

    public bool Touches(Repair other) => Changes.Any(mine => other.Changes.Any(theirs => theirs.Suspect.Span == mine.Suspect.Span));
}
