namespace FluidFiles.Evaluation.Numerics;

/// <summary>Finds the lowest point of a curve that has no slope, by golden sections.</summary>
internal static class Minimum
{
    // Each step keeps this share of the interval, (√5 − 1)/2, so that 1e-10 of it is left in the end.
    private const double Golden = 0.6180339887498949;
    private const int Steps = 48;

    /// <summary>Where a curve with one minimum between two bounds is lowest, or the first x at which it is below a floor.</summary>
    public static double Find<TCurve>(ref TCurve curve, double low, double high, double floor = double.NegativeInfinity)
        where TCurve : struct, ICurve
    {
        // The best x always lies nearer to `near` than to `far`, and the next trial lies between it and `far`.
        double near = low;
        double far = high;
        double best = double.Lerp(far, near, Golden);
        double lowest = curve.At(best).Value;
        for (int i = 0; i < Steps && !(lowest < floor); i++)
        {
            double trial = double.Lerp(near, far, Golden);
            double value = curve.At(trial).Value;
            if (value < lowest)
            {
                near = best;
                best = trial;
                lowest = value;
            }
            else
            {
                far = near;
                near = trial;
            }
        }

        return best;
    }
}
