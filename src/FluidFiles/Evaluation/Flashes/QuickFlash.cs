using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The short way to a pure fluid's state: Newton's method from a <see cref="GuessTable"/>. Where the inputs are known to have one
/// solution, any stable state of the domain that meets them is the answer, however it was found. All else is left to the full search.
/// </summary>
internal static class QuickFlash
{
    private const int NewtonSteps = 7;

    // The search for a tie line can also end against the critical point. A true solution meets the enthalpy to this share of its size.
    private const double EnthalpyTolerance = 1e-12;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TrySolve(FlashContext flash, StateInputs request, Target first, Target second, out Point point)
    {
        if (!flash.IsUnique(first, second))
        {
            point = default;
            return false;
        }

        // The table takes a density where the solvers take a volume.
        bool isDensityFirst = first.Variable == Variable.Volume;
        bool isDensitySecond = second.Variable == Variable.Volume;
        double x = isDensityFirst ? request.First : first.Value;
        double y = isDensitySecond ? request.Second : second.Value;
        Guess guess = flash.GuessesFor(request.Pair).At(x, y);
        double temperature = first.Variable == Variable.Temperature ? x : guess.Temperature;
        double density = isDensityFirst ? x : guess.Density;
        density = isDensitySecond ? y : density;
        bool mayBeOnePhase = guess.Temperature > 0 && !guess.IsTwoPhase;
        bool solved = (mayBeOnePhase && TryOnePhase(flash, first, second, temperature, density, out point))
            || TryNearBoundary(flash, first, second, temperature, density, out point);
        return solved && flash.Domain.Contains(point);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryOnePhase(FlashContext flash, Target first, Target second, double temperature, double density, out Point point)
    {
        if (!StateNewton.TrySolve(flash.Surface, first, second, temperature, density, NewtonSteps, out point))
        {
            return false;
        }

        point.Pressure = first.Variable == Variable.Pressure ? first.Value : point.Pressure;
        point.Phase = flash.Diagram.ClearPhase(point.Temperature, point.Density, point.Pressure);
        return point.Phase != Phase.Undetermined && StateNewton.IsWellConditioned(point.Stiffness, point.ReducedCv);
    }

    // The inputs are placed on a tie line. If they lie beyond one of its ends, that end is the guess for a single phase.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryNearBoundary(
        FlashContext flash, Target first, Target second, double temperature, double density, out Point point)
    {
        if (first.Variable == Variable.Volume)
        {
            return IsochoreFlash.TrySolveFrom(flash, density, second, temperature, out point);
        }

        point = default;
        if (FindTieLine(flash, first, second, temperature, out Coexistence ends) != SolverStatus.Solved)
        {
            return false;
        }

        TieLine line = new(flash.Surface, ends);
        double quality = line.QualityAt(second.Variable, second.Value);

        // An enthalpy and an entropy can hardly tell a trace of vapour from none.
        double leastQuality = first.Variable == Variable.Enthalpy ? IsentropeFlash.TraceOfVapor : 0;
        if (quality >= leastQuality && quality <= 1)
        {
            line.Mix(quality, out point);
            return first.Variable != Variable.Enthalpy
                || Math.Abs(point.Enthalpy - first.Value) <= EnthalpyTolerance * flash.Surface.ScaleOf(Variable.Enthalpy, point);
        }

        return TryOnePhase(flash, first, second, ends.Temperature, quality > 1 ? ends.VaporDensity : ends.LiquidDensity, out point);
    }

    private static SolverStatus FindTieLine(FlashContext flash, Target first, Target second, double guess, out Coexistence ends)
    {
        if (first.Variable == Variable.Temperature)
        {
            return flash.Diagram.SaturationAtTemperature(first.Value, out ends);
        }

        if (first.Variable == Variable.Pressure)
        {
            return flash.Diagram.SaturationAtPressure(first.Value, out ends);
        }

        double top = flash.Diagram.Critical?.Temperature ?? double.NaN;
        double temperature = guess > flash.Coldest && guess < top ? guess : 0.5 * (flash.Coldest + top);
        TwoPhaseIsentrope path = new(flash, first.Value, second.Value);
        SolverStatus status = Root.Find(ref path, ref temperature, flash.Coldest, top);
        ends = path.Last;
        return status;
    }

    /// <summary>
    /// Leads to the tie line through an enthalpy and an entropy, or for a liquid to the line whose saturated liquid has the entropy.
    /// Its value is minus Newton's step towards the colder of the two.
    /// </summary>
    private struct TwoPhaseIsentrope(FlashContext flash, double enthalpy, double entropy) : ICurve
    {
        public Coexistence Last;

        // As a share of the temperature. It is an empirical setting.
        private const double LongestStep = 0.15;

        public Sample At(double x)
        {
            if (flash.Diagram.SaturationAtTemperature(x, out Last) != SolverStatus.Solved)
            {
                return Sample.None;
            }

            // Along an isentrope dh = v dp, and Clapeyron gives dp/dT = Δs/Δv.
            TieLine line = new(flash.Surface, Last);
            ref readonly Point liquid = ref line.Liquid;
            double excess = entropy - liquid.Entropy;
            double liquidWork = (line.Vapor.Entropy - liquid.Entropy) * Last.VaporDensity / (Last.LiquidDensity - Last.VaporDensity);
            double error = liquid.Enthalpy + (x * excess) - enthalpy;
            double toMixture = -error / Math.Max(excess + liquidWork, liquidWork);

            // The heat capacity of the liquid along the saturation curve.
            double heatCapacity = (flash.Surface.GasConstant * liquid.ReducedCp) - (liquidWork * liquid.ThermalPressure / liquid.Stiffness);
            double toLiquid = x * excess / heatCapacity;
            return new Sample(-Math.Clamp(Math.Min(toMixture, toLiquid), -LongestStep * x, LongestStep * x), Slope: 1);
        }
    }
}
