namespace FluidFiles.Model;

/// <summary>
/// The background of an international formulation for water: Scale · √x/Σ n x^−t · exp[δ Σ n (1/x − 1)^t (δ − 1)^d], with x = T/Tr
/// and δ the mass density over ρr.
/// </summary>
/// <param name="Scale">In Pa s or W/(m K).</param>
/// <param name="ReducingTemperature">Tr, in K.</param>
/// <param name="ReducingMassDensity">ρr, in kg/m³.</param>
/// <param name="Dilute">The first sum.</param>
/// <param name="Residual">The second sum.</param>
internal sealed record WaterSeries(
    double Scale, double ReducingTemperature, double ReducingMassDensity, ValueList<Monomial> Dilute, ValueList<DensityTerm> Residual)
{
    // The second sum, with a row for each power of δ − 1 and a column for each power of 1/x − 1.
    private readonly ValueList<double>[] table =
    [
        .. Enumerable.Range(0, (int)Residual.Max(term => term.D) + 1).Select(d => (ValueList<double>)
        [
            .. Enumerable.Range(0, (int)Residual.Max(term => term.T) + 1)
                .Select(t => Residual.Where(term => term.T == t && term.D == d).Sum(term => term.N)),
        ]),
    ];

    /// <summary>δ at a density in mol/m³.</summary>
    public double Reduce(double density) => density * Water.MolarMass / ReducingMassDensity;

    /// <summary>The value at zero density.</summary>
    public double DiluteAt(double temperature) => DiluteAtReduced(ReducingTemperature / temperature);

    /// <summary>The value over that at zero density.</summary>
    public double OverDiluteGas(double temperature, double density) => Factor(ReducingTemperature / temperature, Reduce(density));

    /// <summary>The value at 1/x and δ.</summary>
    public double AtReduced(double inverse, double delta) => DiluteAtReduced(inverse) * Factor(inverse, delta);

    private double DiluteAtReduced(double inverse) => Scale / (Math.Sqrt(inverse) * Monomial.Sum(Dilute, inverse));

    private double Factor(double inverse, double delta)
    {
        double sum = 0;
        for (int d = table.Length - 1; d >= 0; d--)
        {
            sum = (sum * (delta - 1)) + PowerSeries.At(table[d], inverse - 1).Value;
        }

        return Math.Exp(delta * sum);
    }
}

/// <summary>The published constants of the correlations for ordinary water that other programs have built in.</summary>
internal static class Water
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.018015268;

    private const double CriticalTemperature = 647.096;
    private const double CriticalMassDensity = 322;

    /// <summary>The enhancement of the conductivity of 2011. The viscosity of 2008 shares its correlation length.</summary>
    public static CrossoverEnhancement Crossover { get; } = new()
    {
        CriticalPressure = 22.064e6,
        CriticalDensity = CriticalMassDensity / MolarMass,
        ReferenceTemperature = 970.644,
        R0 = 1.01,
        LengthAmplitude = 0.13e-9,
        SusceptibilityAmplitude = 0.06,
        CutoffLength = 0.4e-9,
        Z = 0.068,
    };

    /// <summary>Ices Ih, III, V, VI and VII: Wagner, Riethmann, Feistel and Harvey, J. Phys. Chem. Ref. Data 40, 043103 (2011).</summary>
    public static ValueList<BoundarySegment> MeltingSegments { get; } =
    [
        Ice(273.16, 251.165, 611.657, BoundaryTerm.One, Simon(-1195393.37, 3), Simon(-80818.3159, 25.75), Simon(-3338.2686, 103.75)),
        Ice(251.165, 256.164, 208.566e6, BoundaryTerm.One, Simon(0.299948, 60)),
        Ice(256.164, 273.31, 350.1e6, BoundaryTerm.One, Simon(1.18721, 8)),
        Ice(273.31, 355, 632.4e6, BoundaryTerm.One, Simon(1.07476, 4.6)),
        Ice(355, 715, 2216e6, Simon(-1.73683, -1), Simon(0.0544606, 5), Simon(-0.806106e-7, 22)) with { Form = BoundaryForm.Exponential },
    ];

    private static WaterSeries Viscosity2008 { get; } = new(1e-4, CriticalTemperature, CriticalMassDensity,
        Polynomial(1.67752, 2.20462, 0.6366564, -0.241605),
        Table(
            [0.520094, 0.0850895, -1.08374, -0.289555],
            [0.222531, 0.999115, 1.88797, 1.26613, 0, 0.120573],
            [-0.281378, -0.906851, -0.772479, -0.489837, -0.25704],
            [0.161913, 0.257399],
            [-0.0325372, 0, 0, 0.0698452],
            [0, 0, 0, 0, 0.00872102],
            [0, 0, 0, -0.00435673, 0, -0.000593264]));

    private static WaterSeries Viscosity1985 { get; } = new(55.071e-6, 647.226, 317.763,
        Polynomial(1, 0.978197, 0.579829, -0.202354),
        Table(
            [0.5132047, 0.3205656, 0, 0, -0.7782567, 0.1885447],
            [0.2151778, 0.7317883, 1.241044, 1.476783],
            [-0.2818107, -1.070786, -1.263184],
            [0.1778064, 0.460504, 0.2340379, -0.4924179],
            [-0.0417661, 0, 0, 0.1600435],
            [0, -0.01578386],
            [0, 0, 0, -0.003629481]));

    private static WaterSeries Conductivity2011 { get; } = new(1e-3, CriticalTemperature, CriticalMassDensity,
        Polynomial(2.443221e-3, 1.323095e-2, 6.770357e-3, -3.454586e-3, 4.096266e-4),
        Table(
            [1.60397357, 2.33771842, 2.19650529, -1.21051378, -2.720337],
            [-0.646013523, -2.78843778, -4.54580785, 1.60812989, 4.57586331],
            [0.111443906, 1.53616167, 3.55777244, -0.621178141, -3.18369245],
            [0.102997357, -0.463045512, -1.40944978, 0.0716373224, 1.1168348],
            [-0.0504123634, 0.0832827019, 0.275418278, 0, -0.19268305],
            [0.00609859258, -0.00719201245, -0.0205938816, 0, 0.012913842]));

    public static WaterSeries Background(WaterFormulation formulation) => formulation switch
    {
        WaterFormulation.Viscosity2008 => Viscosity2008,
        WaterFormulation.Viscosity1985 => Viscosity1985,
        WaterFormulation.Conductivity2011 => Conductivity2011,
    };

    /// <summary>The coefficients of the powers 0, 1, 2 and so on.</summary>
    public static ValueList<Monomial> Polynomial(params double[] coefficients) => [.. coefficients.Select((n, t) => new Monomial(n, t))];

    /// <summary>One row for each power of δ − 1, one column for each power of 1/x − 1.</summary>
    public static ValueList<DensityTerm> Table(params double[][] rows) =>
        [.. rows.SelectMany((row, d) => row.Select((n, t) => new DensityTerm(n, t, d))).Where(term => term.N != 0)];

    private static BoundaryTerm Simon(double n, double t) => new(BoundaryBasis.Simon, n, t);

    private static BoundarySegment Ice(double start, double end, double pressure, params BoundaryTerm[] terms) =>
        new()
        {
            ReducingTemperature = start,
            ReducingPressure = pressure,
            StartTemperature = start,
            EndTemperature = end,
            Terms = [.. terms],
        };
}
