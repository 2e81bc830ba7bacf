using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>Where an equation's phases lie: its critical point and its phase boundary, or the reason that it has none.</summary>
internal sealed class PhaseDiagram
{
    /// <summary>Pressures this close to saturation, relatively, cannot be told from it.</summary>
    private const double SaturationBand = 1e-12;

    // A density this far from a saturated one, relatively, is on its side whatever the rounding errors.
    private const double ClearMargin = 1e-9;

    // A temperature or a pressure this little above the top of the boundary, relatively, is the top as a file or a message rounds it.
    private const double RoundedTop = 1e-8;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public PhaseDiagram(HelmholtzSurface surface, Fluid fluid)
    {
        Surface = surface;
        AsPure = this;
        if (!surface.Model.DescribesLiquid)
        {
            Condensation = new VaporPressureEstimate(surface, fluid);
            WhyNoBoundary = "the equation holds for the vapour only";
            return;
        }

        if (!CriticalPointSolver.TrySolve(surface, surface.Equation.Stated.Critical ?? fluid.Stated.Critical, out Point critical))
        {
            WhyNoBoundary = "no critical point of the equation could be found, which suggests a wrong coefficient";
            return;
        }

        Critical = critical;
        SaturationTrace trace = new(surface, critical);
        if (trace.Knots.Length < 2)
        {
            WhyNoBoundary = "no saturation curve leads down from the equation's critical point, which suggests a wrong coefficient";
            return;
        }

        Trace = trace;
        PureBoundary own = new(surface, trace);
        WhyNoBoundary = "";
        if (!surface.Equation.IsPseudoPure)
        {
            Boundary = own;
            return;
        }

        Correlation? bubble = fluid.Recommended(CorrelatedProperty.BubblePressure);
        Correlation? dew = fluid.Recommended(CorrelatedProperty.DewPressure);
        if (bubble is null || dew is null)
        {
            WhyNoBoundary = "the fluid is pseudo-pure, and the file lacks its bubble and dew curves";
        }
        else if (PseudoPureBoundary.CanUse(bubble) && PseudoPureBoundary.CanUse(dew))
        {
            Boundary = new PseudoPureBoundary(surface, own, bubble, dew);
            AsPure = new PhaseDiagram(surface, critical, trace, own);
        }
        else
        {
            string kind = PseudoPureBoundary.CanUse(bubble) ? dew.Kind : bubble.Kind;
            WhyNoBoundary = $"the fluid is pseudo-pure, and a bubble or dew curve of the kind '{kind}' cannot be evaluated";
        }
    }

    private PhaseDiagram(HelmholtzSurface surface, in Point critical, SaturationTrace trace, PureBoundary boundary)
    {
        Surface = surface;
        AsPure = this;
        Critical = critical;
        Trace = trace;
        Boundary = boundary;
        WhyNoBoundary = "";
    }

    public HelmholtzSurface Surface { get; }

    /// <summary>This diagram, or for a pseudo-pure fluid the one that its equation would have as a pure fluid.</summary>
    public PhaseDiagram AsPure { get; }

    /// <summary>What stands in for the boundary of an equation for the vapour only.</summary>
    public VaporPressureEstimate? Condensation { get; }

    public Point? Critical { get; }

    public SaturationTrace? Trace { get; }

    public PhaseBoundary? Boundary { get; }

    /// <summary>Why there is no <see cref="Boundary"/>, as a clause.</summary>
    public string WhyNoBoundary { get; }

    public SolverStatus SaturationAtTemperature(double temperature, out Coexistence found)
    {
        found = default;
        return Boundary is null ? SolverStatus.NoSaturationCurve : Boundary.AtTemperature(temperature, out found);
    }

    public SolverStatus SaturationAtPressure(double pressure, out Coexistence found)
    {
        found = default;
        return Boundary is null ? SolverStatus.NoSaturationCurve : Boundary.AtPressure(pressure, out found);
    }

    /// <summary>A user's saturation temperature, or the top of the boundary if it is only that rounded up.</summary>
    public double RoundToTopTemperature(double temperature) => RoundToTop(temperature, Boundary?.MaxTemperature);

