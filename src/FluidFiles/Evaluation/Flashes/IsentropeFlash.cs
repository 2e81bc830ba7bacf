using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The state at an enthalpy and an entropy. Along an isentrope dh = dp/ρ in any phase, so the pressure is found first.</summary>
internal static class IsentropeFlash
{
    private const double LowestLogPressure = -230;
    private const double PressureReach = 100;
    private const double LongestStep = 7;
    private const double Rounding = 1e-14;

    // A liquid hardly feels its pressure, so an enthalpy within its rounding error will do. Other states are solved this much further.
    private const double Finer = 0.02;
    private const double BarelyBoiling = 1e-4;
    private const int LiquidSteps = 3;

    // The decades from the critical pressure at which a state of the given entropy is looked for, to start from. None is above the range.
    private static ReadOnlySpan<double> Starts => [0.3, -1, -3, 1, -6, 2, -10, -16, -25, double.PositiveInfinity];

    public static void Solve(Flash flash, double enthalpy, double entropy, ref Candidates found)
    {
        Target target = new(Variable.Enthalpy, enthalpy);
        Isentrope path = new(flash, entropy, target);
        double highest = Math.Log(PressureReach * flash.Domain.MaxPressure);
        foreach (double decades in Starts)
        {
            double logPressure = Math.Log(flash.Diagram.Boundary?.MaxPressure ?? flash.Domain.MaxPressure) + (decades * Math.Log(10));
            logPressure = Math.Min(logPressure, Math.Log(flash.Domain.MaxPressure));
            Outcome outcome = Root.Find(ref path, ref logPressure, LowestLogPressure, highest, unit: 1);
            if (outcome == Outcome.Solved && target.IsMetBy(flash.Surface, path.Last))
            {
                found.Add(PreferLiquid(flash, path.Last, enthalpy));
            }
            else if (outcome != Outcome.NoSolution)
            {
                found.Fail(Outcome.NoConvergence);
            }

            if (found.HasAny)
            {
                return;
            }
        }
    }

    /// <summary>The rounding error of an enthalpy at a given entropy.</summary>
    private static double Resolution(HelmholtzSurface surface, in Point point) =>
        Rounding * (surface.ScaleOf(Variable.Enthalpy, point) + (point.Temperature * Math.Abs(point.Entropy)));

    // At a few pascals, a trace of vapour changes the density severalfold and the enthalpy by less than its rounding error. Where the
    // saturated liquid meets the inputs as well as such a mixture does, the liquid is the answer.
    private static Point PreferLiquid(Flash flash, in Point mixture, double enthalpy)
    {
        if (mixture.Phase != Phase.TwoPhase || mixture.Quality > BarelyBoiling)
        {
            return mixture;
        }

        (double temperature, Point liquid) = (mixture.Temperature, mixture);
        for (int i = 0; i < LiquidSteps && flash.Diagram.SaturationAtTemperature(temperature, out Coexistence ends) == Outcome.Solved; i++)
        {
            liquid = TieLine.End(flash.Surface, ends, Phase.Liquid);
            temperature *= 1 + ((mixture.Entropy - liquid.Entropy) / (flash.Surface.GasConstant * liquid.ReducedCp));
        }

        double error = liquid.Enthalpy + (liquid.Temperature * (mixture.Entropy - liquid.Entropy)) - enthalpy;
        bool meets = Math.Abs(error) < Resolution(flash.Surface, liquid)
            && new Target(Variable.Entropy, mixture.Entropy).IsMetBy(flash.Surface, liquid);
        return meets ? liquid : mixture;
    }

    /// <summary>The stable states of one entropy, against ln p.</summary>
    private struct Isentrope(Flash flash, double entropy, Target target) : ICurve
    {
        public Point Last { get; private set; }

        public Sample At(double x)
        {
            Candidates found = new(flash.Domain);
            IsobarFlash.Solve(flash, Math.Exp(x), new Target(Variable.Entropy, entropy), ref found);
            if (found.Outcome != Outcome.Solved)
            {
                return Sample.None;
            }

            Last = found.Best;
            double error = Last.Enthalpy - target.Value;
            if (Math.Abs(error) < Resolution(flash.Surface, Last) * (Last.Phase == Phase.Liquid ? 1 : Finer))
            {
                return new Sample(0);
            }

            // The slope is that of the chord to the root of a polytrope, p/ρ ∝ p^m, which fits a liquid as well as a gas.
            double work = flash.Surface.FlowWork(Last);
            double m = 1 - (work / (flash.Surface.GasConstant * Last.Temperature * Last.IsentropicStiffness));
            double reach = -m * error / work;
            double step = Math.Abs(reach) < 1e-6 ? -error / work : reach > -1 ? Math.Log(1 + reach) / m : -Math.Sign(error) * LongestStep;
            return new Sample(error, -error / Math.Clamp(step, -LongestStep, LongestStep));
        }
    }
}
