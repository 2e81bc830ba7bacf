namespace FluidFiles.Model;

/// <summary>A catalogue entry of a fluid.</summary>
/// <param name="Name">What the entry is.</param>
/// <param name="Value">Its text. A number is written by <see cref="Decimals.Format"/>, in the unit that its kind names.</param>
internal sealed record Fact(FactKind Name, string Value) : IPart<Fact>
{
    public static IEnumerable<Fact> Prototypes => [new(default, "")];

    public Fact Map(IFieldMapper fields) => new(fields.Choice("name", Name), fields.Text("value", Value));
}
