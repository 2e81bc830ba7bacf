namespace FluidFiles.Model;

/// <summary>A catalogue entry of a fluid.</summary>
/// <param name="Name">What the entry is.</param>
/// <param name="Value">Its text. A number is spelt by <see cref="Decimals.Format"/>, in the unit that its kind names.</param>
internal sealed record Fact(FactKind Name, string Value) : IPart<Fact>
{
    public static IEnumerable<Fact> Prototypes => [new(default, "")];

    public Fact Map(IFieldMapper fields) => new(fields.Choice("name", Name), fields.Text("value", Value));
}

/// <summary>The catalogue entries that either format has.</summary>
internal enum FactKind
{
    HillFormula,

    /// <summary>In debye.</summary>
    DipoleMoment,
    UnNumber,
    Family,

    /// <summary>The upper heating value, in kJ/mol.</summary>
    HeatingValue,
    Gwp20,
    Gwp100,
    Gwp500,
    Odp,

    /// <summary>ASHRAE 34's refrigerant concentration limit, in ppm by volume.</summary>
    Rcl,
    SafetyGroup,
    HealthHazard,
    FlammabilityHazard,
    PhysicalHazard,

    /// <summary>Without the <c>InChI=</c> prefix.</summary>
    InChI,
    InChIKey,
    Smiles,
    ChemSpiderId,
    PictureUrl,

    /// <summary>The name of the fluid's file in REFPROP.</summary>
    RefpropName,

    /// <summary>The fluid whose mixing rules REFPROP borrows.</summary>
    MixingAlternative,
    RefpropHash,
}
