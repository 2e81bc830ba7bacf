using FluidFiles.Evaluation.Numerics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The phase boundary of a mixture that is treated as one fluid. The pressures are those of the file's bubble and dew curves, and the
/// densities those that the equation has there.
/// </summary>
internal sealed class PseudoPureBoundary : PhaseBoundary
{
    // The curves are fits, and are followed only a little below their range.
    private const double ColdReach = 0.9;
    private const double UnstatedColdEnd = 0.5;

    // About the uncertainty of the curves, as a share of the pressure.
    private const double NearMiss = 5e-3;

    private readonly HelmholtzSurface surface;
    private readonly PureBoundary own;
    private readonly Ancillary bubble;
    private readonly Ancillary dew;

    /// <param name="surface">The equation.</param>
    /// <param name="own">The curve that the equation would have as a pure fluid, which tells where its liquid and vapour lie.</param>
    /// <param name="bubble">The bubble pressure.</param>
    /// <param name="dew">The dew pressure.</param>
    public PseudoPureBoundary(HelmholtzSurface surface, PureBoundary own, Ancillary bubble, Ancillary dew)
        : base(Top(own, bubble, dew), ColdEnd(surface, own)) =>
            (this.surface, this.own, this.bubble, this.dew) = (surface, own, bubble, dew);

    public override Outcome AtTemperature(double temperature, out Coexistence found)
    {
        found = default;
        return temperature > MaxTemperature ? Outcome.AboveSaturationCurve
            : temperature < MinTemperature ? Outcome.BelowSaturationCurve
            : Complete(temperature, bubble.At(temperature), temperature, dew.At(temperature), out found);
    }

    public override Outcome AtPressure(double pressure, out Coexistence found)
    {
        found = default;
        if (pressure > MaxPressure || pressure < bubble.At(MinTemperature))
        {
            return pressure > MaxPressure ? Outcome.AboveSaturationCurve : Outcome.BelowSaturationCurve;
        }

        return TryInvert(bubble, pressure, out double bubbleTemperature) && TryInvert(dew, pressure, out double dewTemperature)
            ? Complete(bubbleTemperature, pressure, dewTemperature, pressure, out found)
            : Outcome.NoConvergence;
    }

    private static Coexistence Top(PureBoundary own, Ancillary bubble, Ancillary dew)
    {
        double temperature = Math.Min(bubble.ReducingTemperature, dew.ReducingTemperature);
        return new Coexistence(temperature, Math.Min(bubble.At(temperature), dew.At(temperature)), own.TopDensity, own.TopDensity);
    }

    private static double ColdEnd(HelmholtzSurface surface, PureBoundary own) =>
        Math.Max(own.MinTemperature, ColdReach * (surface.Equation.Range.MinTemperature ?? (UnstatedColdEnd * own.MaxTemperature)));

    // A bubble curve can rise above its end point before it reaches it. The search comes from below, and so finds the rising part.
    private bool TryInvert(Ancillary curve, double pressure, out double temperature)
    {
        LogPressure mismatch = new(curve, pressure);
        temperature = 0.5 * (MinTemperature + MaxTemperature);
        return Root.Find(ref mismatch, ref temperature, MinTemperature, MaxTemperature) == Outcome.Solved;
    }

    private Outcome Complete(
        double bubbleTemperature, double bubblePressure, double dewTemperature, double dewPressure, out Coexistence found)
    {
        double liquid = DensityAt(bubbleTemperature, bubblePressure, Phase.Liquid);
        double vapor = DensityAt(dewTemperature, dewPressure, Phase.Vapor);
        found = new Coexistence(bubbleTemperature, bubblePressure, liquid, vapor, dewTemperature, dewPressure);
        return double.IsNaN(liquid + vapor) ? Outcome.NoSolution : Outcome.Solved;
    }

    // Next to the top the equation's loop is so small that a fitted curve can pass beside it. The phase then has no density of that
    // pressure, and its own saturated density is the nearest.
    private double DensityAt(double temperature, double pressure, Phase phase) =>
        Isotherm.OnBranch(surface, own, temperature, pressure, phase, out Point point) == Outcome.Solved ? point.Density
        : own.AtTemperature(temperature, out Coexistence ends) != Outcome.Solved ? double.NaN
        : Math.Abs(ends.Pressure - pressure) > NearMiss * pressure ? double.NaN
        : phase == Phase.Liquid ? ends.LiquidDensity
        : ends.VaporDensity;

    private readonly struct LogPressure(Ancillary curve, double target) : ICurve
    {
        public Sample At(double x) => new(Math.Log(curve.At(x) / target));
    }
}
