namespace FluidFiles.Validation.TypoSearch;

/// <summary>The misfits of a fluid as it stands, against which each repair gets its <see cref="RepairScore"/>.</summary>
internal sealed class Baseline
{
    // Losses that agree to this many decimals come from one value that the file gives twice.
    private const int DuplicateDecimals = 9;

    private readonly int[] independent;

    public Baseline(double[] misfits)
    {
        Misfits = misfits;
        independent = IndependentChecks(misfits);
    }

    public double[] Misfits { get; }

    /// <summary>The digits that a repair gains, less the penalty of its kind.</summary>
    /// <param name="kind">The kind of typo that it repairs.</param>
    /// <param name="after">The misfits with it. Another length means that the repair removed a check, which disqualifies it.</param>
    public double Score(TypoKind kind, double[] after)
    {
        if (after.Length != Misfits.Length)
        {
            return double.NegativeInfinity;
        }

        double[] gains = new double[independent.Length];
        for (int i = 0; i < gains.Length; i++)
        {
            gains[i] = RepairScore.Loss(Misfits[independent[i]]) - RepairScore.Loss(after[independent[i]]);
        }

        // The largest gains are those of the checks that the solved numbers meet by construction.
        Array.Sort(gains);
        double sum = 0;
        for (int i = gains.Length - 1 - kind.SolvedNumbers; i >= 0; i--)
        {
            sum += gains[i];
        }

        return sum - kind.Penalty;
    }

    // The positions of the checks, without those that repeat an earlier one. Small or capped losses can be equal by chance, and all stay.
    private static int[] IndependentChecks(double[] misfits)
    {
        List<int> positions = [];
        HashSet<double> seen = [];
        for (int i = 0; i < misfits.Length; i++)
        {
            double loss = RepairScore.Loss(misfits[i]);
            bool isDistinctive = loss is > 1 and < RepairScore.LargestLoss;
            if (!isDistinctive || seen.Add(Math.CopySign(Math.Round(loss, DuplicateDecimals), misfits[i])))
            {
                positions.Add(i);
            }
        }

        return [.. positions];
    }
}
