namespace FluidFiles;

// These evaluators may have to load a reference fluid, so they are created here, above the layer of evaluation, which knows no files.
public static partial class FluidEvaluation
{
    /// <summary>Prepares the evaluation of a fluid's correlations. Nothing is computed or loaded before it is needed.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="options">The choice among its models, and where reference fluids are found.</param>
    /// <exception cref="ArgumentException">The fluid has no model with a chosen code. The message lists those that it has.</exception>
    public static TransportEvaluator CreateTransportEvaluator(this Fluid fluid, TransportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new TransportEvaluator(fluid, WithDefaults(options));
    }

    /// <summary>Prepares the evaluation of any property of a fluid by name, from its equation of state and its correlations.</summary>
    /// <param name="fluid">The fluid. It needs no equation of state.</param>
    /// <param name="options">The equation, the choice among transport models, and where reference fluids are found.</param>
    /// <exception cref="ArgumentException">The fluid has no model with a chosen code. The message lists those that it has.</exception>
    /// <exception cref="EvaluationException">The chosen equation does not exist or cannot be evaluated.</exception>
    public static PropertyEvaluator CreatePropertyEvaluator(this Fluid fluid, TransportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        options = WithDefaults(options);
        bool hasCorrelationsOnly = fluid.Equations.Count == 0 && options.Equation == 0;
        return new PropertyEvaluator(fluid, hasCorrelationsOnly ? null : fluid.CreateEvaluator(options.Equation), options);
    }

    private static TransportOptions WithDefaults(TransportOptions? options) =>
        (options ?? new TransportOptions()) with { ReferenceFluids = options?.ReferenceFluids ?? new FluidLibrary() };
}
