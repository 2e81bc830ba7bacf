using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>One equation that is being checked. What it cannot compute is NaN, so that checks need not ask first.</summary>
/// <param name="Fluid">Holds the stated values. It may differ from the evaluator's fluid in those alone.</param>
/// <param name="Index">The position of the equation.</param>
/// <param name="Evaluator">Evaluates it.</param>
internal sealed record EquationUnderTest(Fluid Fluid, int Index, Evaluator Evaluator)
{
    private const int BoilingSteps = 30;
    private const double BoilingTolerance = 1e-13;

    // T/Tc at which the search for a boiling point starts. It is above the triple point of every common fluid.
    private const double BoilingStart = 0.8;

    private static readonly Coexistence NoCoexistence = new(double.NaN, double.NaN, double.NaN, double.NaN);

    private Offsets? offsets;

    public EquationOfState Equation => Fluid.Equations[Index];

    public string Path => $"equations[{Index}]";

    /// <summary>Whether the values stated for the fluid as a whole, and its correlations, belong to this equation.</summary>
    public bool IsMain => Index == 0;

    public HelmholtzSurface Surface => Evaluator.Surface;

    public bool DescribesLiquid => Surface.Model.DescribesLiquid;

    /// <summary>Where the phases lie. Its caloric properties may be those of another ideal gas, and are not to be used.</summary>
    public PhaseDiagram Diagram => OfPhases.Diagram;

    /// <summary>What the reference state adds to each enthalpy and entropy.</summary>
    public Offsets Offsets => offsets ??= SolveReferenceState();

    /// <summary>The equation's own critical point, from the <see cref="Diagram"/>.</summary>
    public Point Critical => Diagram.Critical ?? At(double.NaN, double.NaN);

    /// <summary>The critical point that the file gives for the equation, or else for the fluid.</summary>
    public StatedState? StatedCritical => Equation.Stated.Critical ?? Fluid.Stated.Critical;

    /// <summary>The stated critical temperature, or else the reducing one. A typo in a coefficient does not move it.</summary>
    public double NominalCriticalTemperature =>
        StatedCritical?.Temperature is > 0 and double stated ? stated : Equation.ReducingTemperature;

    /// <summary>In K, if the file gives it.</summary>
    public double? TripleTemperature => Fluid.TriplePoint(Equation)?.Temperature;

    // Finding the phases is most of the work of checking. They do not depend on the ideal gas, so variants in that share these two.
    private Evaluator OfPhases { get; init; } = Evaluator;

    private Dictionary<double, Coexistence> Saturations { get; init; } = [];

    /// <summary>Null for an equation that cannot be evaluated, which its reader has reported.</summary>
    public static EquationUnderTest? Of(Fluid fluid, int index)
    {
        EquationOfState equation = fluid.Equations[index];
        bool arePositive = equation is { MolarMass: > 0, GasConstant: > 0, ReducingTemperature: > 0, ReducingDensity: > 0 };
        bool areFinite =
            double.IsFinite(equation.MolarMass + equation.GasConstant + equation.ReducingTemperature + equation.ReducingDensity);
        if (equation is UnknownEquation || !arePositive || !areFinite)
        {
            return null;
        }

        return new EquationUnderTest(fluid, index, fluid.CreateEvaluator(index));
    }

    /// <summary>As <see cref="Of"/> for a variant of the fluid. If only its ideal gas differs, it takes over the phases.</summary>
    public EquationUnderTest? ForVariant(Fluid variant)
    {
        EquationOfState edited = variant.Equations[Index];
        EquationOfState withOwnGas = edited with { IdealGas = Equation.IdealGas, RestatedIdealGas = Equation.RestatedIdealGas };
        bool hasSamePhases = withOwnGas == Equation && variant with { Equations = Fluid.Equations } == Fluid;
        return hasSamePhases ? WithSamePhases(variant) : Of(variant, Index);
    }

