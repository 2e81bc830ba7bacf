namespace FluidFiles.Model;

/// <summary>The viscosity of hydrogen by Muzny, Huber and Kazakov, J. Chem. Eng. Data (2013).</summary>
internal static class Hydrogen
{
    /// <summary>In kg/mol.</summary>
    public const double MolarMass = 0.00201588;

    private static readonly LennardJones Potential = new(0.297e-9, 30.41);

    public static AdditiveViscosity Viscosity2013 { get; } = new()
    {
        Property = CorrelatedProperty.Viscosity,
        Potential = Potential,
        Dilute = new FittedDiluteViscosity
        {
            ChapmanEnskog = new(2.1357e-8, 0.5, new CollisionIntegral
            {
                Terms = [new(0.20963, 0), new(-0.455274, 1), new(0.143602, 2), new(-0.0335325, 3), new(0.00276981, 4)],
            })
            {
                MolarMass = MolarMass,
            },
        },
        SecondVirial = new()
        {
            Scale = Potential.MolarVolume,
            ReducingTemperature = Potential.EpsilonOverK,
            Terms =
            [
                new(-0.187, 0), new(2.4871, -1), new(3.7151, -2), new(-11.0972, -3), new(9.0965, -4), new(-3.8292, -5), new(0.5166, -6),
            ],
        },
        Residual = new HydrogenResidualViscosity(),
    };

    /// <summary>The Δη of <see cref="Viscosity2013"/> in Pa s, at a mass density in kg/m³.</summary>
    public static double ResidualViscosity(double temperature, double massDensity)
    {
        const double ReducingTemperature = 33.145, ReducingVolume = 0.011;
        double x = temperature / ReducingTemperature;
        double square = Powers.Of(massDensity * ReducingVolume, 2);
        double thermal = (0.0456334068 * x) + (0.232797868 / x);
        double dense = (0.95832612 * square / (0.127941189 + x)) + (0.363576595 * square * square * square);
        return 6.43449673e-6 * square * Math.Exp(thermal + dense);
    }
}
