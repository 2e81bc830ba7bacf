namespace FluidFiles.Validation.Culprits;

/// <summary>The misfits of a set of checks as straight lines in the value of one token.</summary>
/// <remarks>The residual energy is linear in each coefficient, so for those the lines are exact, and a guess costs no evaluation.</remarks>
internal sealed class Tangent(double origin, double[] misfits, double[] slopes)
{
    private const int FittingSteps = 4;
    private const double Nudge = 1e-6;
    private const double Straightness = 1e-6;

    /// <summary>The line through the misfits at two values.</summary>
    public static Tangent Through(double first, double[] atFirst, double second, double[] atSecond) =>
        new(
            first,
            atFirst,
            [.. atFirst.Select((misfit, i) => i < atSecond.Length ? (atSecond[i] - misfit) / (second - first) : double.NaN)]);

    /// <summary>The tangent at a value whose misfits are known.</summary>
    public static Tangent At(Func<double, double[]> measure, double value, double[] misfits)
    {
        double beside = value == 0 ? Nudge : value * (1 + Nudge);
        return Through(value, misfits, beside, measure(beside));
    }

    /// <summary>Goes by Newton's method to the value that most checks agree on, and returns the tangent there.</summary>
    public static Tangent Fit(Func<double, double[]> measure, double start)
    {
        Tangent tangent = At(measure, start, measure(start));
        for (int i = 0; i < FittingSteps && tangent.BestValue() is var next
            && Math.Abs(next - start) > Nudge * Nudge * Math.Abs(start); i++)
        {
            (start, tangent) = (next, At(measure, next, measure(next)));
        }

        return tangent;
    }

    public bool Predicts(double value, double[] actual) => actual.Length == misfits.Length && actual.Index().All(each =>
        Math.Abs(MisfitAt(each.Index, value) - each.Item) <= Straightness * (1 + Math.Abs(each.Item - misfits[each.Index])));

    public double LossAt(double value)
    {
        double loss = 0;
        for (int i = 0; i < misfits.Length; i++)
        {
            loss += Evidence.Loss(MisfitAt(i, value));
        }

        return loss;
    }

    /// <summary>Among the values at which one check is met exactly, that which leaves the least loss.</summary>
    public double BestValue() =>
        misfits.Select((misfit, i) => origin - (misfit / slopes[i])).Where(double.IsFinite).Append(origin).MinBy(LossAt);

    private double MisfitAt(int check, double value) => misfits[check] + (slopes[check] * (value - origin));
}