    /// <summary>A value stated for the equation or, if it is the main one, for the fluid, with the path of its record.</summary>
    public (string Path, double Value)? FindStated(Func<StatedValues, double?> select)
    {
        if (select(Equation.Stated) is { } own)
        {
            return ($"{Path}.stated", own);
        }

        return IsMain && select(Fluid.Stated) is { } shared ? ("stated", shared) : null;
    }

    /// <summary>The homogeneous fluid, with the reference state applied.</summary>
    public Point At(double temperature, double density)
    {
        Point point = Surface.At(temperature, density);
        return point with { Enthalpy = point.Enthalpy + Offsets.Enthalpy, Entropy = point.Entropy + Offsets.Entropy };
    }

    /// <summary>cp0/R.</summary>
    public double IdealHeatCapacity(double temperature) => Surface.At(temperature, 0).ReducedCp;

    public Coexistence Saturation(double temperature)
    {
        // A pseudo-pure fluid's boundary is given by its bubble and dew curves, which belong to the main equation.
        if (temperature is not > 0 || (Equation.IsPseudoPure && !IsMain))
        {
            return NoCoexistence;
        }

        if (!Saturations.TryGetValue(temperature, out Coexistence phases))
        {
            phases = SolveSaturation(temperature);
            Saturations.Add(temperature, phases);
        }

        return phases;
    }

    /// <summary>Solves for the saturation temperature by Newton's method on ln p against 1/T, which is nearly a straight line.</summary>
    public double BoilingTemperature(double pressure)
    {
        double temperature = BoilingStart * Critical.Temperature;
        for (int i = 0; i < BoilingSteps; i++)
        {
            Coexistence phases = Saturation(temperature);
            if (phases.Pressure is not > 0)
            {
                return double.NaN;
            }

            double step = Math.Log(phases.Pressure / pressure) / (temperature * Maxwell.LogSlope(Surface, phases));
            temperature /= 1 + step;
            if (Math.Abs(step) < BoilingTolerance)
            {
                return temperature;
            }
        }

        return Saturation(temperature).Pressure > 0 ? temperature : double.NaN;
    }

    /// <summary>The integration constants with which an ideal-gas part meets a reference state. NaN if it cannot be met.</summary>
    public IntegrationConstants ConstantsFor(IdealGas idealGas, ReferenceState reference)
    {
        Offsets needed = WithIdealGas(idealGas, reference).Offsets;
        double r = Equation.GasConstant;
        return needed.Exist
            ? new IntegrationConstants(-needed.Entropy / r, needed.Enthalpy / (r * Equation.ReducingTemperature))
            : new IntegrationConstants(double.NaN, double.NaN);
    }

    /// <summary>The same equation with another ideal-gas part and reference state.</summary>
    public EquationUnderTest WithIdealGas(IdealGas idealGas, ReferenceState? reference)
    {
        Fluid other =
            Fluid with { ReferenceState = reference, Equations = Fluid.Equations.SetItem(Index, Equation with { IdealGas = idealGas }) };
        return WithSamePhases(other);
    }

    private EquationUnderTest WithSamePhases(Fluid variant)
    {
        Evaluator evaluator = new(variant, variant.Equations[Index], Surface.Model, KernelFactory.Widest);
        return new EquationUnderTest(variant, Index, evaluator) { OfPhases = OfPhases, Saturations = Saturations };
    }

    private Coexistence SolveSaturation(double temperature)
    {
        Coexistence phases;
        bool isSolved = Equation.IsPseudoPure
            ? Diagram.SaturationAtTemperature(temperature, out phases) == SolverStatus.Solved
            : OfPhases.TrySolveSaturation(temperature, out phases);
        return isSolved ? phases : NoCoexistence;
    }

    // The solver takes only densities from the diagram for a saturated liquid, but a whole state for a datum.
    private Offsets SolveReferenceState() => Fluid.ReferenceState is { Datum: null } saturated
        ? ReferenceSolver.Solve(saturated, Surface, () => Diagram)
        : Evaluator.Offsets;
}
