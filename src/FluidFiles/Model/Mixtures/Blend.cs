using FluidFiles.Model;

namespace FluidFiles;

/// <summary>A named composition, such as R410A. It names its components, and holds neither their equations nor their pairs.</summary>
public sealed record Blend : IPart<Blend>
{
    /// <summary>The name.</summary>
    public required string Name { get; init; }

    /// <summary>The components.</summary>
    public ValueList<ComponentId> Components { get; init; } = [];

    /// <summary>One fraction for each component. They sum to 1.</summary>
    public ValueList<double> Fractions { get; init; } = [];

    /// <summary>What the fractions are fractions of.</summary>
    public FractionBasis Basis { get; init; }

    /// <summary>Where the composition is defined.</summary>
    public Citation Citation { get; init; } = new();

    /// <summary>The molar mass that a .MIX file states, in kg/mol. It informs, and no calculation uses it.</summary>
    internal double? MolarMass { get; init; }

    /// <summary>The critical point that a .MIX file states. It informs, and is never a reducing state.</summary>
    internal StatedState? Critical { get; init; }

    internal ValueList<KeptContent> Kept { get; init; } = [];

    /// <summary>Equal for two blends of one name, in any letter case.</summary>
    internal string Key => Name.ToUpperInvariant();

    static IEnumerable<Blend> IPart<Blend>.Prototypes => [new() { Name = "" }];

    /// <summary>Whether both list the same fluids in the same order, with the same fractions.</summary>
    internal bool HasSameComposition(Blend other) =>
        Basis == other.Basis
        && Fractions.Equals(other.Fractions)
        && Components.Select(id => id.Key).SequenceEqual(other.Components.Select(id => id.Key));

    /// <summary>The fractions by mole.</summary>
    /// <param name="molarMassOf">Gives a component's molar mass. It is asked only if the fractions are by mass.</param>
    /// <returns>Null if a molar mass is needed and not known.</returns>
    internal ValueList<double>? MoleFractions(Func<int, double?> molarMassOf)
    {
        if (Basis == FractionBasis.Mole)
        {
            return Fractions;
        }

        List<double> amounts = [.. Fractions.Select((fraction, i) => fraction / molarMassOf(i)).OfType<double>()];
        double total = amounts.Sum();
        return amounts.Count == Fractions.Count ? [.. amounts.Select(amount => amount / total)] : null;
    }

    Blend IPart<Blend>.Map(IFieldMapper fields) => new()
    {
        Name = fields.Text("name", Name),
        Citation = fields.Part("citation", Citation),
        Components = fields.Parts("components", Components),
        Basis = fields.Choice("basis", Basis),
        Fractions = fields.Numbers("fractions", Fractions),
        MolarMass = fields.OptionalNumber("molarMass", MolarMass, Quantity.MolarMass),
        Critical = fields.OptionalPart("critical", Critical),
        Kept = fields.Parts("kept", Kept),
    };
}

/// <summary>The ways to give a composition.</summary>
public enum FractionBasis
{
    /// <summary>Mole fractions.</summary>
    Mole,

    /// <summary>Mass fractions, by which refrigerant blends are defined.</summary>
    Mass,
}
