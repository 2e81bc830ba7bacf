namespace FluidFiles.Model;

/// <summary>
/// A saturated density from a scaling law and a rectilinear diameter: ρ = ρc + B (Tc − T) ± (A/2)(Tc − T)^β, plus for the liquid.
/// </summary>
internal sealed record ScalingLawDensity : Correlation
{
    /// <summary>In K.</summary>
    public double CriticalTemperature { get; init; }

    /// <summary>In mol/m³.</summary>
    public double CriticalDensity { get; init; }

    /// <summary>In mol/m³ per K^β.</summary>
    public double A { get; init; }

    /// <summary>In mol/m³ per K.</summary>
    public double B { get; init; }

    public double Beta { get; init; }

    internal override string Kind => "scalingLaw";

    /// <summary>The same curve in powers of 1 − T/Tc.</summary>
    public Ancillary ToAncillary()
    {
        double half = Property == CorrelatedProperty.SaturatedVaporDensity ? -A / 2 : A / 2;
        return new Ancillary
        {
            Property = Property,
            Code = Code,
            Citation = Citation,
            Range = Range,
            Kept = Kept,
            Form = AncillaryForm.Linear,
            ReducingTemperature = CriticalTemperature,
            ReducingValue = CriticalDensity,
            Terms =
            [
                new(half * Math.Pow(CriticalTemperature, Beta) / CriticalDensity, Beta),
                new(B * CriticalTemperature / CriticalDensity, 1),
            ],
        };
    }

    internal override bool CanGive(CorrelatedProperty property) => property.IsSaturatedDensity();

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        CriticalTemperature = fields.Number("criticalTemperature", CriticalTemperature, Quantity.Temperature),
        CriticalDensity = fields.Number("criticalDensity", CriticalDensity, Quantity.Density),
        A = fields.Number("A", A, Quantity.Density),
        B = fields.Number("B", B, Quantity.Density),
        Beta = fields.Number("beta", Beta),
    };
}
