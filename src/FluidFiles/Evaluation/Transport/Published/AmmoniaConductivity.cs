namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// The critical enhancement of ammonia by Tufeu, Ivanov, Garrabos and Le Neindre, Ber. Bunsenges. Phys. Chem. 88, 422 (1984).
/// </summary>
internal static class AmmoniaConductivity
{
    // In K and kg/m³.
    private const double CriticalTemperature = 405.4;
    private const double CriticalMassDensity = 235;

    // The value of 2006 in J/K, with which CoolProp evaluates it. Today's would move the enhancement by 1e-6.
    private const double Boltzmann2006 = 1.3806504e-23;

    /// <summary>λc in W/(m K), at a mass density in kg/m³. It has a pole at the critical temperature, whatever the density.</summary>
    public static double Enhancement(double temperature, double massDensity)
    {
        // The peak lies at one reduced density, and below another the enhancement falls with the square of the density.
        const double Peak = 0.96, Thin = 0.6;
        double distance = Math.Abs((temperature / CriticalTemperature) - 1);
        double delta = massDensity / CriticalMassDensity;
        double width = 0.61 + (16.5 * Math.Log(distance) / CriticalMassDensity);
        double shape = 1 / (1 + Math.Pow((Math.Max(delta, Thin) - Peak) / width, 2));
        double thinning = Math.Pow(Math.Min(1, delta / Thin), 2);
        return OnCriticalIsochore(temperature, distance) * Math.Exp(-36 * distance * distance) * shape * thinning;
    }

    // Λ k T² (∂p/∂T)² κ/(6π η ξ), with a power law and its first correction for each of κ and ξ.
    private static double OnCriticalIsochore(double temperature, double distance)
    {
        const double Lambda = 1.2, Nu = 0.63, Gamma = 1.24;
        double root = Math.Sqrt(distance);
        double length = 1.34e-10 * (1 + root) / Math.Pow(distance, Nu);
        double compressibility = 0.423e-8 * (1 + (root / 0.7)) / Math.Pow(distance, Gamma);
        double viscosity = 2.6e-5 + (1.6e-5 * distance);
        double slope = 2.18e5 - (0.12e5 * Math.Exp(-17.8 * distance));
        return Lambda * Boltzmann2006 * Math.Pow(temperature * slope, 2) * compressibility / (6 * Math.PI * viscosity * length);
    }
}