    /// <summary>A user's saturation pressure, or the top of the boundary if it is only that rounded up.</summary>
    public double RoundToTopPressure(double pressure) => RoundToTop(pressure, Boundary?.MaxPressure);

    /// <summary>Whether a state below the cold end of the boundary is a gas beyond doubt.</summary>
    public bool IsStableGas(double temperature, double pressure) =>
        temperature < Boundary?.MinTemperature && Trace?.IsStableGas(temperature, pressure) == true;

    /// <summary>The stable state at a temperature and a density. A pseudo-pure fluid needs a flash for it.</summary>
    public SolverStatus AtDensity(double temperature, double density, out Point point)
    {
        Debug.Assert(AsPure == this, "The boundary is that of a pure fluid.");
        double leastPressure = 0;
        Phase phase = Boundary is null ? Phase.Undetermined : Boundary.QuickPhase(temperature, density, out leastPressure);
        if (phase == Phase.Undetermined && (Boundary is null || temperature < Boundary.MaxTemperature))
        {
            return NearBoundary(temperature, density, out point);
        }

        Surface.Evaluate(temperature, density, out point);
        AssignPhase(ref point, phase);
        return leastPressure > 0 && point.Pressure <= leastPressure ? NearBoundary(temperature, density, out point) : CheckStability(point);
    }

    /// <summary>The stable state at a temperature and a pressure.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public SolverStatus AtPressure(double temperature, double pressure, out Point point)
    {
        if (pressure == 0)
        {
            return AsPure.AtDensity(temperature, 0, out point);
        }

        if (Boundary is PseudoPureBoundary curves && temperature >= curves.MinTemperature)
        {
            return AtPressure(curves, temperature, pressure, out point);
        }

        if (Boundary is null || temperature >= Boundary.MaxTemperature || IsStableGas(temperature, pressure))
        {
            return OnSide(temperature, pressure, Phase.Vapor, out point);
        }

        SolverStatus status = Boundary.AtTemperature(temperature, out Coexistence saturated);
        if (status != SolverStatus.Solved)
        {
            point = default;
            return status;
        }

        bool liquid = pressure > saturated.Pressure * (1 + SaturationBand);
        bool vapor = pressure < saturated.DewPressure * (1 - SaturationBand);
        if (!liquid && !vapor)
        {
            point = default;
            return SolverStatus.Saturated;
        }

        Phase side = liquid ? Phase.Liquid : Phase.Vapor;
        status = Isotherm.InStablePhase(Surface, saturated, pressure, side, out point);
        point.Phase = side;
        return status;
    }

    /// <summary>The state at a temperature and a pressure on a given side of the boundary, where it may be metastable.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public SolverStatus OnSide(double temperature, double pressure, Phase side, out Point point)
    {
        SolverStatus status = AsPure.Boundary is not { } own || (side == Phase.Vapor && IsStableGas(temperature, pressure))
            ? Isotherm.OnGasBranch(Surface, temperature, pressure, out point)
            : Isotherm.OnBranch(Surface, own, temperature, pressure, side, out point);
        AssignPhase(ref point, side);
        return status;
    }

    /// <summary>The phase of a homogeneous state that is clearly outside a pure fluid's two-phase region, or else undetermined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Phase ClearPhase(double temperature, double density, double pressure)
    {
        if (Boundary is not PureBoundary boundary || !(pressure > 0))
        {
            return Phase.Undetermined;
        }

        if (temperature >= boundary.MaxTemperature)
        {
            return pressure < boundary.MaxPressure ? Phase.Vapor : Phase.Supercritical;
        }

        Phase phase = boundary.QuickPhase(temperature, density, out double leastPressure);
        return phase != Phase.Undetermined && pressure > leastPressure ? phase : ClearPhaseNearBoundary(boundary, temperature, density);
    }

