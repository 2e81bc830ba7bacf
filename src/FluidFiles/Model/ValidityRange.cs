using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The range that the authors of an equation or a correlation vouch for.</summary>
public sealed record ValidityRange : IPart<ValidityRange>
{
    /// <summary>The lowest temperature, in K.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>The highest temperature, in K.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>The highest pressure, in Pa.</summary>
    public double? MaxPressure { get; init; }

    /// <summary>The highest density, in mol/m³.</summary>
    public double? MaxDensity { get; init; }

    static IEnumerable<ValidityRange> IPart<ValidityRange>.Prototypes => [new()];

    ValidityRange IPart<ValidityRange>.Map(IFieldMapper fields) => new()
    {
        MinTemperature = fields.OptionalNumber("Tmin", MinTemperature, Quantity.Temperature),
        MaxTemperature = fields.OptionalNumber("Tmax", MaxTemperature, Quantity.Temperature),
        MaxPressure = fields.OptionalNumber("pmax", MaxPressure, Quantity.Pressure),
        MaxDensity = fields.OptionalNumber("rhomax", MaxDensity, Quantity.Density),
    };
}
