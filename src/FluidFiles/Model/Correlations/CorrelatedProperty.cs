namespace FluidFiles;

/// <summary>What a <see cref="Correlation"/> gives.</summary>
public enum CorrelatedProperty
{
    /// <summary>The vapour pressure of a pure fluid.</summary>
    VaporPressure,

    /// <summary>The bubble pressure of a pseudo-pure fluid.</summary>
    BubblePressure,

    /// <summary>The dew pressure of a pseudo-pure fluid.</summary>
    DewPressure,

    /// <summary>The density of the saturated liquid.</summary>
    SaturatedLiquidDensity,

    /// <summary>The density of the saturated vapour.</summary>
    SaturatedVaporDensity,

    /// <summary>The density of the liquid off the saturation line.</summary>
    LiquidDensity,

    /// <summary>The dynamic viscosity.</summary>
    Viscosity,

    /// <summary>The thermal conductivity.</summary>
    ThermalConductivity,

    /// <summary>The surface tension of the saturated liquid.</summary>
    SurfaceTension,

    /// <summary>The static relative permittivity.</summary>
    DielectricConstant,

    /// <summary>The pressure on the melting line.</summary>
    MeltingPressure,

    /// <summary>The pressure on the sublimation line.</summary>
    SublimationPressure,
}
