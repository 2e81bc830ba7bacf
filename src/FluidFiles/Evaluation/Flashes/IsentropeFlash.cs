using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>The state at an enthalpy and an entropy. Along an isentrope dh = dp/ρ in any phase, so the pressure is found first.</summary>
internal static class IsentropeFlash
{
    /// <summary>Below this quality the saturated liquid is tried in place of a mixture.</summary>
    public const double TraceOfVapor = 1e-4;

    // The search covers ln(p/Pa) from that of 1e-100 Pa, where the saturation curve ends, to a multiple of the highest valid pressure.
    private const double LowestLogPressure = -230;
    private const double PressureReach = 100;

    // In ln p, which is three decades. Like the values below it is an empirical setting.
    private const double LongestStep = 7;

    // The relative rounding error of an enthalpy.
    private const double Rounding = 1e-14;

    // A liquid's density hardly depends on its pressure, so an enthalpy within its rounding error is good enough. Other states are
    // solved to this share of that error.
    private const double GasToleranceShare = 0.02;

    // The Newton steps along the saturation curve with which the liquid is tried.
    private const int LiquidSteps = 3;

    // Below this relative change the polytrope's step equals Newton's, and its logarithm would lose digits.
    private const double LinearChange = 1e-6;

    // The starting pressures that are tried in turn, in decades from the critical pressure. Each is capped at the highest valid pressure.
    private static ReadOnlySpan<double> StartDecades => [0.3, -1, -3, 1, -6, 2, -10, -16, -25, double.PositiveInfinity];

    public static void Solve(FlashContext flash, double enthalpy, double entropy, ref SolutionSet found)
    {
        Target target = new(Variable.Enthalpy, enthalpy);
        Isentrope path = new(flash, entropy, target);
        double highest = Math.Log(PressureReach * flash.Domain.MaxPressure);
        foreach (double decades in StartDecades)
        {
            double logPressure = Math.Log(flash.Diagram.Boundary?.MaxPressure ?? flash.Domain.MaxPressure) + (decades * Math.Log(10));
            logPressure = Math.Min(logPressure, Math.Log(flash.Domain.MaxPressure));
            SolverStatus status = Root.Find(ref path, ref logPressure, LowestLogPressure, highest, unit: 1);
            if (status == SolverStatus.Solved && target.IsMetBy(flash.Surface, path.Last))
            {
                found.Add(PreferLiquid(flash, path.Last, enthalpy));
            }
            else if (status != SolverStatus.NoSolution)
            {
                found.Fail(SolverStatus.NoConvergence);
            }

            if (found.HasAny)
            {
                return;
            }
        }
    }

    /// <summary>The rounding error of an enthalpy at a given entropy.</summary>
    private static double RoundingErrorOf(HelmholtzSurface surface, in Point point) =>
        Rounding * (surface.ScaleOf(Variable.Enthalpy, point) + (point.Temperature * Math.Abs(point.Entropy)));

    // At a few pascals, a trace of vapour changes the density severalfold and the enthalpy by less than its rounding error. Where the
    // saturated liquid meets the inputs as well as such a mixture does, the liquid is the answer.
    private static Point PreferLiquid(FlashContext flash, in Point mixture, double enthalpy)
    {
        if (mixture.Phase != Phase.TwoPhase || mixture.Quality > TraceOfVapor)
        {
            return mixture;
        }

        double temperature = mixture.Temperature;
        Point liquid = mixture;
        for (int i = 0; i < LiquidSteps; i++)
        {
            if (flash.Diagram.SaturationAtTemperature(temperature, out Coexistence ends) != SolverStatus.Solved)
            {
                break;
            }

            liquid = TieLine.End(flash.Surface, ends, Phase.Liquid);
            temperature *= 1 + ((mixture.Entropy - liquid.Entropy) / (flash.Surface.GasConstant * liquid.ReducedCp));
        }

        double error = liquid.Enthalpy + (liquid.Temperature * (mixture.Entropy - liquid.Entropy)) - enthalpy;
        bool meets = Math.Abs(error) < RoundingErrorOf(flash.Surface, liquid)
            && new Target(Variable.Entropy, mixture.Entropy).IsMetBy(flash.Surface, liquid);
        return meets ? liquid : mixture;
    }

    /// <summary>The stable states of one entropy, against ln p.</summary>
    private struct Isentrope(FlashContext flash, double entropy, Target target) : ICurve
    {
        public Point Last { get; private set; }

        public Sample At(double x)
        {
            SolutionSet found = new(flash.Domain);
            IsobarFlash.Solve(flash, Math.Exp(x), new Target(Variable.Entropy, entropy), ref found);
            if (found.Status != SolverStatus.Solved)
            {
                return Sample.None;
            }

            Last = found.Best;
            double error = Last.Enthalpy - target.Value;
            if (Math.Abs(error) < RoundingErrorOf(flash.Surface, Last) * (Last.Phase == Phase.Liquid ? 1 : GasToleranceShare))
            {
                return new Sample(0);
            }

            // The slope is that of the chord to the root of a polytrope, p/ρ ∝ p^m, which fits a liquid as well as a gas.
            double work = flash.Surface.FlowWork(Last);
            double m = 1 - (work / (flash.Surface.GasConstant * Last.Temperature * Last.IsentropicStiffness));
            double step = PolytropeStep(error, work, m);
            return new Sample(error, -error / Math.Clamp(step, -LongestStep, LongestStep));
        }

        /// <summary>The step in ln p that removes an error in the enthalpy, from Δh = (p/ρ) (e^(m Δ ln p) − 1)/m.</summary>
        private static double PolytropeStep(double error, double work, double m)
        {
            double change = -m * error / work;
            if (Math.Abs(change) < LinearChange)
            {
                return -error / work;
            }

            // If the polytrope never reaches the enthalpy, the longest step is taken in its direction.
            return change > -1 ? Math.Log(1 + change) / m : -Math.Sign(error) * LongestStep;
        }
    }
}
