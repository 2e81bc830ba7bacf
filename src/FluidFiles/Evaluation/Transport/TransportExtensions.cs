namespace FluidFiles;

/// <summary>The way from a fluid to its transport properties.</summary>
public static class TransportExtensions
{
    /// <summary>Prepares the evaluation of a fluid's correlations. Nothing is computed or loaded before it is needed.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="options">The choice among its models, and where reference fluids are found.</param>
    /// <exception cref="ArgumentException">The fluid has no model with a chosen code. The message lists those that it has.</exception>
    public static TransportEvaluator CreateTransportEvaluator(this Fluid fluid, TransportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new TransportEvaluator(fluid, options ?? new TransportOptions());
    }
}
