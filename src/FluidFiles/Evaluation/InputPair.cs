namespace FluidFiles;

/// <summary>The pairs of properties from which a state can be found, in the order in which their values are given.</summary>
public enum InputPair
{
    /// <summary>Temperature in K and density in mol/m³.</summary>
    TemperatureDensity,

    /// <summary>Temperature in K and pressure in Pa.</summary>
    TemperaturePressure,

    /// <summary>Temperature in K and entropy in J/(mol K).</summary>
    TemperatureEntropy,

    /// <summary>Temperature in K and quality.</summary>
    TemperatureQuality,

    /// <summary>Pressure in Pa and density in mol/m³.</summary>
    PressureDensity,

    /// <summary>Pressure in Pa and enthalpy in J/mol.</summary>
    PressureEnthalpy,

    /// <summary>Pressure in Pa and entropy in J/(mol K).</summary>
    PressureEntropy,

    /// <summary>Pressure in Pa and internal energy in J/mol.</summary>
    PressureInternalEnergy,

    /// <summary>Pressure in Pa and quality.</summary>
    PressureQuality,

    /// <summary>Enthalpy in J/mol and entropy in J/(mol K).</summary>
    EnthalpyEntropy,

    /// <summary>Density in mol/m³ and enthalpy in J/mol.</summary>
    DensityEnthalpy,

    /// <summary>Density in mol/m³ and entropy in J/(mol K).</summary>
    DensityEntropy,

    /// <summary>Density in mol/m³ and internal energy in J/mol.</summary>
    DensityInternalEnergy,
}
