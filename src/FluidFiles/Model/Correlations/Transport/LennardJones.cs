namespace FluidFiles.Model;

/// <summary>The size and the depth of the potential between two molecules, as kinetic theory uses them.</summary>
/// <param name="Sigma">σ, in m.</param>
/// <param name="EpsilonOverK">ε/k, in K.</param>
internal sealed record LennardJones(double Sigma, double EpsilonOverK) : IPart<LennardJones>
{
    /// <summary>Tc/(ε/k) in the estimate of Chung et al. (1988).</summary>
    public const double ReducedCriticalTemperature = 1.2593;

    /// <summary>σ (ρc)^(1/3) in the same estimate, in m (mol/m³)^(1/3).</summary>
    public const double ReducedDiameter = 8.09e-9;

    // The value of 2010, with which CoolProp turns σ³ into a molar volume. Today's would move the second virial term by 9e-8.
    private const double Avogadro2010 = 6.02214129e23;

    public static IEnumerable<LennardJones> Prototypes => [new(0, 0)];

    /// <summary>σ², in nm².</summary>
    public double SquareNanometres => Sigma * Sigma * 1e18;

    /// <summary>N_A σ³ in m³/mol, which reduces the second viscosity virial coefficient.</summary>
    public double MolarVolume => Avogadro2010 * Sigma * Sigma * Sigma;

    /// <summary>Estimates both from a critical temperature in K and a critical density in mol/m³.</summary>
    public static LennardJones Estimate(double temperature, double density) =>
        new(ReducedDiameter / Math.Cbrt(density), temperature / ReducedCriticalTemperature);

    public LennardJones Map(IFieldMapper fields) =>
        new(fields.Number("sigma", Sigma, Quantity.Length), fields.Number("epsilonOverK", EpsilonOverK, Quantity.Temperature));
}
