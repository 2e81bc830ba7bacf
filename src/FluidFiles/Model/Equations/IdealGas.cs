using FluidFiles.Model;

namespace FluidFiles;

/// <summary>
/// The ideal-gas part of an equation: α0 = ln δ − ln τ + a1 + a2 τ + Σ terms, in which the terms add up to cp0/R.
/// A paper's a ln τ is therefore the constant heat capacity a + 1.
/// </summary>
public sealed record IdealGas : IPart<IdealGas>
{
    /// <summary>The terms, with R the equation's own gas constant.</summary>
    public ValueList<IdealGasTerm> Terms { get; init; } = [];

    /// <summary>The constants a1 and a2, where the file gives them. A <see cref="Fluid.ReferenceState"/> overrides them.</summary>
    public IntegrationConstants? Constants { get; init; }

    /// <summary>The publication.</summary>
    public Citation Citation { get; init; } = new();

    static IEnumerable<IdealGas> IPart<IdealGas>.Prototypes => [new()];

    IdealGas IPart<IdealGas>.Map(IFieldMapper fields) => new()
    {
        Citation = fields.Part("citation", Citation),
        Constants = fields.OptionalPart("constants", Constants),
        Terms = fields.Parts("terms", Terms),
    };
}
