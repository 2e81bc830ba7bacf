using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The state at a temperature and an entropy.</summary>
internal static class IsothermFlash
{
    // Up to this share of the reducing density a gas has no anomalies, and its entropy is nearly linear in ln ρ.
    private const double Dilute = 0.1;

    // How far in ln ρ a real gas may lie below the ideal one of the same entropy.
    private const double LogDensityReach = 10;

    // How far above the densest state of the range the search goes on, and where the range is taken to end if its pressure is never
    // reached.
    private const double DenseReach = 1.6;
    private const double DensestDelta = 5;

    public static void Solve(FlashContext flash, double temperature, double entropy, ref SolutionSet found)
    {
        Target target = new(Variable.Entropy, entropy);
        bool unique = flash.IsUnique(new Target(Variable.Temperature, temperature), target);
        double dilute = Dilute * flash.Surface.ReducingDensity;
        double gasEnd = dilute;
        double denseStart = dilute;
        SolverStatus split = flash.Diagram.SaturationAtTemperature(temperature, out Coexistence ends);
        if (split == SolverStatus.Solved)
        {
            gasEnd = ends.VaporDensity;
            denseStart = ends.LiquidDensity;
            TieLine line = new(flash.Surface, ends);
            double quality = line.QualityAt(Variable.Entropy, entropy);
            if (quality is >= 0 and <= 1)
            {
                found.Add(line.Mix(quality));
            }
        }
        else if (split is not (SolverStatus.AboveSaturationCurve or SolverStatus.NoSaturationCurve))
        {
            found.Fail(split);
            return;
        }

        if (!found.HasAny)
        {
            SearchGas(flash, temperature, target, gasEnd, ref found);
        }

        if (!found.IsInside || !unique)
        {
            SearchDenseFluid(flash, temperature, target, denseStart, unique, ref found);
        }

        if (found.Best.Phase != Phase.TwoPhase && !unique && split == SolverStatus.Solved)
        {
            Point liquid = TieLine.End(flash.Surface, ends, Phase.Liquid);
            if (target.IsMetBy(flash.Surface, liquid))
            {
                found.AddNearMiss(liquid);
            }
        }
    }

    private static void SearchGas(FlashContext flash, double temperature, Target target, double highestDensity, ref SolutionSet found)
    {
        // The search starts from the ideal gas with this entropy, which is denser than a real one.
        double ideal = flash.Surface.At(temperature, highestDensity, residual: default).Entropy;
        double logDensity = Math.Log(highestDensity) + Math.Min(0, (ideal - target.Value) / flash.Surface.GasConstant);
        Logarithmic path = new(new Isothermal(flash, temperature, target, Phase.Vapor));

        // Without a saturation curve the densest gas may be past its spinodal, so the search starts lower.
        logDensity -= flash.Diagram.Boundary is null ? 1 : 0;
        double lowest = logDensity - LogDensityReach;
        SolverStatus status = Root.Find(ref path, ref logDensity, lowest, Math.Log(highestDensity), direction: -1, unit: 1);
        if (status == SolverStatus.Solved && path.Inner.TryFinish(out Point point))
        {
            found.Add(point);
        }
    }

    private static void SearchDenseFluid(
        FlashContext flash, double temperature, Target target, double lowestDensity, bool unique, ref SolutionSet found)
    {
        if (flash.Diagram.Boundary is null && !Isotherm.IsMonotonic(flash.Surface, temperature, 0, lowestDensity))
        {
            return;
        }

        Isothermal path = new(flash, temperature, target, Phase.Liquid);
        double limit = flash.Diagram.OnSide(temperature, flash.Domain.MaxPressure, Phase.Liquid, out Point top) == SolverStatus.Solved
            ? Math.Max(top.Density, lowestDensity)
            : Math.Min(DensestDelta * flash.Surface.ReducingDensity, flash.Surface.MaxDensity);
        SearchLevel first = unique ? SearchLevel.Direct : SearchLevel.InsideRange;
        for (SearchLevel level = first; level < SearchLevel.OutsideRange; level++)
        {
            bool reachedEnd = PathSearch.Scan(ref path, lowestDensity, limit, PathSearch.StepsFor(level), ref found, stopsAtGap: true);
            if (FlashContext.CanStop(level, found) || (!reachedEnd && level == SearchLevel.InsideRange))
            {
                return;
            }
        }

        double farthest = Math.Min(DenseReach * Math.Max(limit, 2 * flash.Surface.ReducingDensity), flash.Surface.MaxDensity);
        PathSearch.Scan(ref path, limit, farthest, PathSearch.StepsFor(SearchLevel.OutsideRange), ref found, stopsAtGap: true);
    }

    /// <summary>One phase's part of an isotherm, against density.</summary>
    private struct Isothermal(FlashContext flash, double temperature, Target target, Phase side) : IPath
    {
        private Point last;

        public Sample At(double x)
        {
            flash.Surface.Evaluate(temperature, x, out last);
            Gradient gradient = flash.Surface.GradientOf(target.Variable, last);
            return last.IsUnstable ? Sample.None : new Sample(gradient.Value - target.Value, gradient.ByLogDensity / x);
        }

        public readonly bool TryFinish(out Point point)
        {
            // The diagram knows whether the state is connected to the gas, and keeps a cold liquid's pressure above saturation.
            if (flash.Diagram.AtDensity(temperature, last.Density, out point) != SolverStatus.Solved)
            {
                return false;
            }

            if (point.Phase == Phase.TwoPhase)
            {
                point = last with { Pressure = point.Pressure, Phase = side };
            }

            return target.IsMetBy(flash.Surface, point);
        }
    }

    private struct Logarithmic(Isothermal inner) : ICurve
    {
        public Isothermal Inner = inner;

        public Sample At(double x)
        {
            double density = Math.Exp(x);
            Sample sample = Inner.At(density);
            return sample with { Slope = sample.Slope * density };
        }
    }
}
