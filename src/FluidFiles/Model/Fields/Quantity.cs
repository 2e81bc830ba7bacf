namespace FluidFiles.Model;

/// <summary>What a number measures. The model holds each in the SI molar unit named here.</summary>
internal enum Quantity
{
    /// <summary>A pure number, or a coefficient whose unit follows from its exponents.</summary>
    None,

    /// <summary>K.</summary>
    Temperature,

    /// <summary>Pa.</summary>
    Pressure,

    /// <summary>mol/m³.</summary>
    Density,

    /// <summary>m³/mol.</summary>
    Volume,

    /// <summary>kg/mol.</summary>
    MolarMass,

    /// <summary>J/mol.</summary>
    Energy,

    /// <summary>J/(mol K).</summary>
    Entropy,

    /// <summary>m.</summary>
    Length,

    /// <summary>A heat capacity divided by the gas constant of its equation.</summary>
    ReducedHeatCapacity,

    /// <summary>(m³/mol)².</summary>
    Volume2,

    /// <summary>(m³/mol)³.</summary>
    Volume3,

    /// <summary>Pa (m³/mol)². Here and below, any power of the kelvin may go with it.</summary>
    PressureVolume2,

    /// <summary>Pa (m³/mol)³.</summary>
    PressureVolume3,

    /// <summary>Pa (m³/mol)⁴.</summary>
    PressureVolume4,

    /// <summary>Pa (m³/mol)⁵.</summary>
    PressureVolume5,
}
