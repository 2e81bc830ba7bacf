using FluidFiles.Model;

namespace FluidFiles;

/// <summary>As much of one state as a file gives.</summary>
public sealed record StatedState : IPart<StatedState>
{
    /// <summary>In K.</summary>
    public double? Temperature { get; init; }

    /// <summary>In Pa.</summary>
    public double? Pressure { get; init; }

    /// <summary>In mol/m³.</summary>
    public double? Density { get; init; }

    /// <summary>In J/mol.</summary>
    public double? Enthalpy { get; init; }

    /// <summary>In J/(mol K).</summary>
    public double? Entropy { get; init; }

    static IEnumerable<StatedState> IPart<StatedState>.Prototypes => [new()];

    StatedState IPart<StatedState>.Map(IFieldMapper fields) => new()
    {
        Temperature = fields.OptionalNumber("T", Temperature, Quantity.Temperature),
        Pressure = fields.OptionalNumber("p", Pressure, Quantity.Pressure),
        Density = fields.OptionalNumber("rho", Density, Quantity.Density),
        Enthalpy = fields.OptionalNumber("h", Enthalpy, Quantity.Energy),
        Entropy = fields.OptionalNumber("s", Entropy, Quantity.Entropy),
    };
}
