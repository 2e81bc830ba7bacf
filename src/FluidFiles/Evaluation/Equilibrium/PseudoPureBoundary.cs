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
    private const double CurveUncertainty = 5e-3;

    private readonly HelmholtzSurface surface;
    private readonly PureBoundary own;
    private readonly Correlation bubble;
    private readonly Correlation dew;

    /// <param name="surface">The equation.</param>
    /// <param name="own">The curve that the equation would have as a pure fluid, which tells where its liquid and vapour lie.</param>
    /// <param name="bubble">The bubble pressure.</param>
    /// <param name="dew">The dew pressure.</param>
    public PseudoPureBoundary(HelmholtzSurface surface, PureBoundary own, Correlation bubble, Correlation dew)
        : base(Top(own, bubble, dew), ColdEnd(surface, own))
    {
        this.surface = surface;
        this.own = own;
        this.bubble = bubble;
        this.dew = dew;
    }

    /// <summary>Whether a correlation is of a kind that can serve as a bubble or a dew curve.</summary>
    public static bool CanUse(Correlation curve) => curve is Ancillary or FrostKalkwarfPressure;

    public override SolverStatus AtTemperature(double temperature, out Coexistence found)
    {
        found = default;
        if (temperature > MaxTemperature)
        {
            return SolverStatus.AboveSaturationCurve;
        }

        if (temperature < MinTemperature)
        {
            return SolverStatus.BelowSaturationCurve;
        }

        double bubblePressure = CurveEvaluator.ValueOf(bubble, temperature);
        double dewPressure = CurveEvaluator.ValueOf(dew, temperature);
        return SolveDensities(temperature, bubblePressure, temperature, dewPressure, out found);
    }

    public override SolverStatus AtPressure(double pressure, out Coexistence found)
    {
        found = default;
        if (pressure > MaxPressure || pressure < CurveEvaluator.ValueOf(bubble, MinTemperature))
        {
            return pressure > MaxPressure ? SolverStatus.AboveSaturationCurve : SolverStatus.BelowSaturationCurve;
        }

        return TryInvert(bubble, pressure, out double bubbleTemperature) && TryInvert(dew, pressure, out double dewTemperature)
            ? SolveDensities(bubbleTemperature, pressure, dewTemperature, pressure, out found)
            : SolverStatus.NoConvergence;
    }

    private static Coexistence Top(PureBoundary own, Correlation bubble, Correlation dew)
    {
        double temperature = Math.Min(WarmEnd(bubble, own), WarmEnd(dew, own));
        double pressure = Math.Min(CurveEvaluator.ValueOf(bubble, temperature), CurveEvaluator.ValueOf(dew, temperature));
        return new Coexistence(temperature, pressure, own.TopDensity, own.TopDensity);
    }

    // The Frost-Kalkwarf form has no end of its own, so it is followed up to the equation's critical temperature.
    private static double WarmEnd(Correlation curve, PureBoundary own) => curve switch
    {
        Ancillary ancillary => ancillary.ReducingTemperature,
        FrostKalkwarfPressure => own.MaxTemperature,
        _ => throw EvaluationFaults.NoFormula("bubble or dew curve", curve.Kind),
    };

    private static double ColdEnd(HelmholtzSurface surface, PureBoundary own) =>
        Math.Max(own.MinTemperature, ColdReach * (surface.Equation.Range.MinTemperature ?? (UnstatedColdEnd * own.MaxTemperature)));

    // A bubble curve can rise above its end point before it reaches it. The search comes from below, and so finds the rising part.
    private bool TryInvert(Correlation curve, double pressure, out double temperature)
    {
        LogPressure mismatch = new(curve, pressure);
        temperature = 0.5 * (MinTemperature + MaxTemperature);
        return Root.Find(ref mismatch, ref temperature, MinTemperature, MaxTemperature) == SolverStatus.Solved;
    }

    private SolverStatus SolveDensities(
        double bubbleTemperature, double bubblePressure, double dewTemperature, double dewPressure, out Coexistence found)
    {
        double liquid = DensityAt(bubbleTemperature, bubblePressure, Phase.Liquid);
        double vapor = DensityAt(dewTemperature, dewPressure, Phase.Vapor);
        found = new Coexistence(bubbleTemperature, bubblePressure, liquid, vapor, dewTemperature, dewPressure);
        return double.IsNaN(liquid + vapor) ? SolverStatus.NoSolution : SolverStatus.Solved;
    }

    // Next to the top the equation's loop is so small that a fitted curve can pass beside it. The phase then has no density of that
    // pressure, and its own saturated density is the nearest.
    private double DensityAt(double temperature, double pressure, Phase phase)
    {
        if (Isotherm.OnBranch(surface, own, temperature, pressure, phase, out Point point) == SolverStatus.Solved)
        {
            return point.Density;
        }

        SolverStatus status = own.AtTemperature(temperature, out Coexistence ends);
        if (status != SolverStatus.Solved || Math.Abs(ends.Pressure - pressure) > CurveUncertainty * pressure)
        {
            return double.NaN;
        }

        return phase == Phase.Liquid ? ends.LiquidDensity : ends.VaporDensity;
    }

    private readonly struct LogPressure(Correlation curve, double target) : ICurve
    {
        public Sample At(double x) => new(Math.Log(CurveEvaluator.ValueOf(curve, x) / target));
    }
}
