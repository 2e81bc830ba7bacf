namespace FluidFiles.Model;

/// <summary>
/// The correlations of hydrocarbons that CoolProp has built in, although they are sums of terms. Those that are published for a mass
/// density take the molar mass, in kg/mol.
/// </summary>
internal static class Hydrocarbons
{
    private const double MicropascalSecond = 1e-6;

    /// <summary>1/Ω in T/(ε/k), which Friend, Ely and Ingham use for methane (1989) and ethane (1991).</summary>
    public static ValueList<Monomial> ReciprocalCollisionIntegral { get; } =
    [
        .. new[]
        {
            -3.0328138281, 16.918880086, -37.189364917, 41.288861858, -24.61592114, 8.9488430959, -1.8739245042, 0.2096610139,
            -9.6570437074e-3,
        }.Select((n, i) => new Monomial(n, (i - 3) / 3.0)),
    ];

    /// <summary>Friend, Ingham and Ely, J. Phys. Chem. Ref. Data 20, 275 (1991).</summary>
    public static FittedDiluteViscosity EthaneDilute { get; } = new()
    {
        Series = new()
        {
            Scale = 12.0085e-6,
            ReducingTemperature = 245,
            Terms = [.. ReciprocalCollisionIntegral.Select(term => term with { T = term.T + 0.5 })],
        },
    };

    /// <inheritdoc cref="EthaneDilute"/>
    public static RationalViscosity EthaneResidual { get; } = new()
    {
        Scale = 15.977e-6,
        ReducingTemperature = 305.33,
        ReducingDensity = 6870,
        Numerator =
        [
            new(0.47177003, 0, 1), new(-0.23950311, -1, 1), new(0.39808301, 0, 2), new(-0.27343335, -1, 2), new(0.3519226, -1.5, 2),
            new(-0.21101308, 0, 3), new(-0.00478579, -2, 3), new(0.07378129, 0, 4), new(-0.030435255, -1, 4),
        ],
        Denominator = [new(1, 0, 0), new(-0.30435286, 0, 1), new(0.001215675, -1, 1)],
    };

    /// <summary>Tariq, Jusoh, Riesco and Vesovic, J. Phys. Chem. Ref. Data 43, 033101 (2014).</summary>
    public static CrossSectionViscosity CyclohexaneDilute { get; } = ExponentialCrossSection(0.19592e-6, -1.5093, 364.87, -39537);

    /// <summary>Cao, Meng, Wu and Vesovic, J. Phys. Chem. Ref. Data 45, 013103 (2016).</summary>
    public static AdditiveViscosity MetaXylene { get; } = Xylene(0.22115e-6, 616.89, 2665, WithLeadingFactor(
        new(-0.26895, 0, 6.8), new(0.320971, -0.3, 6.8), new(-0.0290018, 0, 3.3), new(1.72866e-10, -3.2, 22), new(14.7728, 0, 1.6),
        new(-18.9852, 1, 0.6), new(17.1128, 0, 0.4)));

    /// <summary>Cao, Meng, Wu and Vesovic, J. Phys. Chem. Ref. Data 45, 023102 (2016).</summary>
    public static AdditiveViscosity OrthoXylene { get; } = Xylene(0.22225e-6, 630.259, 2684.5, WithLeadingFactor(
        new(-2.05581e-3, 0, 10.3), new(2.65651e-3, -0.8, 10.3), new(2.38762, 0, 3.3), new(1.77616e-12, -4.4, 25), new(10.4497, 0, 1.7),
        new(-18.2446, 1, 0.7), new(15.9587, 0, 0.4)));

    /// <summary>Balogun, Riesco and Vesovic, J. Phys. Chem. Ref. Data 44, 013103 (2015), whose leading factor has no √x.</summary>
    public static AdditiveViscosity ParaXylene { get; } = Xylene(0.22005e-6, 616.168, 2693.92, Product(
        [new(1, 0, 2.0 / 3)],
        [
            new(122.919, 0, 1.5), new(-282.329, 0, 2), new(279.348, 0, 3), new(-146.776, 0, 4), new(28.361, 0, 5), new(-0.004585, 0, 11),
            new(15.337, -0.5, 1.5), new(-0.0004382, -0.5, 11), new(0.00002307, -0.5, 15),
        ]));

    /// <summary>
    /// The dilute conductivity that goes with <see cref="EthaneDilute"/>. CoolProp scales cv0 by the square of the ratio of the paper's
    /// critical temperature to the equation's reducing temperature, which the paper does not.
    /// </summary>
    public static DiluteConductivity EthaneConductivity(double reducingTemperature) => new()
    {
        Scale = 0.276505e-3,
        ReducingTemperature = EthaneDilute.Series.ReducingTemperature,
        Terms =
        [
            new(ConductivityRole.Power, 1.7104147),
            new(ConductivityRole.Power, -0.6936482, -1),
            new(ConductivityRole.ScaledEucken, Math.Pow(EthaneResidual.ReducingTemperature / reducingTemperature, 2)),
        ],
    };

