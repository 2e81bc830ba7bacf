using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>Holds the two stated points of the vapour-pressure curve against the equation.</summary>
internal static class VaporPressureChecks
{
    /// <summary>The share of the critical temperature at which Pitzer defined ω = −1 − log₁₀(p/pc).</summary>
    public const double PitzerTemperature = 0.7;

    public static IEnumerable<Witness> Run(Specimen specimen)
    {
        if (!specimen.DescribesLiquid || specimen.Equation.IsPseudoPure)
        {
            yield break;
        }

        if (Find(specimen, stated => stated.NormalBoilingTemperature) is (string boilingPath, > 0 and double boiling))
        {
            Claim claim = new(
                StatedFaults.Boiling,
                $"{boilingPath}.normalBoilingTemperature",
                "normal boiling point",
                boiling,
                Quantity.Temperature,
                Floors.BoilingTemperature);
            yield return Witness.Of(
                claim, Sublimes(specimen, boiling) ? boiling : specimen.BoilingTemperature(PhysicalConstants.StandardAtmosphere));
        }

        if (Find(specimen, stated => stated.AcentricFactor) is (string acentricPath, not 0 and double acentric))
        {
            Claim claim = new(
                StatedFaults.Acentric, $"{acentricPath}.acentricFactor", "acentric factor", acentric, Quantity.None, Floors.AcentricFactor);
            StatedState? stated = specimen.Equation.Stated.Critical ?? specimen.Fluid.Stated.Critical;
            yield return Witness.Of(
                claim with { Scale = 1 },
                Acentric(specimen, specimen.Critical.Temperature, specimen.Critical.Pressure),
                Acentric(specimen, stated?.Temperature ?? double.NaN, stated?.Pressure ?? double.NaN));
        }
    }

    /// <summary>A value of the equation's own or, failing that, of the fluid's, with the path of its record.</summary>
    public static (string Path, double Value)? Find(Specimen specimen, Func<StatedValues, double?> select) =>
        select(specimen.Equation.Stated) is { } own ? ($"{specimen.Path}.stated", own)
        : specimen.IsMain && select(specimen.Fluid.Stated) is { } whole ? ("stated", whole)
        : null;

    // Carbon dioxide has no liquid at 101325 Pa, and its files state the sublimation temperature instead.
    private static bool Sublimes(Specimen specimen, double boiling) =>
        Find(specimen, stated => stated.TripleLiquid?.Temperature) is (_, double triple)
        && boiling / triple is > 0.5 and < 1 && specimen.Saturation(triple).Pressure > PhysicalConstants.StandardAtmosphere;

    private static double Acentric(Specimen specimen, double criticalTemperature, double criticalPressure) =>
        -1 - Math.Log10(specimen.Saturation(PitzerTemperature * criticalTemperature).Pressure / criticalPressure);
}
