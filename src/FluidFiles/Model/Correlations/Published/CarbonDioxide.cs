namespace FluidFiles.Model;

/// <summary>The published correlations for carbon dioxide that other programs have built in.</summary>
internal static class CarbonDioxide
{
    private const double MolarMass = 0.0440098;
    private const double GasConstant = 8.31451;
    private const double TripleTemperature = 216.592;
    private const double TripleLiquidMassDensity = 1178.53;

    private static readonly LennardJones Potential = new(0.378421e-9, 200.76);

    // ρ^(2/3) √(RT)/(M^(1/6) N_A^(1/3)) of the liquid at the triple point, in Pa s.
    private static readonly double TripleViscosity = Math.Pow(TripleLiquidMassDensity, 2.0 / 3) * Math.Sqrt(GasConstant * TripleTemperature)
        / (Math.Pow(MolarMass, 1.0 / 6) * Math.Cbrt(PhysicalConstants.Avogadro));

    /// <summary>Laesecke and Muzny, J. Phys. Chem. Ref. Data 46, 013107 (2017), without the small critical enhancement.</summary>
    public static AdditiveViscosity Viscosity2017 { get; } = new()
    {
        Property = CorrelatedProperty.Viscosity,
        Potential = Potential,
        Dilute = new CarbonDioxideDiluteViscosity(),
        SecondVirial = new()
        {
            Scale = Potential.MolarVolume,
            ReducingTemperature = Potential.EpsilonOverK,
            Terms =
            [
                new(-19.572881, 0), new(219.73999, -0.25), new(-1015.3226, -0.5), new(2471.0125, -0.75), new(-3375.1717, -1),
                new(2491.6597, -1.25), new(-787.26086, -1.5), new(14.085455, -2.5), new(-0.34664158, -5.5),
            ],
        },
        Residual = new CarbonDioxideResidualViscosity(),
    };

    /// <summary>The dilute gas of Huber, Sykioti, Assael and Perkins, J. Phys. Chem. Ref. Data 45, 013102 (2016).</summary>
    public static DiluteConductivity DiluteConductivity2016(double criticalTemperature) => new()
    {
        ReducingTemperature = criticalTemperature,
        Terms = [new(ConductivityRole.Power, 1e-3, 0.5)],
        Denominator = [new(0.0151874307, 0), new(0.028067404, -1), new(0.022856419, -2), new(-0.0074162421, -3)],
    };

    /// <summary>The η0 of <see cref="Viscosity2017"/>, in Pa s.</summary>
    public static double DiluteViscosity(double temperature)
    {
        double cubeRoot = Math.Cbrt(temperature);
        double root = Math.Sqrt(temperature);
        double crossSection = 1749.35489318835 - (369.069300007128 * Math.Sqrt(cubeRoot)) + (5.34368649509278 * root)
            + (5423856.34887691 * Math.Exp(-2.21283852168356 * cubeRoot))
            + (((73145.021531826 * cubeRoot) - 269503.247933569) * Math.Exp(-cubeRoot));
        return 1.0055e-3 * root / crossSection;
    }

    /// <summary>The Δη of <see cref="Viscosity2017"/>, in Pa s.</summary>
    public static double ResidualViscosity(double temperature, double density)
    {
        const double C1 = 0.360603235428487, C2 = 0.121550806591497, Gamma = 8.06282737481277;
        double x = temperature / TripleTemperature;
        double delta = density * MolarMass / TripleLiquidMassDensity;
        return TripleViscosity * ((C1 * x * delta * delta * delta) + (((delta * delta) + Math.Pow(delta, Gamma)) / (x - C2)));
    }
}
