namespace FluidFiles.Model;

/// <summary>The Tait equation of a compressed liquid: ρ = ρ0/(1 − C ln((B + p)/(B + p0))), with ρ0 and B polynomials in T/K.</summary>
internal sealed record TaitDensity : Correlation
{
    /// <summary>p0, in Pa.</summary>
    public double ReferencePressure { get; init; }

    public double C { get; init; }

    /// <summary>The coefficients of B, in Pa.</summary>
    public ValueList<double> B { get; init; } = [];

    /// <summary>The coefficients of ρ0, in mol/m³.</summary>
    public ValueList<double> ReferenceDensity { get; init; } = [];

    internal override string Kind => "tait";

    /// <summary>The density in mol/m³, κT = (∂ ln ρ/∂p)T in 1/Pa and αp = −(∂ ln ρ/∂T)p in 1/K. NaN where B + p is not positive.</summary>
    public (double Density, double Compressibility, double Expansivity) At(double temperature, double pressure)
    {
        (double rho0, double rho0Slope) = PowerSeries.At(ReferenceDensity, temperature);
        (double b, double bSlope) = PowerSeries.At(B, temperature);
        double shrinkage = 1 - (C * (Math.Log(b + pressure) - Math.Log(b + ReferencePressure)));
        double shrinkageSlope = -C * bSlope * ((1 / (b + pressure)) - (1 / (b + ReferencePressure)));
        return (rho0 / shrinkage, C / ((b + pressure) * shrinkage), (shrinkageSlope / shrinkage) - (rho0Slope / rho0));
    }

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.LiquidDensity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        ReferencePressure = fields.Number("p0", ReferencePressure, Quantity.Pressure),
        C = fields.Number("C", C),
        B = fields.Numbers("B", B, Quantity.Pressure),
        ReferenceDensity = fields.Numbers("rho0", ReferenceDensity, Quantity.Density),
    };
}
