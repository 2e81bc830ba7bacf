namespace FluidFiles.Model;

/// <summary>η = η0(T) [1 + B(T) ρ] + Δη(T, ρ): the dilute gas, its first correction for density, and the rest.</summary>
internal sealed record AdditiveViscosity : Correlation
{
    public LennardJones Potential { get; init; } = new(0, 0);

    /// <summary>η0.</summary>
    public DiluteViscosity Dilute { get; init; } = new FittedDiluteViscosity();

    /// <summary>The second viscosity virial coefficient B, in m³/mol.</summary>
    public TemperatureSeries? SecondVirial { get; init; }

    /// <summary>A first correction for density that is fitted freely and added as it is, in Pa s.</summary>
    public DensitySeries? InitialDensity { get; init; }

    /// <summary>Δη.</summary>
    public ResidualViscosity Residual { get; init; } = new RationalViscosity();

    internal override string Kind => "additiveViscosity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Potential = fields.Part("potential", Potential),
        Dilute = fields.Part("dilute", Dilute),
        SecondVirial = fields.OptionalPart("secondVirial", SecondVirial),
        InitialDensity = fields.OptionalPart("initialDensity", InitialDensity),
        Residual = fields.Part("residual", Residual),
    };
}
