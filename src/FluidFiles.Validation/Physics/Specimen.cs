using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>One equation under examination. What it cannot give is NaN, so that checks need not ask first.</summary>
/// <param name="Fluid">Holds the statements. It may differ from the evaluator's fluid in those alone.</param>
/// <param name="Index">The position of the equation.</param>
/// <param name="Evaluator">Evaluates it.</param>
internal sealed record Specimen(Fluid Fluid, int Index, Evaluator Evaluator)
{
    private const int BoilingSteps = 30;
    private const double BoilingTolerance = 1e-13;

    private static readonly Coexistence NoCoexistence = new(double.NaN, double.NaN, double.NaN, double.NaN);

    public EquationOfState Equation => Fluid.Equations[Index];

    public string Path => $"equations[{Index}]";

    /// <summary>Whether what the fluid states as a whole, and its correlations, belong to this equation.</summary>
    public bool IsMain => Index == 0;

    public HelmholtzSurface Surface => Evaluator.Surface;

    public bool DescribesLiquid => Surface.Model.DescribesLiquid;

    /// <summary>The equation's own critical point. Its enthalpy and entropy lack the reference state.</summary>
    public Point Critical => Evaluator.Diagram.Critical ?? At(double.NaN, double.NaN);

    /// <summary>The stated critical temperature, or what stands in for it. A slip in a coefficient does not move it.</summary>
    public double NominalCriticalTemperature =>
        (Equation.Stated.Critical ?? Fluid.Stated.Critical)?.Temperature is > 0 and double stated ? stated : Equation.ReducingTemperature;

    /// <summary>Null for an equation that cannot be evaluated, which its reader has reported.</summary>
    public static Specimen? Of(Fluid fluid, int index) => fluid.Equations[index]
        is not UnknownEquation and { MolarMass: > 0, GasConstant: > 0, ReducingTemperature: > 0, ReducingDensity: > 0 } equation
        && double.IsFinite(equation.MolarMass + equation.GasConstant + equation.ReducingTemperature + equation.ReducingDensity)
            ? new Specimen(fluid, index, fluid.CreateEvaluator(index))
            : null;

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
        Coexistence found = default;
        bool solved = temperature > 0 && (Equation.IsPseudoPure
            ? IsMain && Evaluator.Diagram.SaturationAtTemperature(temperature, out found) == Outcome.Solved
            : Evaluator.TrySolveSaturation(temperature, out found));
        return solved ? found : NoCoexistence;
    }

    /// <summary>Solves for the saturation temperature by Newton's method on ln p against 1/T, which is nearly a straight line.</summary>
    public double BoilingTemperature(double pressure)
    {
        double temperature = 0.8 * Critical.Temperature;
        for (int i = 0; i < BoilingSteps && Saturation(temperature) is { Pressure: > 0 } at; i++)
        {
            double step = Math.Log(at.Pressure / pressure) / (temperature * Maxwell.LogSlope(Surface, at));
            temperature /= 1 + step;
            if (Math.Abs(step) < BoilingTolerance)
            {
                return temperature;
            }
        }

        return Saturation(temperature).Pressure > 0 ? temperature : double.NaN;
    }

    /// <summary>The same equation with another ideal-gas part.</summary>
    public Specimen With(IdealGas idealGas, ReferenceState? reference)
    {
        Fluid other =
            Fluid with { ReferenceState = reference, Equations = Fluid.Equations.SetItem(Index, Equation with { IdealGas = idealGas }) };
        return new Specimen(other, Index, other.CreateEvaluator(Index));
    }
}
