using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Models;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The way from a <see cref="Fluid"/> to its states and to the values of its correlations.</summary>
public static class FluidEvaluation
{
    /// <summary>Prepares one of a fluid's equations for evaluation. This is quick: what takes longer waits until it is needed.</summary>
    /// <param name="fluid">The fluid. For another reference state, pass <c>fluid with { ReferenceState = ... }</c>.</param>
    /// <param name="equation">The zero-based position among <see cref="Fluid.Equations"/>. The first is the recommended one.</param>
    /// <exception cref="EvaluationException">
    /// There is no such equation, it is of a kind that is not understood, or a constant is impossible.
    /// </exception>
    public static Evaluator CreateEvaluator(this Fluid fluid, int equation = 0) => Create(fluid, equation, KernelFactory.Widest);

    /// <summary>Prepares the evaluation of a fluid's correlations. Nothing is computed or loaded before it is needed.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="options">The choice among its models, and where reference fluids are found.</param>
    /// <exception cref="ArgumentException">The fluid has no model with a chosen code. The message lists those that it has.</exception>
    public static TransportEvaluator CreateTransportEvaluator(this Fluid fluid, TransportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new TransportEvaluator(fluid, options ?? new TransportOptions());
    }

    /// <summary>Prepares the fluid's correlations of vapour pressure and density for evaluation. It needs no equation of state.</summary>
    /// <param name="fluid">The fluid.</param>
    public static CurveEvaluator CreateCurveEvaluator(this Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new CurveEvaluator(fluid);
    }

    /// <summary>Prepares the evaluation of any property of a fluid by name, from its equation of state and its correlations.</summary>
    /// <param name="fluid">The fluid. It needs no equation of state.</param>
    /// <param name="options">The equation, the choice among transport models, and where reference fluids are found.</param>
    /// <exception cref="ArgumentException">The fluid has no model with a chosen code. The message lists those that it has.</exception>
    /// <exception cref="EvaluationException">The chosen equation does not exist or cannot be evaluated.</exception>
    public static PropertyEvaluator CreatePropertyEvaluator(this Fluid fluid, TransportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        options ??= new TransportOptions();
        bool hasCorrelationsOnly = fluid.Equations.Count == 0 && options.Equation == 0;
        return new PropertyEvaluator(fluid, hasCorrelationsOnly ? null : fluid.CreateEvaluator(options.Equation), options);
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
