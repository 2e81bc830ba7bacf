using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The state at a pressure and a volume, an enthalpy, an entropy or an internal energy.</summary>
internal static class IsobarFlash
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Solve(FlashContext flash, double pressure, Target target, ref SolutionSet found)
    {
        bool unique = flash.IsUnique(new Target(Variable.Pressure, pressure), target);
        SolverStatus split = flash.Diagram.SaturationAtPressure(pressure, out Coexistence ends);
        if (split == SolverStatus.Solved)
        {
            Subcritical(flash, ends, target, unique, ref found);
        }
        else if (split is SolverStatus.NoConvergence or SolverStatus.NoSolution)
        {
            found.Fail(split);
        }
        else
        {
            Phase side = split == SolverStatus.AboveSaturationCurve ? Phase.Liquid : Phase.Vapor;
            if (unique && IsobarNewton.TryWithoutSaturation(flash, pressure, target, side, out Point point))
            {
                found.Add(point);
            }

            Isobar path = new(flash, pressure, target, side);
            if (!found.IsInside)
            {
                PathSearch.ScanTemperatures(ref path, flash.Coldest, flash.Hottest, flash.Domain, SearchLevel.InsideRange, ref found);
                if (!found.HasAny)
                {
                    PathSearch.ScanTemperatures(ref path, flash.Coldest, flash.Hottest, flash.Domain, SearchLevel.OutsideRange, ref found);
                }
            }
        }
    }

    private static void Subcritical(FlashContext flash, in Coexistence ends, Target target, bool unique, ref SolutionSet found)
    {
        TieLine line = new(flash.Surface, ends);
        double quality = line.QualityAt(target.Variable, target.Value);
        if (quality is >= 0 and <= 1)
        {
            found.Add(line.Mix(quality));
        }
        else if (unique)
        {
            Point point = quality < 0 ? line.Liquid : line.Vapor;
            if (IsobarNewton.TrySolve(flash, ends.Pressure, target, point.Phase, ref point))
            {
                found.Add(point);
            }
        }

        if (unique && found.IsInside)
        {
            return;
        }

        Isobar liquid = new(flash, ends.Pressure, target, Phase.Liquid);
        Isobar vapor = new(flash, ends.Pressure, target, Phase.Vapor);
        bool mayBeVapor = quality > 1 || flash.Domain.MinTemperature > ends.DewTemperature || double.IsNaN(quality);
        for (SearchLevel level = SearchLevel.InsideRange; level <= SearchLevel.OutsideRange; level++)
        {
            PathSearch.ScanTemperatures(ref liquid, flash.Coldest, ends.Temperature, flash.Domain, level, ref found);
            if (mayBeVapor)
            {
                PathSearch.ScanTemperatures(ref vapor, ends.DewTemperature, flash.Hottest, flash.Domain, level, ref found);
            }

            if (found.HasAny)
            {
                break;
            }
        }

        if (!unique && found.Best.Phase != Phase.TwoPhase && target.IsMetBy(flash.Surface, line.Liquid))
        {
            found.AddNearMiss(line.Liquid);
        }
    }

    /// <summary>One phase's part of an isobar, against temperature.</summary>
    private struct Isobar(FlashContext flash, double pressure, Target target, Phase side) : IPath
    {
        private Point last;

        public Sample At(double x)
        {
            if (flash.Diagram.OnSide(x, pressure, side, out last) != SolverStatus.Solved || last.ReducedCv <= 0)
            {
                return Sample.None;
            }

            Gradient gradient = flash.Surface.GradientOf(target.Variable, last);
            double expansivity = last.ThermalPressure / (x * last.Stiffness);
            return new Sample(gradient.Value - target.Value, gradient.ByTemperature - (gradient.ByLogDensity * expansivity));
        }

        // Near the critical point the temperature fixes the density poorly, so the last digits are found in both at once.
        public readonly bool TryFinish(out Point point)
        {
            point = last;
            if (!IsobarNewton.TryPolish(flash, pressure, target, side, ref point))
            {
                point = last;
            }

            return target.IsMetBy(flash.Surface, point);
        }
    }
}