    /// <summary>Avgeri, Assael, Huber and Perkins, J. Phys. Chem. Ref. Data 43, 033103 (2014).</summary>
    public static RationalViscosity Benzene(double molarMass) => Dense(
        562.02,
        304.792 / molarMass,
        [new(-9.98945, 0, 2)],
        new Ratio([new(86.0626, 0, 1)], [new(2.74872, 0, 0), new(1.1113, 1, 0), new(-1, 0, 1)])
            .Plus(new Ratio([new(-134.133, 0, 1), new(-352.473, 0, 2)], [new(6.60989, 0, 0), new(88.4174, 0, 2)])));

    /// <summary>Avgeri, Assael, Huber and Perkins, J. Phys. Chem. Ref. Data 44, 033101 (2015).</summary>
    public static RationalViscosity Toluene(double molarMass) => Dense(
        591.75,
        291.987 / molarMass,
        [new(19.919216, -1, 1), new(-2.6557905, -1, 4), new(-10.113817, 0, 1)],
        new Ratio([new(-135.904211, 0, 3)], [new(1, 0, 2), new(-7.9962719, 0, 0), new(-11.014795, 1, 0)]));

    /// <summary>Michailidou, Assael, Huber and Perkins, J. Phys. Chem. Ref. Data 42, 033104 (2013).</summary>
    public static RationalViscosity Hexane(double molarMass) => Dense(
        507.82,
        233.182 / molarMass,
        [new(2.53402335, -1, 0)],
        new Ratio([new(-9.724061002, 0, 0)], [new(0.469437316, 0, 0), new(1, 1, 0), new(158.5571631, 0, 2)]).Plus(new Ratio(
            [new(72.42916856, 0, 0), new(72.42916856, 0, 1)],
            [new(10.60751253, 0, 0), new(8.628373915, 1, 0), new(-6.61346441, 0, 1), new(1, 0, 2), new(-2.212724566, 1, 1)])));

    /// <summary>Michailidou, Assael, Huber, Abdulagatov and Perkins, J. Phys. Chem. Ref. Data 43, 023103 (2014).</summary>
    public static RationalViscosity Heptane(double molarMass) => Dense(
        540.13,
        232 / molarMass,
        [new(22.15, 0, 1), new(-15.0087, 0, 2), new(3.71791, 0, 3)],
        new Ratio([new(77.72818, 0, 1)], [new(9.73449, 0, 0), new(9.519, 1, 0), new(-6.34076, 0, 1), new(1, 0, 2), new(-2.51909, 1, 1)]));

    // C √T/exp(a + b/T + c/T²).
    private static CrossSectionViscosity ExponentialCrossSection(double coefficient, double a, double b, double c) => new()
    {
        Coefficient = coefficient,
        CrossSection = new() { Terms = [new(a, 0), new(b, -1), new(c, -2)] },
        IsLogarithmic = true,
    };

    // The three isomers share their cross section and their first correction for density.
    private static AdditiveViscosity Xylene(double coefficient, double temperature, double density, ValueList<DensityTerm> terms) => new()
    {
        Property = CorrelatedProperty.Viscosity,
        Dilute = ExponentialCrossSection(coefficient, -1.4933, 473.2, -57033),
        InitialDensity = new()
        {
            Scale = MicropascalSecond,
            ReducingDensity = 1000,
            Terms = [new(13.2814, 0, 1), new(-10862.4, -1, 1), new(1664060, -2, 1)],
        },
        Residual = new RationalViscosity
        {
            Scale = MicropascalSecond,
            ReducingTemperature = temperature,
            ReducingDensity = density,
            Terms = terms,
        },
    };

    private static RationalViscosity Dense(double temperature, double density, ValueList<DensityTerm> terms, Ratio ratio) => new()
    {
        Scale = MicropascalSecond,
        ReducingTemperature = temperature,
        ReducingDensity = density,
        Terms = WithLeadingFactor(terms),
        Numerator = WithLeadingFactor(ratio.Numerator),
        Denominator = ratio.Denominator,
    };

    // The papers take the factor √x δ^(2/3) of hard spheres out of their sums.
    private static ValueList<DensityTerm> WithLeadingFactor(params ValueList<DensityTerm> terms) => Product([new(1, 0.5, 2.0 / 3)], terms);

    private static ValueList<DensityTerm> Product(ValueList<DensityTerm> left, ValueList<DensityTerm> right) =>
        Collected(left.SelectMany(a => right.Select(b => new DensityTerm(a.N * b.N, a.T + b.T, a.D + b.D))));

    private static ValueList<DensityTerm> Collected(IEnumerable<DensityTerm> terms) =>
        [.. terms.GroupBy(term => term with { N = 0 }).Select(like => like.Key with { N = like.Sum(term => term.N) })];

    private sealed record Ratio(ValueList<DensityTerm> Numerator, ValueList<DensityTerm> Denominator)
    {
        // The model and an FLD block hold one ratio, so two are brought to a common denominator.
        public Ratio Plus(Ratio other) => new(
            Collected([.. Product(Numerator, other.Denominator), .. Product(other.Numerator, Denominator)]),
            Product(Denominator, other.Denominator));
    }
}
