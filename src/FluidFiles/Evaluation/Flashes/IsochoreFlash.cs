using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The state at a density and an enthalpy, an entropy or an internal energy.</summary>
internal static class IsochoreFlash
{
    public static void Solve(FlashContext flash, double density, Target target, ref SolutionSet found)
    {
        Isochore path = new(flash, density, target);
        bool unique = flash.IsUnique(new Target(Variable.Volume, 1 / density), target);
        for (SearchLevel level = unique ? SearchLevel.Direct : SearchLevel.InsideRange; level <= SearchLevel.OutsideRange; level++)
        {
            PathSearch.ScanTemperatures(ref path, flash.Coldest, flash.Hottest, flash.Domain, level, ref found);
            if (FlashContext.CanStop(level, found))
            {
                return;
            }
        }
    }

    /// <summary>Solves from a guess of the temperature, in one phase or two.</summary>
    public static bool TrySolveFrom(FlashContext flash, double density, Target target, double temperature, out Point point)
    {
        point = default;
        Isochore path = new(flash, density, target);
        return temperature > 0 && Root.Find(ref path, ref temperature, flash.Coldest, flash.Hottest) == SolverStatus.Solved
            && path.TryFinish(out point);
    }

    /// <summary>The stable states of one density, in one phase or two, against temperature.</summary>
    private struct Isochore(FlashContext flash, double density, Target target) : IPath
    {
        private Point last;

        public Sample At(double x)
        {
            if (flash.Diagram.AtDensity(x, density, out last) != SolverStatus.Solved || last.ReducedCv <= 0)
            {
                return Sample.None;
            }

            Gradient gradient = flash.Surface.GradientOf(target.Variable, last);
            return new Sample(gradient.Value - target.Value, gradient.ByTemperature);
        }

        public readonly bool TryFinish(out Point point)
        {
            point = last;
            return target.IsMetBy(flash.Surface, point);
        }
    }
}
