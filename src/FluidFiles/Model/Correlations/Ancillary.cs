namespace FluidFiles.Model;

/// <summary>A saturation pressure or density Y as a function of S = Σ n θ^t, with θ = 1 − T/Tr. Wagner's equation is one.</summary>
internal sealed record Ancillary : Correlation
{
    public AncillaryForm Form { get; init; }

    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; }

    /// <summary>Yr, in Pa or mol/m³.</summary>
    public double ReducingValue { get; init; }

    public ValueList<Monomial> Terms { get; init; } = [];

    public bool IsPressure => Property.IsSaturationPressure();

    internal override string Kind => "ancillary";

    /// <summary>Y at a temperature in K; NaN above Tr, where the powers of θ are not real.</summary>
    public double At(double temperature)
    {
        double sum = temperature > ReducingTemperature ? double.NaN : Monomial.Sum(Terms, 1 - (temperature / ReducingTemperature));
        return ReducingValue * Form switch
        {
            AncillaryForm.Linear => 1 + sum,
            AncillaryForm.Exponential => Math.Exp(sum),
            AncillaryForm.Wagner => Math.Exp(sum * ReducingTemperature / temperature),
        };
    }

    internal override bool CanGive(CorrelatedProperty property) => property.IsSaturationPressure() || property.IsSaturatedDensity();

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Form = fields.Choice("form", Form),
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        ReducingValue = fields.Number("reducingValue", ReducingValue, IsPressure ? Quantity.Pressure : Quantity.Density),
        Terms = fields.Parts("terms", Terms),
    };
}

/// <summary>How an <see cref="Ancillary"/> turns its sum S into Y/Yr.</summary>
internal enum AncillaryForm
{
    /// <summary>1 + S.</summary>
    Linear,

    /// <summary>exp S.</summary>
    Exponential,

    /// <summary>exp(S Tr/T).</summary>
    Wagner,
}
