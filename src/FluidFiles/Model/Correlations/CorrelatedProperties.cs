using static FluidFiles.CorrelatedProperty;

namespace FluidFiles.Model;

/// <summary>The groups and the names of the properties that correlations give.</summary>
internal static class CorrelatedProperties
{
    /// <summary>Whether a property is one that no equation of state gives: of transport, of an interface, or of the solid.</summary>
    public static bool IsTransportOrBoundary(this CorrelatedProperty property) => property switch
    {
        VaporPressure or BubblePressure or DewPressure or SaturatedLiquidDensity or SaturatedVaporDensity or LiquidDensity => false,
        Viscosity or ThermalConductivity or CorrelatedProperty.SurfaceTension or DielectricConstant => true,
        MeltingPressure or SublimationPressure => true,
    };

    public static bool IsSaturationPressure(this CorrelatedProperty property) => property is VaporPressure or BubblePressure or DewPressure;

    public static bool IsSaturatedDensity(this CorrelatedProperty property) => property is SaturatedLiquidDensity or SaturatedVaporDensity;

    /// <summary>The property in the words of a message.</summary>
    public static string Noun(this CorrelatedProperty property) => property switch
    {
        VaporPressure or BubblePressure or DewPressure or SaturatedLiquidDensity or SaturatedVaporDensity or LiquidDensity => "ancillary",
        Viscosity => "viscosity",
        ThermalConductivity => "thermal conductivity",
        CorrelatedProperty.SurfaceTension => "surface tension",
        DielectricConstant => "dielectric constant",
        MeltingPressure => "melting line",
        SublimationPressure => "sublimation line",
    };

    /// <summary>A pressure or a density by its own name, where <see cref="Noun"/> calls each an ancillary.</summary>
    public static string CurveNoun(this CorrelatedProperty property) => property switch
    {
        VaporPressure => "vapour pressure",
        SaturatedLiquidDensity => "saturated liquid density",
        SaturatedVaporDensity => "saturated vapour density",
        BubblePressure => "bubble pressure",
        DewPressure => "dew pressure",
        LiquidDensity => "liquid density at a given pressure",
        _ => throw new ArgumentOutOfRangeException(nameof(property), property, "The property is no pressure or density."),
    };
}
