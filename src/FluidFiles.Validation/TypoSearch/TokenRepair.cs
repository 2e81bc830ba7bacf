namespace FluidFiles.Validation.TypoSearch;

/// <summary>A token, and the number that it is thought to stand for.</summary>
internal readonly record struct TokenChange(CandidateToken Candidate, NumberToken Replacement);

/// <summary>New text for one token, for two, or for whole columns.</summary>
internal sealed record TokenRepair(TypoKind Kind, IReadOnlyList<TokenChange> Changes)
{
    public TokenRepair(TypoKind kind, CandidateToken candidate, NumberToken replacement)
        : this(kind, [new TokenChange(candidate, replacement)])
    {
    }

    /// <summary>The repairs of two independent typos that this one consists of. Empty for any other.</summary>
    public IReadOnlyList<TokenRepair> Parts { get; private init; } = [];

    /// <summary>The new value of the first token.</summary>
    public double NewValue => Changes[0].Replacement.Value;

    public IEnumerable<TextEdit> Edits => Changes.Select(change => new TextEdit(change.Candidate.Span, change.Replacement.ToString()));

    public static TokenRepair Swap(CandidateToken first, CandidateToken second) =>
        new(TypoKind.Swap, [new TokenChange(first, second.Token), new TokenChange(second, first.Token)]);

    public static TokenRepair Both(TokenRepair first, TokenRepair second)
    {
        // There are about a hundred times as many pairs of tokens as tokens.
        const double PairPenalty = 2;
        TypoKind kind = new("two typos", first.Kind.Penalty + second.Kind.Penalty + PairPenalty);
        return new TokenRepair(kind, [.. first.Changes, .. second.Changes]) { Parts = [first, second] };
    }

    /// <summary>Makes the repair in the model, which is far quicker than reading the text again.</summary>
    public Fluid ApplyTo(Fluid fluid)
    {
        foreach ((CandidateToken candidate, NumberToken replacement) in Changes)
        {
            fluid = candidate.WithValue(fluid, replacement.Value);
        }

        return fluid;
    }

    /// <summary>Whether this repair is another explanation than <paramref name="best"/>, and not a variant of it.</summary>
    public bool CompetesWith(TokenRepair best)
    {
        if (best.Parts.Count > 0)
        {
            return !Changes.Select(change => change.Candidate.Span).SequenceEqual(best.Changes.Select(change => change.Candidate.Span));
        }

        bool sharesToken = Changes.Any(mine => best.Changes.Any(theirs => theirs.Candidate.Span == mine.Candidate.Span));

        // Swapping the amplitudes of two terms, and swapping their other numbers, can give the same equation.
        bool swapsSameRecords = Kind == TypoKind.Swap && RecordPaths().SequenceEqual(best.RecordPaths());
        return !sharesToken && !swapsSameRecords;
    }

    private IEnumerable<string> RecordPaths() => Changes.Select(change => change.Candidate.RecordPath);
}
