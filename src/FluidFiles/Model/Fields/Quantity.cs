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
}
