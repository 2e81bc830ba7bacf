namespace FluidFiles.Model;

/// <summary>σ = Σ n (1 − T/Tc)^t, in N/m.</summary>
internal sealed record SurfaceTension : Correlation
{
    /// <summary>The Tc of the fit in K, which need not be the equation's.</summary>
    public double CriticalTemperature { get; init; }

    public ValueList<Monomial> Terms { get; init; } = [];

    internal override string Kind => "surfaceTension";

    /// <summary>σ at a temperature in K; NaN above Tc.</summary>
    public double At(double temperature) =>
        temperature > CriticalTemperature ? double.NaN : Monomial.Sum(Terms, 1 - (temperature / CriticalTemperature));

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.SurfaceTension;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        CriticalTemperature = fields.Number("criticalTemperature", CriticalTemperature, Quantity.Temperature),
        Terms = fields.Parts("terms", Terms),
    };
}
