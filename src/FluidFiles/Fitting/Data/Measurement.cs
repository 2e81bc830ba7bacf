namespace FluidFiles.Fitting;

/// <summary>What one cell measures, and at which state.</summary>
/// <param name="Property">A property of one phase. A column such as rhoL is the density, with the liquid in the conditions.</param>
/// <param name="Value">The measured value, in SI molar units.</param>
/// <param name="Conditions">The state.</param>
internal readonly record struct Measurement(FluidProperty Property, double Value, Conditions Conditions)
{
    public static Measurement Of(FluidProperty column, double value, Conditions conditions) => column.OfSaturatedPhase is { } side
        ? new Measurement(side.Property, value, conditions with { Phase = side.Phase })
        : new Measurement(column, value, conditions);
}

/// <summary>The state at which a row was measured.</summary>
/// <param name="FixedBy">What fixes it beside the temperature.</param>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa, if the row has one.</param>
/// <param name="Density">In mol/m³, if the row has one.</param>
/// <param name="Phase">The liquid or the vapour, where the row says which.</param>
internal readonly record struct Conditions(FixedBy FixedBy, double Temperature, double? Pressure, double? Density, Phase Phase);

/// <summary>What fixes a state beside its temperature.</summary>
internal enum FixedBy
{
    Nothing,
    Saturation,
    Pressure,
    Density,
}
