namespace FluidFiles;

/// <summary>The way from a <see cref="Fluid"/> to its correlations of vapour pressure and density.</summary>
public static class CurveEvaluation
{
    /// <summary>Prepares the fluid's correlations of vapour pressure and density for evaluation. It needs no equation of state.</summary>
    /// <param name="fluid">The fluid.</param>
    public static CurveEvaluator CreateCurveEvaluator(this Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        return new CurveEvaluator(fluid);
    }
}
