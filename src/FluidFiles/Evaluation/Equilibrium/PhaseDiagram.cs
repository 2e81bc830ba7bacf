using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>Where an equation's phases lie: its critical point and its phase boundary, or the reason that it has none.</summary>
internal sealed class PhaseDiagram
{
    /// <summary>Pressures this close to saturation, relatively, cannot be told from it.</summary>
    private const double SaturationBand = 1e-12;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public PhaseDiagram(HelmholtzSurface surface, Fluid fluid)
    {
        Surface = surface;
        if (!surface.Model.DescribesLiquid)
        {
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
        }
        else
        {
            string kind = PseudoPureBoundary.CanUse(bubble) ? dew.Kind : bubble.Kind;
            WhyNoBoundary = $"the fluid is pseudo-pure, and a bubble or dew curve of the kind '{kind}' cannot be evaluated";
        }
    }

    public HelmholtzSurface Surface { get; }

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

    /// <summary>The stable state at a temperature and a density.</summary>
    public SolverStatus AtDensity(double temperature, double density, out Point point)
    {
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
            return AtDensity(temperature, 0, out point);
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
            return InTwoPhases(Boundary, saturated, pressure, out point);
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
        SolverStatus status = Boundary is null || (side == Phase.Vapor && IsStableGas(temperature, pressure))
            ? Isotherm.OnGasBranch(Surface, temperature, pressure, out point)
            : Isotherm.OnBranch(Surface, Boundary, temperature, pressure, side, out point);
        AssignPhase(ref point, side);
        return status;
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

    // T and p fix a two-phase state only in a pseudo-pure fluid, whose dew pressure lies below its bubble pressure.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private SolverStatus InTwoPhases(PhaseBoundary boundary, in Coexistence saturated, double pressure, out Point point)
    {
        point = default;
        return saturated.DewPressure >= saturated.Pressure
            ? SolverStatus.Saturated
            : new TieLine(Surface, saturated).SolveTwoPhase(boundary, Variable.Pressure, pressure, out point);
    }

    private bool IsStableGas(double temperature, double pressure) =>
        temperature < Boundary?.MinTemperature && Trace?.IsStableGas(temperature, pressure) == true;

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
            status = new TieLine(Surface, saturated).SolveTwoPhase(Boundary, Variable.Volume, 1 / density, out point);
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
