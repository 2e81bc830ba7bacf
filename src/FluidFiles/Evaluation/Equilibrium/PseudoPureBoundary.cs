using FluidFiles.Model;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// The phase boundary of a mixture that is treated as one fluid. The pressures are those of the file's bubble and dew curves, and the
/// densities those that the equation has there.
/// </summary>
/// <remarks>
/// The two-phase states are those on the <see cref="TieLine"/> of each pressure up to <see cref="PhaseBoundary.MaxPressure"/>, where the
/// curves end. Above that pressure there is one phase, even below the peak of a bubble curve.
/// </remarks>
internal sealed class PseudoPureBoundary : PhaseBoundary
{
    // The curves are fits, and are followed only a little below their range.
    private const double ColdReach = 0.9;
    private const double UnstatedColdEnd = 0.5;

    // About the uncertainty of the curves, as a share of the pressure.
    private const double CurveUncertainty = 5e-3;

    private readonly HelmholtzSurface surface;
    private readonly PureBoundary own;
    private TieLineTable? tieLines;

    /// <param name="surface">The equation.</param>
    /// <param name="own">The curve that the equation would have as a pure fluid, which tells where its liquid and vapour lie.</param>
    /// <param name="bubble">The bubble pressure.</param>
    /// <param name="dew">The dew pressure.</param>
    public PseudoPureBoundary(HelmholtzSurface surface, PureBoundary own, Correlation bubble, Correlation dew)
        : base(Top(own, bubble, dew), ColdEnd(surface, own))
    {
        this.surface = surface;
        this.own = own;
        Bubble = new BoundaryCurve(bubble, MinTemperature, MaxTemperature);
        Dew = new BoundaryCurve(dew, MinTemperature, MaxTemperature);
        MinPressure = Bubble.PressureAt(MinTemperature);
    }

    public BoundaryCurve Bubble { get; }

    public BoundaryCurve Dew { get; }

    /// <summary>The pressure of the lowest tie line.</summary>
    public double MinPressure { get; }

    public TieLineTable TieLines => tieLines ??= new TieLineTable(surface, this);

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

        return SolveDensities(temperature, Bubble.PressureAt(temperature), temperature, Dew.PressureAt(temperature), out found);
    }

    public override SolverStatus AtPressure(double pressure, out Coexistence found)
    {
        found = default;
        if (pressure > MaxPressure || pressure < MinPressure)
        {
            return pressure > MaxPressure ? SolverStatus.AboveSaturationCurve : SolverStatus.BelowSaturationCurve;
        }

        return Bubble.TryFindRising(pressure, out double bubbleTemperature) && Dew.TryFindRising(pressure, out double dewTemperature)
            ? SolveDensities(bubbleTemperature, pressure, dewTemperature, pressure, out found)
            : SolverStatus.NoConvergence;
    }

    /// <summary>The pressure up to which the fluid is a vapour at a temperature, and that from which it is a liquid.</summary>
    public (double Vapor, double Liquid) PressureLimitsAt(double temperature)
    {
        double dew = Dew.PressureAt(temperature);
        return (dew, Math.Max(dew, Math.Min(Bubble.PressureAt(temperature), MaxPressure)));
    }

    /// <summary>The fluid on one side of the boundary, where it may be metastable by the equation's own saturation curve.</summary>
    public SolverStatus OnSide(double temperature, double pressure, Phase side, out Point point)
    {
        SolverStatus status = Isotherm.OnBranch(surface, own, temperature, pressure, side, out point);
        if (status == SolverStatus.Solved)
        {
            return status;
        }

        // Next to the top the equation's loop is so small that a fitted curve can pass beside it. The isotherm then has that pressure
        // on its other branch only.
        bool passesBeside = own.AtTemperature(temperature, out Coexistence ends) == SolverStatus.Solved
            && Math.Abs(ends.Pressure - pressure) <= CurveUncertainty * pressure;
        Phase otherSide = side == Phase.Liquid ? Phase.Vapor : Phase.Liquid;
        return passesBeside ? Isotherm.OnBranch(surface, own, temperature, pressure, otherSide, out point) : status;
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

    private SolverStatus SolveDensities(
        double bubbleTemperature, double bubblePressure, double dewTemperature, double dewPressure, out Coexistence found)
    {
        SolverStatus liquidStatus = OnSide(bubbleTemperature, bubblePressure, Phase.Liquid, out Point liquid);
        SolverStatus vaporStatus = OnSide(dewTemperature, dewPressure, Phase.Vapor, out Point vapor);
        found = new Coexistence(bubbleTemperature, bubblePressure, liquid.Density, vapor.Density, dewTemperature, dewPressure);
        return liquidStatus == SolverStatus.Solved && vaporStatus == SolverStatus.Solved ? SolverStatus.Solved : SolverStatus.NoSolution;
    }
}
