namespace FluidFiles.Model;

/// <summary>Σ n (x + u)^t (δ + v)^d, with δ = ρ/ρr and x = T/Tr or its inverse.</summary>
internal sealed record ShiftedSeries : IPart<ShiftedSeries>
{
    public static IEnumerable<ShiftedSeries> Prototypes => [new()];

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    /// <summary>Whether x is Tr/T.</summary>
    public bool IsInverse { get; init; }

    /// <summary>ρr, in mol/m³.</summary>
    public double ReducingDensity { get; init; } = 1;

    public ValueList<ShiftedTerm> Terms { get; init; } = [];

    public double At(double temperature, double density)
    {
        double x = IsInverse ? ReducingTemperature / temperature : temperature / ReducingTemperature;
        return Terms.Sum(term => term.N * Math.Pow(x + term.U, term.T) * Math.Pow((density / ReducingDensity) + term.V, term.D));
    }

    public ShiftedSeries Map(IFieldMapper fields) => new()
    {
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        IsInverse = fields.Flag("inverse", IsInverse),
        ReducingDensity = fields.Number("reducingDensity", ReducingDensity, Quantity.Density),
        Terms = fields.Parts("terms", Terms),
    };
}

/// <summary>One term of a <see cref="ShiftedSeries"/>.</summary>
internal sealed record ShiftedTerm(double N, double U, double T, double V, double D) : IPart<ShiftedTerm>
{
    public static IEnumerable<ShiftedTerm> Prototypes => [new(0, 0, 0, 0, 0)];

    public ShiftedTerm Map(IFieldMapper fields) =>
        new(fields.Number("n", N), fields.Number("u", U), fields.Number("t", T), fields.Number("v", V), fields.Number("d", D));
}
