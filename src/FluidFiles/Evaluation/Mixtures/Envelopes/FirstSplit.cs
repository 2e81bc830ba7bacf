using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Finds splits of a given quality from nothing, by successive substitution at a low pressure, where that is reliable. Each ln K is a
/// rough vapour pressure over p, plus a correction that the model gives at the last step's state.
/// </summary>
internal static class FirstSplit
{
    private const int MaxSteps = 60;

    // From this change of the corrections on, Newton's method takes over.
    private const double Settled = 2e-3;

    // The states that are tried in turn, as a temperature over Tr or else a pressure over ρr R Tr. A gas such as helium leaves no
    // bubble point at a low pressure, and a heavy trace leaves no dew point at a low temperature.
    private static readonly (bool IsTemperature, double Reduced)[] Starts =
        [(false, 0.01), (true, 0.7), (false, 0.06), (true, 0.85), (false, 5e-4), (true, 0.55), (false, 0.2), (true, 1.1)];

    /// <summary>Gives a split, with the liquid first, for each start that leads to one. They are found as they are asked for.</summary>
    public static IEnumerable<Split> FindAll(Feed feed, TwoPhaseSystem system, double quality)
    {
        HelmholtzSurface surface = feed.Surface;
        foreach ((bool isTemperature, double reduced) in Starts)
        {
            Split split = Split.Create(feed.X.Length);
            split[Split.Share] = quality;
            split[Split.LogTemperature] = Math.Log(reduced * surface.ReducingTemperature);
            split[Split.LogPressure] = Math.Log(reduced * surface.ReducingDensity * surface.GasConstant * surface.ReducingTemperature);
            Condition held = isTemperature ? Condition.Temperature(split.Temperature) : Condition.Pressure(split.Pressure);
            bool isSolved = TrySubstitute(feed, system, split, isTemperature) && system.TrySolve(split, held, Condition.Share(quality));
            if (isSolved && system.Contrast > 0 && feed.IsWithinTracedRange(split))
            {
                yield return split;
            }
        }
    }

    private static bool TrySubstitute(Feed feed, TwoPhaseSystem system, Split split, bool holdsTemperature)
    {
        int n = feed.X.Length;
        MixturePhase liquid = system.First;
        MixturePhase vapor = system.Second;
        Balance balance = new(feed, split, holdsTemperature ? Split.LogPressure : Split.LogTemperature);
        for (int step = 0; step < MaxSteps; step++)
        {
            if (!balance.TrySolve())
            {
                return false;
            }

            liquid.SetComposition(balance.Liquid);
            vapor.SetComposition(balance.Vapor);
            if (!DensitySolver.TryOnBranch(liquid, split.Temperature, split.Pressure, Branch.Dense)
                || !DensitySolver.TryOnBranch(vapor, split.Temperature, split.Pressure, Branch.Dilute))
            {
                return false;
            }

            liquid.Differentiate();
            vapor.Differentiate();
            split[Split.LogFirstDensity] = Math.Log(liquid.Density);
            split[Split.LogSecondDensity] = Math.Log(vapor.Density);
            double largest = 0;
            for (int i = 0; i < n; i++)
            {
                double change = liquid.LogFugacity(i) - vapor.LogFugacity(i);
                balance.Corrections[i] += change;
                largest = Math.Max(largest, Math.Abs(change));
            }

            if (largest < Settled)
            {
                break;
            }
        }

        return true;
    }

    /// <summary>ln(Σ y/Σ x) against ln T or ln p. It writes the unknown and each ln K to the split.</summary>
    private readonly struct Balance(Feed feed, Split split, int unknown) : ICurve
    {
        // The bounds of the search: T from Tr/20 to 5 Tr, and p from 1e-13 Pa to 1 GPa.
        private const double LowestLogTemperature = -3;
        private const double HighestLogTemperature = 1.6;
        private const double LowestLogPressure = -30;
        private const double HighestLogPressure = 21;

        public double[] Corrections { get; } = new double[feed.X.Length];

        public double[] Liquid { get; } = new double[feed.X.Length];

        public double[] Vapor { get; } = new double[feed.X.Length];

        public bool TrySolve()
        {
            Balance curve = this;
            double logReducing = Math.Log(feed.Surface.ReducingTemperature);
            double x = unknown == Split.LogTemperature ? logReducing : split[unknown];
            SolverStatus status = unknown == Split.LogTemperature
                ? Root.Find(ref curve, ref x, logReducing + LowestLogTemperature, logReducing + HighestLogTemperature, unit: 1)
                : Root.Find(ref curve, ref x, LowestLogPressure, HighestLogPressure, direction: -1, unit: 1);
            return status == SolverStatus.Solved;
        }

        public Sample At(double x)
        {
            split[unknown] = x;
            for (int i = 0; i < Corrections.Length; i++)
            {
                double logVaporPressure = Volatility.LogVaporPressure(feed.Model.Components[i].Surface, split.Temperature);
                split.LogK[i] = Corrections[i] + logVaporPressure - split[Split.LogPressure];
            }

            split.Compositions(feed.X, Liquid, Vapor);
            return new Sample(Math.Log(Vapor.Sum() / Liquid.Sum()));
        }
    }
}
