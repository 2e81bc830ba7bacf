namespace FluidFiles.Model;

/// <summary>The part Δη of the viscosity that dominates in the dense fluid.</summary>
internal abstract record ResidualViscosity : IPart<ResidualViscosity>
{
    public static IEnumerable<ResidualViscosity> Prototypes =>
    [
        new RationalViscosity(),
        new FrictionViscosity(),
        new CarbonDioxideResidualViscosity(),
        new HydrogenResidualViscosity(),
        new YoungloveViscosity(),
    ];

    public abstract string Kind { get; }

    public virtual ResidualViscosity Map(IFieldMapper fields) => this;
}

/// <summary>
/// Δη = Scale {Σ terms + Σ numerator/Σ denominator + Σ free volume · [1/(δ0 − δ) − 1/δ0]}, in x = T/Tr and δ = ρ/ρr.
/// The last part is the modified Batschinski-Hildebrand term. An empty denominator is 1.
/// </summary>
internal sealed record RationalViscosity : ResidualViscosity
{
    /// <summary>In Pa s.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; } = 1;

    /// <summary>The numerator of the reduced close-packed density δ0, in x. Empty, it is 1.</summary>
    public ValueList<Monomial> ClosePacked { get; init; } = [];

    /// <summary>The denominator of δ0.</summary>
    public ValueList<Monomial> ClosePackedDenominator { get; init; } = [];

    public ValueList<DensityTerm> Terms { get; init; } = [];

    public ValueList<DensityTerm> Numerator { get; init; } = [];

    public ValueList<DensityTerm> Denominator { get; init; } = [];

    public ValueList<DensityTerm> FreeVolume { get; init; } = [];

    public override string Kind => "rational";

    public override ResidualViscosity Map(IFieldMapper fields) => new RationalViscosity
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        ClosePacked = fields.Parts("closePacked", ClosePacked),
        ClosePackedDenominator = fields.Parts("closePackedDenominator", ClosePackedDenominator),
        Terms = fields.Parts("terms", Terms),
        Numerator = fields.Parts("numerator", Numerator),
        Denominator = fields.Parts("denominator", Denominator),
        FreeVolume = fields.Parts("freeVolume", FreeVolume),
    };
}

/// <summary>The Δη of carbon dioxide by Laesecke and Muzny (2017), whose constants no file holds.</summary>
internal sealed record CarbonDioxideResidualViscosity : ResidualViscosity
{
    public override string Kind => "carbonDioxide2017";
}

/// <summary>The Δη of hydrogen by Muzny, Huber and Kazakov (2013), whose constants no file holds.</summary>
internal sealed record HydrogenResidualViscosity : ResidualViscosity
{
    public override string Kind => "hydrogen2013";
}
