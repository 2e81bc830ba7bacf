namespace FluidFiles.Model;

/// <summary>
/// The dielectric constant of Harvey and Lemmon (2005): (ε − 1)/(ε + 2) = Σ n (x − 1)^t δ^d + Σ n (1/x − 1)^t δ^d,
/// with x = T/Tr and δ = ρ/ρr.
/// </summary>
internal sealed record DielectricPolarization : Correlation
{
    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; }

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; }

    /// <summary>The terms in x − 1.</summary>
    public ValueList<DensityTerm> Terms { get; init; } = [];

    /// <summary>The terms in 1/x − 1.</summary>
    public ValueList<DensityTerm> InverseTerms { get; init; } = [];

    internal override string Kind => "dielectricPolarization";

    /// <summary>ε at a temperature in K and a density in mol/m³.</summary>
    public double At(double temperature, double density)
    {
        double x = temperature / ReducingTemperature;
        double delta = density / ReducingDensity;
        double polarization = DensityTerm.Sum(Terms, x - 1, delta) + DensityTerm.Sum(InverseTerms, (1 / x) - 1, delta);
        return (1 + (2 * polarization)) / (1 - polarization);
    }

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.DielectricConstant;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        Terms = fields.Parts("terms", Terms),
        InverseTerms = fields.Parts("inverseTerms", InverseTerms),
    };
}
