namespace FluidFiles.Evaluation.Numerics;

/// <summary>The one root finder of the library: Newton's method, or the secant's without a slope, kept safe by bisection.</summary>
internal static class Root
{
    private const int MaxSteps = 120;
    private const double Tolerance = 2e-14;

    // Steps this small that no longer shrink are the rounding error of the curve.
    private const double NoiseFloor = 1e-11;

    /// <summary>
    /// Finds where a monotonic curve crosses zero. The bounds need not bracket a root, and where the curve has no value the search
    /// turns back. On success the curve's last sample was taken at <paramref name="x"/>.
    /// </summary>
    /// <param name="curve">The curve.</param>
    /// <param name="x">The first guess, at which the curve must have a value, and then the root.</param>
    /// <param name="low">The lower bound.</param>
    /// <param name="high">The upper bound.</param>
    /// <param name="direction">1 for a rising curve, −1 for a falling one.</param>
    /// <param name="unit">The size of x below which the tolerance is absolute: 1 for a logarithm.</param>
    public static Outcome Find<TCurve>(ref TCurve curve, ref double x, double low, double high, double direction = 1, double unit = 0)
        where TCurve : struct, ICurve
    {
        (Bound below, Bound above) = (Bound.Untried, Bound.Untried);
        (double lastX, double lastValue) = (double.NaN, double.NaN);
        (double lastStep, double olderStep) = (double.PositiveInfinity, double.PositiveInfinity);
        for (int i = 0; i < MaxSteps; i++)
        {
            Sample sample = curve.At(x);
            double scale = Math.Abs(x) + unit;
            double next = double.NaN;
            if (sample.Exists)
            {
                double slope = double.IsNaN(sample.Slope) ? (sample.Value - lastValue) / (x - lastX) : sample.Slope;
                double step = slope * direction is > 0 and < double.PositiveInfinity ? -sample.Value / slope : double.NaN;
                double size = Math.Abs(step);
                if (sample.Value == 0 || size <= Tolerance * scale || (size <= NoiseFloor * scale && size > 0.9 * lastStep))
                {
                    return Outcome.Solved;
                }

                _ = sample.Value * direction < 0 ? (low, below) = (x, Bound.Sampled) : (high, above) = (x, Bound.Sampled);
                bool dawdles = below == Bound.Sampled && above == Bound.Sampled && size > 0.5 * olderStep;
                (lastX, lastValue, next) = (x, sample.Value, dawdles ? double.NaN : x + step);
            }
            else if (double.IsNaN(lastX))
            {
                return Outcome.NoSolution;
            }
            else
            {
                _ = x < lastX ? (low, below) = (x, Bound.Missing) : (high, above) = (x, Bound.Missing);
            }

            if (high - low <= Tolerance * scale)
            {
                return below == Bound.Sampled && above == Bound.Sampled ? Outcome.Solved : Outcome.NoSolution;
            }

            next = next > low && next < high ? next
                : next <= low && below == Bound.Untried ? low
                : next >= high && above == Bound.Untried ? high
                : 0.5 * (low + high);
            (olderStep, lastStep, x) = (lastStep, Math.Abs(next - x), next);
        }

        return Outcome.NoConvergence;
    }

    private enum Bound
    {
        Untried,
        Sampled,
        Missing,
    }
}
