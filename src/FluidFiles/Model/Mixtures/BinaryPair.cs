using FluidFiles.Model;

namespace FluidFiles;

/// <summary>All that a mixture file says about two fluids.</summary>
public sealed record BinaryPair : IPart<BinaryPair>
{
    /// <summary>The fluid i of the rules.</summary>
    public required ComponentId First { get; init; }

    /// <summary>The fluid j of the rules.</summary>
    public required ComponentId Second { get; init; }

    /// <summary>The alternative rules. The first is the one in use, and the rest are superseded.</summary>
    public ValueList<MixingRule> Rules { get; init; } = [];

    /// <summary>The publication.</summary>
    public Citation Citation { get; init; } = new();

    /// <summary>The rows of an HMX.BNC that the equation of state does not use: critical lines, transport and so on.</summary>
    internal ValueList<AuxiliaryRow> Auxiliary { get; init; } = [];

    internal ValueList<KeptContent> Kept { get; init; } = [];

    /// <summary>What a message calls the pair.</summary>
    internal string Label => $"{First.Label}/{Second.Label}";

    /// <summary>Equal for two pairs of the same fluids, in either order.</summary>
    internal string Key => string.Join('/', new[] { First.Key, Second.Key }.Order(StringComparer.Ordinal));

    static IEnumerable<BinaryPair> IPart<BinaryPair>.Prototypes => [new() { First = new(), Second = new() }];

    /// <summary>The rules with the fluids in the order that another pair of the same fluids has.</summary>
    internal ValueList<MixingRule> RulesInOrderOf(BinaryPair other) =>
        First.Key == other.First.Key ? Rules : [.. Rules.Select(rule => rule.Swapped())];

    BinaryPair IPart<BinaryPair>.Map(IFieldMapper fields) => new()
    {
        First = fields.Part("first", First),
        Second = fields.Part("second", Second),
        Citation = fields.Part("citation", Citation),
        Rules = fields.Parts("rules", Rules),
        Auxiliary = fields.Parts("auxiliary", Auxiliary),
        Kept = fields.Parts("kept", Kept),
    };
}

/// <summary>A row such as <c>TC1</c> or <c>TRN</c>, in REFPROP's units, without the zeros at its end.</summary>
internal sealed record AuxiliaryRow(string Code, ValueList<double> Numbers) : IPart<AuxiliaryRow>
{
    public static IEnumerable<AuxiliaryRow> Prototypes => [new("", [])];

    /// <summary>What the row is about, as an adjective.</summary>
    public string Subject => Code switch
    {
        ['T' or 'V', 'C', ..] => "critical-line",
        ['P', 'R', ..] => "Peng-Robinson",
        ['S', 'T', ..] => "surface-tension",
        ['T', 'R', ..] => "transport",
        string other => other,
    };

    public AuxiliaryRow Map(IFieldMapper fields) => new(fields.Text("code", Code), fields.Numbers("numbers", Numbers));
}
