namespace FluidFiles.Model;

/// <summary>The background conductivity of helium by Hands and Arp, Cryogenics 21, 697 (1981), in K, kg/m³ and W/(m K).</summary>
internal static class Helium
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.004002602;

    /// <summary>The density in kg/m³ at which the logarithm of <see cref="Logarithmic"/> vanishes.</summary>
    public const double LogarithmicDensity = 68;

    /// <summary>The dilute gas is this power of T times the exponential of <see cref="DiluteExponent"/>.</summary>
    public static Monomial DilutePower { get; } = new(2.7870034e-3, 0.7034007057);

    public static ValueList<Monomial> DiluteExponent { get; } =
        [new(3.739232544, -1), new(-26.20316969, -2), new(59.82252246, -3), new(-49.26397634, -4)];

    /// <summary>The terms in ∛T and the density.</summary>
    public static ValueList<DensityTerm> Polynomial { get; } =
    [
        new(1.86297053e-4, 0, 1), new(-7.275964435e-7, 3, 1), new(-1.427549651e-4, 1, 1), new(3.290833592e-5, 2, 1),
        new(-5.213335363e-8, 0, 3), new(4.492659933e-8, 1, 3), new(-5.924416513e-9, 2, 3),
    ];

    /// <summary>The terms in ∛T and the density that are multiplied by the logarithm of the density.</summary>
    public static ValueList<DensityTerm> Logarithmic { get; } =
        [new(7.087321137e-6, 0, 2), new(-6.013335678e-6, 1, 2), new(8.067145814e-7, 2, 2), new(3.995125013e-7, -3, 2)];
}
