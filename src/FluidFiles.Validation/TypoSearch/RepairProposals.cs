using FluidFiles.Model;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Proposes repairs. For one token there are two: the best single typing error, and the best value of all.</summary>
internal static class RepairProposals
{
    // Two values are swapped with any other in a row or column of up to this length, and with their neighbour in a longer one.
    // It bounds the work, which grows with the square of the length, and takes in every row and most columns of a recent equation.
    private const int LongestFullySwappedLine = 12;

    // A solved value is given to the fewest digits that raise the loss by no more than this, which is a factor of three in one check.
    private const double RoundingLoss = 0.5;

    private const int DigitsOfDouble = 17;

    // The highest in a published equation is 15.
    private const int HighestDensityExponent = 20;

    // A repair by a smaller factor must do better than zero does, and a solved value is not offered below the second.
    private const double Shrinking = 0.05;
    private const double SmallestSolvedRatio = 1e-4;

    /// <summary>Proposals for a token that may be far from its right value.</summary>
    /// <param name="candidate">The token.</param>
    /// <param name="misfitsAt">The misfits for any value of it.</param>
    /// <param name="current">The misfits for the value that it has.</param>
    public static List<TokenRepair> ForLargeError(CandidateToken candidate, Func<double, double[]> misfitsAt, double[] current)
    {
        double value = candidate.Value;
        if (LinearizedMisfits.IfExact(misfitsAt, value, current) is { } secants)
        {
            return Existing(BestTypo(candidate, secants.LossAt), SolvedValue(candidate, secants));
        }

        return Existing(BestTypo(candidate, EvaluatedLoss), SolvedValue(candidate, LinearizedMisfits.AtBestFit(misfitsAt, value)));

        double EvaluatedLoss(double other)
        {
            double[] misfits = misfitsAt(other);
            return misfits.Length == current.Length ? RepairScore.Loss(misfits) : double.PositiveInfinity;
        }
    }

    /// <summary>Proposals for a token so near its right value that the misfits are linear in between.</summary>
    public static List<TokenRepair> ForSmallError(CandidateToken candidate, LinearizedMisfits tangents) =>
        Existing(SolvedValue(candidate, tangents), BestTypo(candidate, tangents.LossAt));

    /// <summary>A repair of one token, and other values for that token which more precise misfits prefer.</summary>
    public static IEnumerable<TokenRepair> Refine(TokenRepair repair, Func<double, double[]> misfitsAt)
    {
        CandidateToken candidate = repair.Changes[0].Candidate;
        LinearizedMisfits tangents = LinearizedMisfits.AtBestFit(misfitsAt, repair.NewValue);
        return Existing(repair, BestTypo(candidate, tangents.LossAt), SolvedValue(candidate, tangents))
            .OrderBy(each => each.Kind.Penalty)
            .DistinctBy(each => each.NewValue);
    }

    /// <summary>Exchanges of two values within a record (a row of the paper's table), or of one field within a list (a column).</summary>
    public static IEnumerable<TokenRepair> Swaps(IReadOnlyList<CandidateToken> candidates)
    {
        IEnumerable<List<CandidateToken>> rows = candidates.GroupBy(each => each.RecordPath).Select(row => row.ToList());
        IEnumerable<List<CandidateToken>> columns =
            candidates.GroupBy(each => (each.ListPath, each.FieldName)).Select(column => column.ToList());
        foreach (List<CandidateToken> line in rows.Concat(columns))
        {
            int reach = line.Count <= LongestFullySwappedLine ? line.Count : 1;
            foreach ((int i, CandidateToken first) in line.Index())
            {
                foreach (CandidateToken second in line.Skip(i + 1).Take(reach).Where(other => CanSwap(first, other)))
                {
                    yield return TokenRepair.Swap(first, second);
                }
            }
        }
    }

    /// <summary>Every plausible repair of one typing error in a token.</summary>
    public static List<Correction> Typos(CandidateToken candidate) =>
        candidate.Token.Corrections().FindAll(correction => IsPlausible(candidate, correction.Token));

    private static List<TokenRepair> Existing(params TokenRepair?[] repairs) => [.. repairs.OfType<TokenRepair>()];

    // Every kind of term has these names for its exponents of density, which are small whole numbers in published equations.
    private static bool IsDensityExponent(CandidateToken candidate) => candidate.FieldName is "d" or "l" or "ld";

    private static bool IsPlausible(CandidateToken candidate, NumberToken replacement) => IsDensityExponent(candidate)
        ? double.IsInteger(replacement.Value) && replacement.Value is >= 0 and <= HighestDensityExponent
        : double.IsFinite(replacement.Value);

    private static bool CanSwap(CandidateToken first, CandidateToken second) =>
        first.Value != second.Value && IsPlausible(first, second.Token) && IsPlausible(second, first.Token);

    // A repair that shrinks a number until it has no effect only says that the checks prefer it gone, which is no typo.
    private static bool OnlyRemoves(TokenRepair repair, Func<double, double> lossAt)
    {
        CandidateToken candidate = repair.Changes[0].Candidate;
        if (repair.NewValue == 0)
        {
            return !IsDensityExponent(candidate) && candidate.FieldName != "t";
        }

        double ratio = Math.Abs(repair.NewValue / candidate.Value);
        bool isArbitrary = repair.Kind == TypoKind.WrongValue && ratio < SmallestSolvedRatio;
        return isArbitrary || (ratio < Shrinking && lossAt(0) < lossAt(repair.NewValue) + RepairScore.Margin);
    }

    private static TokenRepair? BestTypo(CandidateToken candidate, Func<double, double> lossAt)
    {
        TokenRepair? best = null;
        double leastLoss = double.PositiveInfinity;
        foreach ((NumberToken token, TypoKind kind) in Typos(candidate))
        {
            double loss = lossAt(token.Value) + kind.Penalty;
            if (loss >= leastLoss)
            {
                continue;
            }

            TokenRepair repair = new(kind, candidate, token);
            if (!OnlyRemoves(repair, lossAt))
            {
                best = repair;
                leastLoss = loss;
            }
        }

        return best;
    }

    private static TokenRepair? SolvedValue(CandidateToken candidate, LinearizedMisfits lines)
    {
        double best = lines.BestValue();
        double acceptableLoss = lines.LossAt(best) + RoundingLoss;
        double rounded = Enumerable.Range(1, DigitsOfDouble)
            .Select(digits => Decimals.Round(best, digits))
            .FirstOrDefault(value => lines.LossAt(value) <= acceptableLoss, best);
        if (rounded == candidate.Value || NumberToken.Of(rounded) is not { } replacement || !IsPlausible(candidate, replacement))
        {
            return null;
        }

        TokenRepair repair = new(TypoKind.WrongValue, candidate, replacement);
        return OnlyRemoves(repair, lines.LossAt) ? null : repair;
    }
}
