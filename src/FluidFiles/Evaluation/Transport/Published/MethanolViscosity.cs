using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// The viscosity of methanol by Xiang, Laesecke and Huber, J. Phys. Chem. Ref. Data 35, 1597 (2006): a virial series for the gas, which
/// gives way to Enskog's hard spheres around the critical density.
/// </summary>
internal static class MethanolViscosity
{
    // In K and kg/m³.
    private const double ReducingTemperature = 512.6;
    private const double ReducingMassDensity = 273;

    // (5/16) √(k u/π) times the root of the molar mass in g/mol, for η in Pa s and σ in nm.
    private static readonly double DiluteFactor = 26.6957e-9 * Math.Sqrt(32.04216);

    private static readonly LennardJones Potential = new(0.3408e-9, 577.87);

    // N_A σ³ of the hard spheres whose reduced diameter is 1.
    private static readonly double SphereVolume = new LennardJones(0.7193422e-9, 0).MolarVolume;

    private static readonly ValueList<Monomial> SecondVirial =
    [
        new(-19.572881, 0), new(219.73999, -0.25), new(-1015.3226, -0.5), new(2471.01251, -0.75), new(-3375.1717, -1),
        new(2491.6597, -1.25), new(-787.26086, -1.5), new(14.085455, -2.5), new(-0.34664158, -5.5),
    ];

    // The reduced diameter is the sum of a polynomial in Tr/T and one in δ.
    private static readonly ValueList<double> DiameterByTemperature =
        [-1.181909, 0.503103, -0.6268461, 0.5169312, -0.2351349, 0.053980235, -0.0049069617];

    private static readonly ValueList<double> DiameterByDensity =
        [0, 4.018368, -4.23918, 2.24511, -0.5750698, 0.023021026, 0.025696775, -0.0068372749, 7.2707189e-4, -2.9255711e-5];

    /// <summary>η in Pa s.</summary>
    public static double At(double temperature, double density, double molarMass)
    {
        double reduced = temperature / Potential.EpsilonOverK;
        double delta = density * molarMass / ReducingMassDensity;
        double dilute = DiluteFactor * Math.Sqrt(temperature) / (Potential.SquareNanometres * Stockmayer(reduced));
        double gasShare = 1 / (1 + Math.Exp(5 * (delta - 1)));
        return dilute * double.Lerp(HardSpheres(temperature, density, delta), Gas(reduced, density * Potential.MolarVolume), gasShare);
    }

    // Stockmayer's potential: the integral of Lennard and Jones with a correction for the reduced dipole moment.
    private static double Stockmayer(double reduced)
    {
        const double Dipole = 0.4575;
        double polar = (0.10225 * Math.Pow(reduced, -0.97346)) + (0.10657 * Math.Exp(-0.34528 * reduced))
            - (0.44557 * Math.Exp(-2.58055 * reduced));
        double strength = Dipole * Dipole / (1 + (0.95976e-3 * Math.Pow(Dipole, 6)));
        return CollisionIntegral.LennardJones.At(reduced) * (1 + (strength * polar));
    }

    // η/η0 at a density in units of 1/(N_A σ³).
    private static double Gas(double reduced, double density)
    {
        double third = 1.86222085e-3 * Math.Pow(reduced, 3) * Math.Exp(9.990338 / Math.Sqrt(reduced));
        return 1 + (density * (Monomial.Sum(SecondVirial, reduced) + (density * third)));
    }

    // Enskog's η/η0, with the contact value of Carnahan and Starling.
    private static double HardSpheres(double temperature, double density, double delta)
    {
        double diameter = PowerSeries.At(DiameterByTemperature, ReducingTemperature / temperature).Value
            + PowerSeries.At(DiameterByDensity, delta).Value;
        double covolume = 2 * Math.PI / 3 * SphereVolume * Math.Pow(diameter, 3) * density;
        double packing = covolume / 4;
        double contact = packing < 1 ? (1 - (packing / 2)) / Math.Pow(1 - packing, 3) : double.NaN;
        return (1 / contact) + (covolume * (0.8 + (0.761 * contact * covolume)));
    }
}
