namespace FluidFiles.Model;

/// <summary>A published correlation of a form that serves one fluid alone, and that other programs therefore have built in.</summary>
internal sealed record PublishedTransport : Correlation
{
    public PublishedFormulation Formulation { get; init; }

    /// <summary>In K, where a file states its own; null for the publication's. Only heavy water, R23 and methane use it.</summary>
    public double? ReducingTemperature { get; init; }

    /// <summary>In mol/m³, likewise.</summary>
    public double? ReducingDensity { get; init; }

    /// <summary>For a conductivity, the dilute gas that a file spells out in place of the publication's.</summary>
    public DiluteConductivity? Dilute { get; init; }

    internal override string Kind => "publishedTransport";

    /// <summary>A formulation with nothing in place of its own constants.</summary>
    public static PublishedTransport Of(PublishedFormulation formulation) =>
        new() { Property = PropertyOf(formulation), Formulation = formulation };

    internal override bool CanGive(CorrelatedProperty property) => property == PropertyOf(Formulation);

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Formulation = fields.Choice("formulation", Formulation),
        ReducingTemperature = fields.OptionalNumber("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.OptionalNumber("reducingDensity", ReducingDensity, Quantity.Density),
        Dilute = fields.OptionalPart("dilute", Dilute),
    };

    private static CorrelatedProperty PropertyOf(PublishedFormulation formulation) => formulation switch
    {
        PublishedFormulation.HeavyWaterViscosity1984 or PublishedFormulation.HeliumViscosity1998
            or PublishedFormulation.MethanolViscosity2006 or PublishedFormulation.R23Viscosity2000 => CorrelatedProperty.Viscosity,
        PublishedFormulation.HeavyWaterConductivity1984 or PublishedFormulation.HeliumConductivity1981
            or PublishedFormulation.MethaneConductivity1989 or PublishedFormulation.R23Conductivity2000 =>
            CorrelatedProperty.ThermalConductivity,
    };
}

/// <summary>The correlations of <see cref="PublishedTransport"/>. <see cref="Publication"/> has their references.</summary>
internal enum PublishedFormulation
{
    HeavyWaterViscosity1984,
    HeavyWaterConductivity1984,
    HeliumViscosity1998,
    HeliumConductivity1981,
    MethaneConductivity1989,
    MethanolViscosity2006,
    R23Viscosity2000,
    R23Conductivity2000,
}
