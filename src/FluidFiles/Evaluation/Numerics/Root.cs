using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>The one root finder of the library: Newton's method, or the secant's without a slope, kept safe by bisection.</summary>
internal static class Root
{
    // Bisection alone needs about 50 steps to narrow an interval to the tolerance. This leaves room for as many failed Newton steps.
    private const int MaxSteps = 120;

    // Relative to x. It is about a hundred units in the last place, which a sum of many terms can still resolve.
    private const double Tolerance = 2e-14;

    // A step below this size, which is no shorter than this share of the one before, is the rounding error of the curve.
    private const double NoiseLevel = 1e-11;
    private const double StalledRatio = 0.9;

    private enum BoundKind
    {
        /// <summary>The caller's bound, at which the curve has not been sampled.</summary>
        Untried,

        /// <summary>The curve was sampled there, and has the sign of that side of the root.</summary>
        Sampled,

        /// <summary>The curve has no value there.</summary>
        Missing,
    }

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
    public static SolverStatus Find<TCurve>(ref TCurve curve, ref double x, double low, double high, double direction = 1, double unit = 0)
        where TCurve : struct, ICurve
    {
        Interval interval = new(low, high);
        double lastX = double.NaN;
        double lastValue = double.NaN;
        double lastStep = double.PositiveInfinity;
        double stepBeforeLast = double.PositiveInfinity;
        for (int i = 0; i < MaxSteps; i++)
        {
            Sample sample = curve.At(x);
            double scale = Math.Abs(x) + unit;

            // NaN stands for "no Newton step", and leads to bisection.
            double proposal = double.NaN;
            if (sample.Exists)
            {
                double slope = double.IsNaN(sample.Slope) ? (sample.Value - lastValue) / (x - lastX) : sample.Slope;
                bool isSlopeUsable = slope * direction is > 0 and < double.PositiveInfinity;
                double step = isSlopeUsable ? -sample.Value / slope : double.NaN;
                double size = Math.Abs(step);
                bool isRoundingError = size <= NoiseLevel * scale && size > StalledRatio * lastStep;
                if (sample.Value == 0 || size <= Tolerance * scale || isRoundingError)
                {
                    return SolverStatus.Solved;
                }

                interval.Narrow(x, isLowerBound: sample.Value * direction < 0, BoundKind.Sampled);

                // As in Brent's method, a step must be under half the one before the last, or bisection is the faster.
                bool convergesSlowly = interval.BracketsRoot && size > 0.5 * stepBeforeLast;
                proposal = convergesSlowly ? double.NaN : x + step;
                lastX = x;
                lastValue = sample.Value;
            }
            else if (double.IsNaN(lastX))
            {
                return SolverStatus.NoSolution;
            }
            else
            {
                interval.Narrow(x, isLowerBound: x < lastX, BoundKind.Missing);
            }

            if (interval.Width <= Tolerance * scale)
            {
                return interval.BracketsRoot ? SolverStatus.Solved : SolverStatus.NoSolution;
            }

            double next = interval.Confine(proposal);
            stepBeforeLast = lastStep;
            lastStep = Math.Abs(next - x);
            x = next;
        }

        return SolverStatus.NoConvergence;
    }

    /// <summary>Where the root can still be.</summary>
    private struct Interval(double low, double high)
    {
        private BoundKind lowKind = BoundKind.Untried;
        private BoundKind highKind = BoundKind.Untried;

        public readonly double Width => high - low;

        public readonly bool BracketsRoot => lowKind == BoundKind.Sampled && highKind == BoundKind.Sampled;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Narrow(double x, bool isLowerBound, BoundKind kind)
        {
            if (isLowerBound)
            {
                low = x;
                lowKind = kind;
            }
            else
            {
                high = x;
                highKind = kind;
            }
        }

        /// <summary>The proposal if it lies inside; else the bound that it passes, if that is untried; else the middle.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double Confine(double proposal)
        {
            if (proposal > low && proposal < high)
            {
                return proposal;
            }

            if (proposal <= low && lowKind == BoundKind.Untried)
            {
                return low;
            }

            if (proposal >= high && highKind == BoundKind.Untried)
            {
                return high;
            }

            return 0.5 * (low + high);
        }
    }
}
