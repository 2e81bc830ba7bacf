using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Models;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The way from a <see cref="Fluid"/> to its states and to the values of its correlations.</summary>
public static partial class FluidEvaluation
{
    /// <summary>Prepares one of a fluid's equations for evaluation. This is quick: what takes longer waits until it is needed.</summary>
    /// <param name="fluid">The fluid. For another reference state, pass <c>fluid with { ReferenceState = ... }</c>.</param>
    /// <param name="equation">The zero-based position among <see cref="Fluid.Equations"/>. The first is the recommended one.</param>
    /// <exception cref="EvaluationException">
    /// There is no such equation, it is of a kind that is not understood, or a constant is impossible.
    /// </exception>
    public static Evaluator CreateEvaluator(this Fluid fluid, int equation = 0) => Create(fluid, equation, KernelFactory.Widest);

    /// <summary>Prepares the fluid's correlations of vapour pressure and density for evaluation. It needs no equation of state.</summary>
    /// <param name="fluid">The fluid.</param>
    public static CurveEvaluator CreateCurveEvaluator(this Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new CurveEvaluator(fluid);
    }

    /// <summary>The kind of failure behind the reason that a <c>Try</c> method gave, as the throwing form would report it.</summary>
    /// <param name="reason">The reason.</param>
    /// <returns>The kind, or null for a diagnostic that is no error of evaluation.</returns>
    public static EvaluationFailure? GetFailure(this Diagnostic reason)
    {
        ArgumentNullException.ThrowIfNull(reason);
        return FailureCodes.Find(reason);
    }

    internal static Evaluator Create(Fluid fluid, int index, KernelFactory kernels)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        if (index < 0 || index >= fluid.Equations.Count)
        {
            throw new EvaluationException(EvaluationFaults.NoEquation(fluid, index));
        }

        EquationOfState equation = fluid.Equations[index];
        if (equation is UnknownEquation)
        {
            throw new EvaluationException(EvaluationFaults.NotUnderstood(equation, index));
        }

        ResidualModel model = ResidualModels.Create(equation, kernels);
        Require(equation.MolarMass, "molar mass");
        Require(equation.GasConstant, "gas constant");
        Require(equation.ReducingTemperature, "reducing temperature");
        Require(equation.ReducingDensity, "reducing density");
        return new Evaluator(fluid, equation, model, kernels);
    }

    private static void Require(double constant, string name)
    {
        if (constant is not (> 0 and < double.PositiveInfinity))
        {
            throw new EvaluationException(EvaluationFaults.ImpossibleConstant(name, constant));
        }
    }
}
