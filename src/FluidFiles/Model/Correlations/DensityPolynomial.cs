namespace FluidFiles.Model;

/// <summary>A density along the saturation line or one isobar: ρ = Σ aᵢ xⁱ from i = 0, with x = (T − offset)/scale.</summary>
internal sealed record DensityPolynomial : Correlation
{
    /// <summary>The isobar in Pa. Null for a saturated density.</summary>
    public double? Pressure { get; init; }

    /// <summary>In K.</summary>
    public double TemperatureOffset { get; init; }

    /// <summary>In K.</summary>
    public double TemperatureScale { get; init; } = 1;

    /// <summary>In mol/m³.</summary>
    public ValueList<double> Coefficients { get; init; } = [];

    internal override string Kind => "densityPolynomial";

    /// <summary>The density in mol/m³ at a temperature in K, and its slope with temperature.</summary>
    public (double Value, double Slope) At(double temperature)
    {
        (double value, double slope) = PowerSeries.At(Coefficients, (temperature - TemperatureOffset) / TemperatureScale);
        return (value, slope / TemperatureScale);
    }

    internal override bool CanGive(CorrelatedProperty property) =>
        property == CorrelatedProperty.LiquidDensity || property.IsSaturatedDensity();

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Pressure = fields.OptionalNumber("p", Pressure, Quantity.Pressure),
        TemperatureOffset = fields.NumberOr(0, "temperatureOffset", TemperatureOffset, Quantity.Temperature),
        TemperatureScale = fields.NumberOr(1, "temperatureScale", TemperatureScale, Quantity.Temperature),
        Coefficients = fields.Numbers("a", Coefficients, Quantity.Density),
    };
}
