using FluidFiles.Model;

namespace FluidFiles;

/// <summary>Values that a file states although they follow from its equation, with which they may disagree.</summary>
public sealed record StatedValues : IPart<StatedValues>
{
    /// <summary>The molar mass in kg/mol, where it is stated apart from any equation.</summary>
    public double? MolarMass { get; init; }

    /// <summary>The critical point.</summary>
    public StatedState? Critical { get; init; }

    /// <summary>The liquid at the triple point.</summary>
    public StatedState? TripleLiquid { get; init; }

    /// <summary>The vapour at the triple point.</summary>
    public StatedState? TripleVapor { get; init; }

    /// <summary>The boiling temperature at 101325 Pa, in K.</summary>
    public double? NormalBoilingTemperature { get; init; }

    /// <summary>Pitzer's acentric factor.</summary>
    public double? AcentricFactor { get; init; }

    /// <summary>Where dp/dρ = d²p/dρ² = 0, if that is stated apart from <see cref="Critical"/>.</summary>
    internal StatedState? TrueCritical { get; init; }

    /// <summary>Pressure, enthalpy and entropy at the equation's reducing temperature and density.</summary>
    internal StatedState? Reducing { get; init; }

    /// <summary>The saturated liquid at the lowest temperature.</summary>
    internal StatedState? ColdestLiquid { get; init; }

    /// <summary>The saturated vapour at the lowest temperature.</summary>
    internal StatedState? ColdestVapor { get; init; }

    /// <summary>The single-phase state from which CoolProp counts its enthalpy and entropy ancillaries.</summary>
    internal StatedState? Anchor { get; init; }

    /// <summary>The warmest point of a pseudo-pure fluid's phase boundary.</summary>
    internal StatedState? Cricondentherm { get; init; }

    /// <summary>The point of highest pressure on a pseudo-pure fluid's phase boundary.</summary>
    internal StatedState? Cricondenbar { get; init; }

    static IEnumerable<StatedValues> IPart<StatedValues>.Prototypes => [new()];

    StatedValues IPart<StatedValues>.Map(IFieldMapper fields) => new()
    {
        MolarMass = fields.OptionalNumber("molarMass", MolarMass, Quantity.MolarMass),
        Critical = fields.OptionalPart("critical", Critical),
        TripleLiquid = fields.OptionalPart("tripleLiquid", TripleLiquid),
        TripleVapor = fields.OptionalPart("tripleVapor", TripleVapor),
        NormalBoilingTemperature = fields.OptionalNumber("normalBoilingTemperature", NormalBoilingTemperature, Quantity.Temperature),
        AcentricFactor = fields.OptionalNumber("acentricFactor", AcentricFactor),
        TrueCritical = fields.OptionalPart("trueCritical", TrueCritical),
        Reducing = fields.OptionalPart("reducing", Reducing),
        ColdestLiquid = fields.OptionalPart("coldestLiquid", ColdestLiquid),
        ColdestVapor = fields.OptionalPart("coldestVapor", ColdestVapor),
        Anchor = fields.OptionalPart("anchor", Anchor),
        Cricondentherm = fields.OptionalPart("cricondentherm", Cricondentherm),
        Cricondenbar = fields.OptionalPart("cricondenbar", Cricondenbar),
    };
}
