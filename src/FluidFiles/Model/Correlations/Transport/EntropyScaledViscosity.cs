namespace FluidFiles.Model;

/// <summary>
/// Bell and Laesecke's (2016) scaling by residual entropy: η/η0 = 1 + C (exp f − 1), where f passes from one polynomial in
/// x = ρ sr/(ρ sr)c for the vapour to another for the liquid, and η0 is that of kinetic theory.
/// </summary>
internal sealed record EntropyScaledViscosity : Correlation
{
    /// <summary>The x at which the two polynomials weigh the same.</summary>
    public const double Crossover = 2;

    public LennardJones Potential { get; init; } = new(0, 0);

    /// <summary>C.</summary>
    public double Coefficient { get; init; }

    /// <summary>(ρ sr)c, in J/(m³ K).</summary>
    public double CriticalEntropyDensity { get; init; }

    /// <summary>The coefficients of x⁰, x¹, and so on.</summary>
    public ValueList<double> Liquid { get; init; } = [];

    /// <summary>The coefficients of x⁰, x¹, and so on.</summary>
    public ValueList<double> Vapor { get; init; } = [];

    internal override string Kind => "entropyScaledViscosity";

    internal override bool CanGive(CorrelatedProperty property) => property == CorrelatedProperty.Viscosity;

    internal override Correlation MapFormula(IFieldMapper fields) => this with
    {
        Potential = fields.Part("potential", Potential),
        Coefficient = fields.Number("coefficient", Coefficient),
        CriticalEntropyDensity = fields.Number("criticalEntropyDensity", CriticalEntropyDensity),
        Liquid = fields.Numbers("liquid", Liquid),
        Vapor = fields.Numbers("vapor", Vapor),
    };
}
