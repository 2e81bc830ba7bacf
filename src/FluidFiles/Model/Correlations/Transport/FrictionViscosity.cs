namespace FluidFiles.Model;

/// <summary>
/// The friction theory of Quiñones-Cisneros and Deiters (2006): Δη = Σ (k0 + k1 ψ1 + k2 ψ2) Γ^t P, with Γ = Tr/T, ψ1 = exp Γ − c1,
/// ψ2 = exp Γ² − c2, and P a power of one part of the equation's pressure, in bar.
/// </summary>
internal sealed record FrictionViscosity : ResidualViscosity
{
    /// <summary>Tr, in K.</summary>
    public double ReducingTemperature { get; init; }

    public double C1 { get; init; } = 1;

    public double C2 { get; init; } = 1;

    /// <summary>In the order of <see cref="FrictionPressure"/>.</summary>
    public ValueList<FrictionTerm> Terms { get; init; } = [];

    public override string Kind => "frictionTheory";

    public override ResidualViscosity Map(IFieldMapper fields) => new FrictionViscosity
    {
        ReducingTemperature = fields.Number("reducingTemperature", ReducingTemperature, Quantity.Temperature),
        C1 = fields.Number("c1", C1),
        C2 = fields.Number("c2", C2),
        Terms = fields.Parts("terms", Terms),
    };
}

/// <summary>One term of a <see cref="FrictionViscosity"/>. Its coefficients are in Pa s over the power of bar that P has.</summary>
internal sealed record FrictionTerm(FrictionPressure Pressure, double T, double K0, double K1, double K2) : IPart<FrictionTerm>
{
    public static IEnumerable<FrictionTerm> Prototypes => [new(default, 0, 0, 0, 0)];

    public bool IsZero => K0 == 0 && K1 == 0 && K2 == 0;

    /// <summary>The power of Γ that the general theory gives a term.</summary>
    public static double UsualPower(FrictionPressure pressure) =>
        pressure is FrictionPressure.AttractiveSquared or FrictionPressure.ExcessSquared or FrictionPressure.IdealSquared ? 3 : 1;

    public FrictionTerm Map(IFieldMapper fields) => new(
        fields.Choice("pressure", Pressure),
        fields.Number("t", T),
        fields.Number("k0", K0),
        fields.Number("k1", K1),
        fields.Number("k2", K2));
}

/// <summary>The P of a <see cref="FrictionTerm"/>, from pid = ρRT, pr = T (∂p/∂T)ρ and pa = p − pr.</summary>
internal enum FrictionPressure
{
    /// <summary>pa.</summary>
    Attractive,

    /// <summary>pr − pid.</summary>
    Excess,

    /// <summary>pid.</summary>
    Ideal,
    AttractiveSquared,
    ExcessSquared,
    IdealSquared,

    /// <summary>pr³.</summary>
    RepulsiveCubed,
    AttractiveCubed,
    RepulsiveSquared,
}