    /// <summary>Sets the phase of a homogeneous state, which is <paramref name="side"/> below the top of the boundary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AssignPhase(ref Point point, Phase side)
    {
        if (Boundary is null)
        {
            point.Phase = Surface.Model.DescribesLiquid ? Phase.Undetermined : Phase.Vapor;
        }
        else if (point.Temperature < Boundary.MaxTemperature)
        {
            point.Phase = side;
        }
        else
        {
            point.Phase = point.Pressure < Boundary.MaxPressure ? Phase.Vapor : Phase.Supercritical;
        }

        point.MayBeMetastable = Boundary is null && point.Phase == Phase.Undetermined;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Phase ClearPhaseNearBoundary(PureBoundary boundary, double temperature, double density)
    {
        if (!(temperature > 0) || boundary.AtTemperature(temperature, out Coexistence ends) != SolverStatus.Solved)
        {
            return Phase.Undetermined;
        }

        if (density > ends.LiquidDensity * (1 + ClearMargin))
        {
            return Phase.Liquid;
        }

        return density < ends.VaporDensity * (1 - ClearMargin) ? Phase.Vapor : Phase.Undetermined;
    }

    private static double RoundToTop(double value, double? top) => value > top && value <= top * (1 + RoundedTop) ? top.Value : value;

    // T and p fix a two-phase state only in a pseudo-pure fluid, whose dew pressure lies below its bubble pressure.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolverStatus AtPressure(PseudoPureBoundary curves, double temperature, double pressure, out Point point)
    {
        SolverStatus status;
        if (temperature >= curves.MaxTemperature)
        {
            status = AsPure.AtPressure(temperature, pressure, out point);
            AssignPhase(ref point, point.Phase);
            return status;
        }

        (double vaporLimit, double liquidLimit) = curves.PressureLimitsAt(temperature);
        bool liquid = pressure > liquidLimit * (1 + SaturationBand);
        if (liquid || pressure < vaporLimit * (1 - SaturationBand))
        {
            Phase side = liquid ? Phase.Liquid : Phase.Vapor;
            status = curves.OnSide(temperature, pressure, side, out point);
            point.Phase = side;
            return status;
        }

        point = default;
        if (vaporLimit == liquidLimit)
        {
            return SolverStatus.Saturated;
        }

        status = curves.AtPressure(Math.Min(pressure, curves.MaxPressure), out Coexistence ends);
        if (status == SolverStatus.Solved)
        {
            TieLine line = new(Surface, ends);
            point = line.Mix(line.QualityAt(Variable.Temperature, temperature)) with { Temperature = temperature };
        }

        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private SolverStatus CheckStability(in Point point) =>
        !point.IsUnstable && point.Pressure is >= 0 and < double.PositiveInfinity && point.Density < Surface.MaxDensity
            ? SolverStatus.Solved
            : SolverStatus.Unphysical;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolverStatus NearBoundary(double temperature, double density, out Point point)
    {
        if (Boundary is null || density == 0 || IsStableGas(temperature, density * Surface.GasConstant * temperature))
        {
            Surface.Evaluate(temperature, density, out point);
            AssignPhase(ref point, Phase.Vapor);
            if (Isotherm.IsMonotonic(Surface, temperature, 0, density))
            {
                return CheckStability(point);
            }

            return Boundary is null ? SolverStatus.NoSaturationCurve : SolverStatus.Unphysical;
        }

        SolverStatus status = Boundary.AtTemperature(temperature, out Coexistence saturated);
        if (status != SolverStatus.Solved)
        {
            point = default;
            return status;
        }

        if (density < saturated.LiquidDensity && density > saturated.VaporDensity)
        {
            TieLine line = new(Surface, saturated);
            line.Mix(line.QualityAt(Variable.Volume, 1 / density), out point);
            point.Density = density;
            return status;
        }

        // The pressure of a cold liquid is a small difference of large terms, and rounding can take it below saturation.
        Surface.Evaluate(temperature, density, out point);
        point.Phase = density > saturated.VaporDensity ? Phase.Liquid : Phase.Vapor;
        point.Pressure = point.Phase == Phase.Liquid ? Math.Max(point.Pressure, saturated.Pressure) : point.Pressure;
        return CheckStability(point);
    }
}
