namespace FluidFiles.Model;

/// <summary>Text that was not understood. It goes back into a file of the format it came from, and is a loss in any other.</summary>
/// <param name="Origin">The format that can hold it.</param>
/// <param name="Name">Its place there, in words that a loss report can show: a block's code, or the path of a key.</param>
/// <param name="Text">The content, with line feeds for line ends.</param>
internal sealed record KeptContent(KeptOrigin Origin, string Name, string Text) : IPart<KeptContent>
{
    /// <summary>The name under which a fluid keeps its file's comments, as the lines of an FLD header. Every format holds them.</summary>
    public const string RemarksName = "header remarks";

    /// <summary>The key under which CoolProp stores an equation's saturation curve.</summary>
    public const string SuperancillaryName = "SUPERANCILLARY";

    private const string IdealGasLead = "ideal-gas term ";

    public static IEnumerable<KeptContent> Prototypes => [new(default, "", "")];

    /// <summary>For data computed from an equation, a fingerprint of it as it was read. Any other equation makes the data stale.</summary>
    public string? DerivedFrom { get; init; }

    public bool IsRemarks => Origin == KeptOrigin.Fld && Name == RemarksName;

    public bool IsSuperancillary => Origin == KeptOrigin.CoolProp && Name == SuperancillaryName;

    /// <summary>Whether this is an equation's whole ideal-gas part, which is named after the term that was not understood.</summary>
    public bool IsIdealGas => Name.StartsWith(IdealGasLead, StringComparison.Ordinal);

    public static KeptContent OfRemarks(IEnumerable<string> lines) => new(KeptOrigin.Fld, RemarksName, string.Join('\n', lines));

    public static KeptContent OfIdealGas(KeptOrigin origin, string unknownType, string text) =>
        new(origin, IdealGasLead + unknownType, text);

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
