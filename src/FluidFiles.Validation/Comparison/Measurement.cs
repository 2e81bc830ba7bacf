using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>What one cell measures, and at which state.</summary>
/// <param name="Property">A property of one phase, never a volume or the column of a saturated side such as rhoL.</param>
/// <param name="Value">The measured value, in SI molar units.</param>
/// <param name="Conditions">The state.</param>
internal readonly record struct Measurement(TableProperty Property, double Value, Conditions Conditions)
{
    /// <summary>Sees a volume as a density, and a saturated side's column as a property of that phase.</summary>
    public static (TableProperty Property, Phase Side, bool IsVolume) Resolve(TableProperty column) => column switch
    {
        TableProperty.Volume => (TableProperty.Density, Phase.Undetermined, true),
        TableProperty.LiquidVolume => (TableProperty.Density, Phase.Liquid, true),
        TableProperty.VaporVolume => (TableProperty.Density, Phase.Vapor, true),
        TableProperty.LiquidDensity => (TableProperty.Density, Phase.Liquid, false),
        TableProperty.VaporDensity => (TableProperty.Density, Phase.Vapor, false),
        TableProperty.LiquidEnthalpy => (TableProperty.Enthalpy, Phase.Liquid, false),
        TableProperty.VaporEnthalpy => (TableProperty.Enthalpy, Phase.Vapor, false),
        TableProperty.LiquidEntropy => (TableProperty.Entropy, Phase.Liquid, false),
        TableProperty.VaporEntropy => (TableProperty.Entropy, Phase.Vapor, false),
        TableProperty.SurfaceTension => (TableProperty.SurfaceTension, Phase.Liquid, false),
        _ => (column, Phase.Undetermined, false),
    };

    public bool NeedsTemperatureAlone => Property is >= TableProperty.SecondVirial and <= TableProperty.AcousticVirial;
}

/// <summary>The state at which a row was measured.</summary>
/// <param name="Fixed">What fixes it beside the temperature.</param>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa, if the row has one.</param>
/// <param name="Density">In mol/m³, if the row has one.</param>
/// <param name="Phase">The liquid or the vapour, where the row says which.</param>
internal readonly record struct Conditions(Fixing Fixed, double Temperature, double? Pressure, double? Density, Phase Phase);

/// <summary>What fixes a state beside its temperature.</summary>
internal enum Fixing
{
    Nothing,
    Saturation,
    Pressure,
    Density,
}
