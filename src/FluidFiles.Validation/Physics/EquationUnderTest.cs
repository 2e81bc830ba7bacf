using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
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

    public EquationOfState Equation => Fluid.Equations[Index];

    public string Path => $"equations[{Index}]";

    /// <summary>Whether the values stated for the fluid as a whole, and its correlations, belong to this equation.</summary>
    public bool IsMain => Index == 0;

    public HelmholtzSurface Surface => Evaluator.Surface;

    public bool DescribesLiquid => Surface.Model.DescribesLiquid;

    /// <summary>The equation's own critical point. Its enthalpy and entropy lack the reference state.</summary>
    public Point Critical => Evaluator.Diagram.Critical ?? At(double.NaN, double.NaN);

    /// <summary>The critical point that the file gives for the equation, or else for the fluid.</summary>
    public StatedState? StatedCritical => Equation.Stated.Critical ?? Fluid.Stated.Critical;

    /// <summary>The stated critical temperature, or else the reducing one. A typo in a coefficient does not move it.</summary>
    public double NominalCriticalTemperature =>
        StatedCritical?.Temperature is > 0 and double stated ? stated : Equation.ReducingTemperature;

    /// <summary>In K, if the file gives it.</summary>
    public double? TripleTemperature => Fluid.TriplePoint(Equation)?.Temperature;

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
        return point with { Enthalpy = point.Enthalpy + Evaluator.Offsets.Enthalpy, Entropy = point.Entropy + Evaluator.Offsets.Entropy };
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

        Coexistence phases;
        bool isSolved = Equation.IsPseudoPure
            ? Evaluator.Diagram.SaturationAtTemperature(temperature, out phases) == SolverStatus.Solved
            : Evaluator.TrySolveSaturation(temperature, out phases);
        return isSolved ? phases : NoCoexistence;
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
        // Saturation states do not depend on the ideal gas, so the curve that has been traced serves. Tracing it is most of the work.
        Evaluator other = WithIdealGas(idealGas, reference).Evaluator;
        Evaluator ofPhases = reference.Datum is null ? Evaluator : other;
        Offsets offsets = ReferenceSolver.Solve(reference, other.Surface, () => ofPhases.Diagram);
        double r = Equation.GasConstant;
        return offsets.Exist
            ? new IntegrationConstants(-offsets.Entropy / r, offsets.Enthalpy / (r * Equation.ReducingTemperature))
            : new IntegrationConstants(double.NaN, double.NaN);
    }

    /// <summary>The same equation with another ideal-gas part and reference state.</summary>
    public EquationUnderTest WithIdealGas(IdealGas idealGas, ReferenceState? reference)
    {
        Fluid other =
            Fluid with { ReferenceState = reference, Equations = Fluid.Equations.SetItem(Index, Equation with { IdealGas = idealGas }) };
        return new EquationUnderTest(other, Index, other.CreateEvaluator(Index));
    }
}
