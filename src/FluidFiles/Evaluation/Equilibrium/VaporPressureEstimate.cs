namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>Roughly where the gas of an equation for the vapour only would condense.</summary>
/// <remarks>
/// The file's own vapour pressure is used if it has one. Otherwise the equation's critical point is, with the slope of its critical
/// isochore, which is that of the vapour pressure there. Riedel's vapour-pressure equation of 1954 needs no more:
/// ln(p/pc) = α ln Tr + K (α − α₀) (35 − 36/Tr − 42 ln Tr + Tr⁶), with α = d ln p/d ln T at the critical point.
/// </remarks>
internal sealed class VaporPressureEstimate
{
    // Riedel's K and α₀.
    private const double RiedelFactor = 0.0838;
    private const double RiedelOffset = 3.758;

    private readonly Correlation? stated;
    private readonly Point critical;

    public VaporPressureEstimate(HelmholtzSurface surface, Fluid fluid)
    {
        Correlation? curve = fluid.Recommended(CorrelatedProperty.VaporPressure);
        stated = curve is not null && PseudoPureBoundary.CanUse(curve) ? curve : null;

        // Such an equation is built on its critical point. A search would find a false one among its dense roots.
        StatedState? point = surface.Equation.Stated.Critical;
        critical = surface.At(point?.Temperature ?? surface.ReducingTemperature, point?.Density ?? surface.ReducingDensity);
    }

    /// <summary>In Pa; NaN above the critical temperature.</summary>
    public double At(double temperature)
    {
        double reduced = temperature / critical.Temperature;
        if (reduced >= 1)
        {
            return double.NaN;
        }

        if (stated is not null)
        {
            return CurveEvaluator.ValueOf(stated, temperature);
        }

        double alpha = critical.ThermalPressure / (1 + critical.A01);
        double log = Math.Log(reduced);
        double shape = 35 - (36 / reduced) - (42 * log) + Math.Pow(reduced, 6);
        return critical.Pressure * Math.Exp((alpha * log) + (RiedelFactor * (alpha - RiedelOffset) * shape));
    }
}
