using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>First guesses of how a feed splits.</summary>
internal static class Volatility
{
    /// <summary>Wilson's ln(p/pc) = 5.373 (1 + ω)(1 − Tc/T) has this factor for a typical acentric factor ω of 0.2.</summary>
    public const double WilsonFactor = 6.45;

    // A typical compressibility factor at the critical point.
    private const double CriticalCompressibility = 0.28;

    /// <summary>A rough vapour pressure of a component in Pa, as its logarithm. It needs only the reducing state.</summary>
    public static double LogVaporPressure(HelmholtzSurface pure, double temperature)
    {
        double critical = CriticalCompressibility * pure.ReducingDensity * pure.GasConstant * pure.ReducingTemperature;
        return Math.Log(critical) + (WilsonFactor * (1 - (pure.ReducingTemperature / temperature)));
    }

    /// <summary>The second phase's share by Rachford and Rice's equation; null if there is none between 0 and 1.</summary>
    public static double? FindShare(double[] feed, double[] logK)
    {
        RachfordRice sum = new(feed, logK);
        double share = 0.5;
        return Root.Find(ref sum, ref share, 0, 1, direction: -1) == SolverStatus.Solved && share is > 0 and < 1 ? share : null;
    }

    private readonly struct RachfordRice(double[] feed, double[] logK) : ICurve
    {
        public Sample At(double x)
        {
            double value = 0;
            double slope = 0;
            for (int i = 0; i < feed.Length; i++)
            {
                double k = Math.Exp(logK[i]);
                double term = (k - 1) / (1 - x + (x * k));
                value += feed[i] * term;
                slope -= feed[i] * term * term;
            }

            return new Sample(value, slope);
        }
    }
}
