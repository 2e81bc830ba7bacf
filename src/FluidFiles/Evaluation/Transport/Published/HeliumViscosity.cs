using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The viscosity of helium by Arp, McCarty and Friend, NIST Technical Note 1334, revised (1998).</summary>
internal static class HeliumViscosity
{
    private const double Micropoise = 1e-7;

    // Above the first temperature the dilute gas has a formula of its own. Above the second the excess over it no longer changes.
    private const double WarmGas = 100;
    private const double ConstantExcess = 300;

    // ln η in µP, as powers of ln T and of the density in g/cm³.
    private static readonly ValueList<DensityTerm> Logarithm =
    [
        .. Row(0, -0.135311743, 1.00347841, 1.20654649, -0.149564551, 0.012520841),
        .. Row(1, -47.5295259, 87.6799309, -42.0741589, 8.33128289, -0.589252385),
        .. Row(2, 547.309267, -904.870586, 431.404928, -81.4504854, 5.37008433),
        .. Row(3, -1684.39324, 3331.0863, -1632.19172, 308.804413, -20.2936367),
    ];

    /// <summary>η in Pa s, at a mass density in kg/m³.</summary>
    public static double At(double temperature, double massDensity)
    {
        double x = Math.Log(Math.Min(temperature, ConstantExcess));
        double cold = Math.Exp(DensityTerm.Sum(Logarithm, x, massDensity / 1000));
        if (temperature <= WarmGas)
        {
            return Micropoise * cold;
        }

        double excess = cold - Math.Exp(DensityTerm.Sum(Logarithm, x, 0));
        double dilute = 196 * Math.Pow(temperature, 0.71938) * Math.Exp(((12.451 - (295.67 / temperature)) / temperature) - 4.1249);
        return Micropoise * (dilute + excess);
    }

    private static IEnumerable<DensityTerm> Row(int densityPower, params double[] coefficients) =>
        coefficients.Select((n, i) => new DensityTerm(n, i - 1, densityPower));
}
