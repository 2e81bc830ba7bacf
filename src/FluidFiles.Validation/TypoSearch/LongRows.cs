using FluidFiles.Formats.Fld;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Proposes repairs of the rows of an FLD file that have surplus numbers. Each makes one number of two neighbours.</summary>
/// <remarks>A number that is split or typed twice moves the rest of its row by a column. In JSON either is an error of syntax.</remarks>
internal static class LongRows
{
    // Each repair costs a reading of the file. This leaves room for two rows of the widest kind of term, which has twelve numbers.
    private const int MostRepairs = 32;

    /// <summary>The repairs of the rows in which any of the candidates stands.</summary>
    public static IEnumerable<TokenRepair> Repairs(ValidationContext context, IReadOnlyList<CandidateToken> candidates) =>
        context.Parsed is FldFile file
            ? file.SurplusNumbers.SelectMany(surplus => OfRow(context, candidates, surplus)).Take(MostRepairs)
            : [];

    private static IEnumerable<TokenRepair> OfRow(ValidationContext context, IReadOnlyList<CandidateToken> candidates, TextSpan surplus)
    {
        string text = context.Source.Text;
        int start = text.AsSpan(0, surplus.Start).LastIndexOfAny('\r', '\n') + 1;
        TextSpan row = TextSpan.Between(start, surplus.End);
        List<CandidateToken> inRow = [.. candidates.Where(each => row.Contains(each.Span.Start)).OrderBy(each => each.Span.Start)];
        if (inRow.Count == 0)
        {
            yield break;
        }

        List<TextSpan> items =
            FldGrammar.Tokens(text[row.Start..row.End]).ConvertAll(item => new TextSpan(start + item.Span.Start, item.Span.Length));
        foreach ((TextSpan left, TextSpan right) in items.Zip(items.Skip(1)))
        {
            if (context.TokenAt(left) is not { } first || context.TokenAt(right) is not { } second)
            {
                continue;
            }

            // All columns up to the fault are read as they were meant, so the candidate there has the right field.
            CandidateToken nearest = inRow.FindLast(each => each.Span.Start <= left.Start) ?? inRow[0];
            CandidateToken both = nearest with { Span = TextSpan.Between(left.Start, right.End) };
            if (Join(first, second) is { } joined)
            {
                yield return new TokenRepair(TypoKind.SplitNumber, both, joined);
            }

            if (first.Value == second.Value)
            {
                yield return new TokenRepair(TypoKind.DoubledNumber, both, first);
            }
        }
    }

    // A second part that has a sign can only be an exponent, with the blank in the place of its letter.
    private static NumberToken? Join(NumberToken first, NumberToken second) =>
        NumberToken.Parse(second.Sign.Length == 0 ? $"{first}{second}" : $"{first}e{second}");
}
