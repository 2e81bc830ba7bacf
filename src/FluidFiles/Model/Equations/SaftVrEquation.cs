namespace FluidFiles.Model;

/// <summary>
/// Hetero-SAFT-VR: a chain of blocks of square-well segments. The reducing temperature and density only scale τ and δ, and tell the
/// solvers roughly where the critical point is.
/// </summary>
internal sealed record SaftVrEquation : EquationOfState
{
    /// <summary>The blocks in the order of the chain. One bond joins each to the next.</summary>
    public ValueList<SquareWellBlock> Blocks { get; init; } = [];

    /// <summary>ξ in the well depth between different blocks, ε₁₂ = ξ √(ε₁ ε₂).</summary>
    public double Xi { get; init; } = 1;

    /// <summary>γ in the well range between different blocks, λ₁₂ = γ (λ₁σ₁ + λ₂σ₂)/(σ₁ + σ₂).</summary>
    public double Gamma { get; init; } = 1;

    internal override string Kind => "saftVr";

    internal override EquationOfState MapResidual(IFieldMapper fields) => this with
    {
        Blocks = fields.Parts("blocks", Blocks),
        Xi = fields.NumberOr(1, "xi", Xi),
        Gamma = fields.NumberOr(1, "gamma", Gamma),
    };
}

/// <summary>A run of like segments.</summary>
/// <param name="Segments">m, which need not be whole.</param>
/// <param name="Range">λ, the reach of the well in diameters.</param>
/// <param name="Diameter">σ, in m.</param>
/// <param name="Depth">ε/k, in K.</param>
internal sealed record SquareWellBlock(double Segments, double Range, double Diameter, double Depth) : IPart<SquareWellBlock>
{
    public static IEnumerable<SquareWellBlock> Prototypes => [new(0, 0, 0, 0)];

    public string? Name { get; init; }

    public SquareWellBlock Map(IFieldMapper fields) => this with
    {
        Name = fields.OptionalText("name", Name),
        Segments = fields.Number("m", Segments),
        Range = fields.Number("lambda", Range),
        Diameter = fields.Number("sigma", Diameter, Quantity.Length),
        Depth = fields.Number("epsilon", Depth, Quantity.Temperature),
    };
}
