namespace FluidFiles.Model;

/// <summary>The constants of the rate theory that serves both properties of R23, in mol/L, J/mol, and µPa s or mW/(m K).</summary>
/// <param name="LimitingDensity">ρL.</param>
/// <param name="Exponent">C1, which weighs the gas against the liquid.</param>
/// <param name="Amplitude">C2, of the liquid.</param>
/// <param name="Activation">ΔG*.</param>
/// <param name="Peak">The enhancement at the critical point.</param>
internal sealed record RateTheory(double LimitingDensity, double Exponent, double Amplitude, double Activation, double Peak);

/// <summary>The viscosity and the conductivity of R23 by Shan, Penoncello and Jacobsen, ASHRAE Trans. 106, 757 (2000).</summary>
internal static class Refrigerant23
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.070014;

    /// <summary>In K.</summary>
    public const double CriticalTemperature = 299.2793;

    /// <summary>In mol/m³.</summary>
    public const double CriticalDensity = 7511.4;

    public static LennardJones Potential { get; } = new(0.4278e-9, 243.91);

    public static CollisionIntegral CollisionIntegral { get; } = new()
    {
        Terms = [new(0.4425728, 0), new(-0.5138403, 1), new(0.1547566, 2), new(-0.02821844, 3), new(0.001578286, 4)],
    };

    /// <summary>The conductivity of the dilute gas in mW/(m K), with T in K.</summary>
    public static ValueList<Monomial> DiluteConductivity { get; } = [new(-2.537, 0), new(0.05366, 1)];

    public static RateTheory Viscosity { get; } = new(32.174, 1.3163, 0.1832, 771.23, 3.967);

    public static RateTheory Conductivity { get; } = new(68.345, 0.94215, 0.14914, 2508.58, 25);
}
