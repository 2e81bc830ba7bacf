namespace FluidFiles.Model;

/// <summary>Text that was not understood. It goes back into a file of the format it came from, and is a loss in any other.</summary>
/// <param name="Origin">The format that can hold it.</param>
/// <param name="Name">Its place there, in words that a loss report can show: a block's code, or the path of a key.</param>
/// <param name="Text">The content, with line feeds for line ends.</param>
internal sealed record KeptContent(KeptOrigin Origin, string Name, string Text) : IPart<KeptContent>
{
    public static IEnumerable<KeptContent> Prototypes => [new(default, "", "")];

    /// <summary>For data computed from an equation, a fingerprint of it as it was read. Any other equation makes the data stale.</summary>
    public string? DerivedFrom { get; init; }

    public KeptContent Map(IFieldMapper fields) =>
        new(fields.Choice("origin", Origin), fields.Text("name", Name), fields.Text("text", Text))
        {
            DerivedFrom = fields.OptionalText("derivedFrom", DerivedFrom),
        };
}

/// <summary>The formats that have content which the model does not understand.</summary>
internal enum KeptOrigin
{
    Fld,
    CoolProp,
}
