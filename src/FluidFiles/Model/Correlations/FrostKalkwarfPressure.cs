namespace FluidFiles.Model;

/// <summary>A vapour pressure in the explicit form that is named after Frost and Kalkwarf: ln(p/p0) = A + B/T + C ln T + D T^E.</summary>
internal sealed record FrostKalkwarfPressure : Correlation
{
    /// <summary>The pressure that makes p a pure number, in Pa.</summary>
    public double ReferencePressure { get; init; }

    public double A { get; init; }

    public double B { get; init; }

    public double C { get; init; }

    public double D { get; init; }

    public double E { get; init; }

    internal override string Kind => "frostKalkwarf";

    /// <summary>The pressure in Pa at a temperature in K.</summary>
    public double At(double temperature) =>
        ReferencePressure * Math.Exp(A + (B / temperature) + (C * Math.Log(temperature)) + (D * Math.Pow(temperature, E)));

    internal override bool CanGive(CorrelatedProperty property) => property.IsSaturationPressure();

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        ReferencePressure = fields.Number("p0", ReferencePressure, Quantity.Pressure),
        A = fields.Number("A", A),
        B = fields.Number("B", B),
        C = fields.Number("C", C),
        D = fields.Number("D", D),
        E = fields.Number("E", E),
    };
}
