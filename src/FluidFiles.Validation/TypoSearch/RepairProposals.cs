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

    /// <summary>Proposals for a token that may be far from its right value.</summary>
    /// <param name="candidate">The token.</param>
    /// <param name="misfitsAt">The misfits for any value of it.</param>
    /// <param name="current">The misfits for the value that it has.</param>
    public static List<TokenRepair> ForLargeError(CandidateToken candidate, Func<double, double[]> misfitsAt, double[] current)
    {
        // A line through two distant values that also meets a third is exact, and spares an evaluation for each possible typo.
        double value = candidate.Value;
        double step = value == 0 ? 1 : value / 2;
        LinearizedMisfits secants = LinearizedMisfits.Through(value, current, value + step, misfitsAt(value + step));
        if (secants.Predicts(value - step, misfitsAt(value - step)))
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
    /// <inheritdoc cref="ForLargeError" path="/param"/>
    public static List<TokenRepair> ForSmallError(CandidateToken candidate, Func<double, double[]> misfitsAt, double[] current)
    {
        LinearizedMisfits tangents = LinearizedMisfits.At(misfitsAt, candidate.Value, current);
        return Existing(SolvedValue(candidate, tangents), BestTypo(candidate, tangents.LossAt));
    }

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
                foreach (CandidateToken second in line.Skip(i + 1).Take(reach).Where(other => other.Value != first.Value))
                {
                    yield return TokenRepair.Swap(first, second);
                }
            }
        }
    }

    private static List<TokenRepair> Existing(params TokenRepair?[] repairs) => [.. repairs.OfType<TokenRepair>()];

    // Every kind of term has these names for its exponents of density, which are whole numbers in published equations.
    private static bool IsPlausible(CandidateToken candidate, NumberToken replacement)
    {
        bool isDensityExponent = candidate.FieldName is "d" or "l" or "ld";
        return isDensityExponent ? double.IsInteger(replacement.Value) : double.IsFinite(replacement.Value);
    }

    private static TokenRepair? BestTypo(CandidateToken candidate, Func<double, double> lossAt) => candidate.Token.Corrections()
        .Where(correction => IsPlausible(candidate, correction.Token))
        .Select(correction => new TokenRepair(correction.Kind, candidate, correction.Token))
        .MinBy(repair => lossAt(repair.NewValue) + repair.Kind.Penalty);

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

        return new TokenRepair(TypoKind.WrongValue, candidate, replacement);
    }
}
