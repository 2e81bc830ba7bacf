namespace FluidFiles;

/// <summary>The properties of a <see cref="State"/>, for callers that choose among them at run time.</summary>
public enum StateProperty
{
    /// <summary>T, in K.</summary>
    Temperature,

    /// <summary>p, in Pa.</summary>
    Pressure,

    /// <summary>ρ, in mol/m³.</summary>
    Density,

    /// <summary>h, in J/mol.</summary>
    Enthalpy,

    /// <summary>s, in J/(mol K).</summary>
    Entropy,

    /// <summary>u, in J/mol.</summary>
    InternalEnergy,

    /// <summary>g = h − Ts, in J/mol.</summary>
    GibbsEnergy,

    /// <summary>a = u − Ts, in J/mol.</summary>
    HelmholtzEnergy,

    /// <summary>cv, in J/(mol K).</summary>
    IsochoricHeatCapacity,

    /// <summary>cp, in J/(mol K).</summary>
    IsobaricHeatCapacity,

    /// <summary>w, in m/s.</summary>
    SpeedOfSound,

    /// <summary>Z = p/(ρRT).</summary>
    CompressibilityFactor,

    /// <summary>Q, the molar share of vapour in a saturated or two-phase state.</summary>
    Quality,

    /// <summary>αr, the residual Helmholtz energy over RT.</summary>
    ResidualHelmholtzEnergy,

    /// <summary>Π = 2 − ρ [(∂²p/∂ρ∂T)/(∂p/∂T) − (∂²p/∂ρ²)/(∂p/∂ρ)], above 1 in a liquid-like fluid.</summary>
    PhaseIdentificationParameter,

    /// <summary>The Grüneisen parameter (∂p/∂T)/(ρ cv).</summary>
    GruneisenParameter,

    /// <summary>The fundamental derivative of gas dynamics, 1 + (ρ/w) ∂w/∂ρ at constant s.</summary>
    FundamentalDerivative,

    /// <summary>∂T/∂p at constant h, in K/Pa.</summary>
    JouleThomsonCoefficient,

    /// <summary>(1/ρ) ∂ρ/∂p at constant T, in 1/Pa.</summary>
    IsothermalCompressibility,

    /// <summary>−(1/ρ) ∂ρ/∂T at constant p, in 1/K.</summary>
    IsobaricExpansivity,

    /// <summary>The fugacity, in Pa.</summary>
    Fugacity,

    /// <summary>B at the state's temperature, in m³/mol.</summary>
    SecondVirialCoefficient,

    /// <summary>C at the state's temperature, in m⁶/mol².</summary>
    ThirdVirialCoefficient,

    /// <summary>D at the state's temperature, in m⁹/mol³.</summary>
    FourthVirialCoefficient,

    /// <summary>The second acoustic virial coefficient βa at the state's temperature, in m³/mol.</summary>
    AcousticVirialCoefficient,

    /// <summary>α0, the Helmholtz energy over RT of the ideal gas at the state's temperature and density.</summary>
    IdealGasHelmholtzEnergy,

    /// <summary>cp0, the isobaric heat capacity of the ideal gas at the state's temperature, in J/(mol K).</summary>
    IdealGasHeatCapacity,
}
