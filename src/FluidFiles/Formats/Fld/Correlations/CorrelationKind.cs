namespace FluidFiles.Formats.Fld;

/// <summary>A kind of block that holds a correlation other than an ancillary.</summary>
/// <param name="Word">The word after the mark.</param>
/// <param name="Heading">The comment beside it.</param>
/// <param name="Properties">What the block gives.</param>
internal sealed record CorrelationKind(string Word, string Heading, ValueList<CorrelatedProperty> Properties)
{
    /// <summary>The block of corresponding states, which gives two properties.</summary>
    public static CorrelationKind Shared { get; } =
        new("TRN", "ECS transport", [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity]);

    /// <summary>In the order in which they are written.</summary>
    public static ValueList<CorrelationKind> All { get; } =
    [
        new("ETA", "Viscosity", [CorrelatedProperty.Viscosity]),
        new("TCX", "Thermal conductivity", [CorrelatedProperty.ThermalConductivity]),
        Shared,
        new("STN", "Surface tension", [CorrelatedProperty.SurfaceTension]),
        new("DE", "Dielectric constant", [CorrelatedProperty.DielectricConstant]),
        new("MLT", "Melting line", [CorrelatedProperty.MeltingPressure]),
        new("SBL", "Sublimation line", [CorrelatedProperty.SublimationPressure]),
    ];
}
