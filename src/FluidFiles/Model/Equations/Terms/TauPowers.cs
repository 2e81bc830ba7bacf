namespace FluidFiles.Model;

/// <summary>Translates between terms of α0 that both formats write in τ and the model's terms in T, keeping the digits of either.</summary>
internal static class TauPowers
{
    /// <summary>The heat capacity of n τ^t, for t other than 0 and 1: cp0/R = −n t (t − 1) Tr^t T^(−t).</summary>
    public static HeatCapacityTerm ToHeatCapacity(double n, double t, double reducingTemperature) =>
        new(n * Factor(t, reducingTemperature), -t);

    /// <summary>The n of n τ^t for the term c T^(−t).</summary>
    public static double ToCoefficient(double c, double t, double reducingTemperature)
    {
        double factor = Factor(t, reducingTemperature);
        return Decimals.Invert(n => n * factor, c, c / factor);
    }

    /// <summary>The θ in K of exp(−t τ): the round temperature that t was computed from, if there was one.</summary>
    public static double ToTheta(double t, double reducingTemperature) =>
        Decimals.Invert(theta => theta / reducingTemperature, t, t * reducingTemperature);

    /// <summary>The t of exp(−t τ) for a θ in K.</summary>
    public static double ToReducedTheta(double theta, double reducingTemperature) =>
        Decimals.Invert(t => ToTheta(t, reducingTemperature), theta, theta / reducingTemperature);

    private static double Factor(double t, double reducingTemperature) => -t * (t - 1) * Math.Pow(reducingTemperature, t);
}
