namespace FluidFiles.Model;

/// <summary>Scale · Σ n (T/Tr)^t.</summary>
internal sealed record TemperatureSeries : IPart<TemperatureSeries>
{
    public static IEnumerable<TemperatureSeries> Prototypes => [new()];

    /// <summary>In the SI unit of the result.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; } = 1;

    public ValueList<Monomial> Terms { get; init; } = [];

    public double At(double temperature) => Scale * Monomial.Sum(Terms, temperature / ReducingTemperature);

    public TemperatureSeries Map(IFieldMapper fields) => new()
    {
        Scale = fields.NumberOr(1, "scale", Scale),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        Terms = fields.Parts("terms", Terms),
    };
}
