namespace FluidFiles.Model;

/// <summary>Scale · Σ terms / Σ denominator, in x = T/Tr and δ = ρ/ρr. An empty denominator is 1.</summary>
internal sealed record DensitySeries : IPart<DensitySeries>
{
    public static IEnumerable<DensitySeries> Prototypes => [new()];

    /// <summary>In the SI unit of the result.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; } = 1;

    public ValueList<DensityTerm> Terms { get; init; } = [];

    public ValueList<DensityTerm> Denominator { get; init; } = [];

    /// <summary>Whether it is a plain sum of powers, with no denominator and no exponential.</summary>
    public bool IsPolynomial => Denominator.Count == 0 && Terms.All(term => term.G == 0);

    public double At(double temperature, double density)
    {
        double x = temperature / ReducingTemperature;
        double delta = density / ReducingDensity;
        return Scale * DensityTerm.Sum(Terms, x, delta) / (Denominator.Count == 0 ? 1 : DensityTerm.Sum(Denominator, x, delta));
    }

    public DensitySeries Map(IFieldMapper fields) => new()
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        Terms = fields.Parts("terms", Terms),
        Denominator = fields.Parts("denominator", Denominator),
    };
}
