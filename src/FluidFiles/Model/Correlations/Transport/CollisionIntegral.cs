namespace FluidFiles.Model;

/// <summary>A fitted collision integral Ω, as a function of T* = T/(ε/k).</summary>
internal sealed record CollisionIntegral : IPart<CollisionIntegral>
{
    public static IEnumerable<CollisionIntegral> Prototypes => [new()];

    public Citation Citation { get; init; } = new();

    public ValidityRange Range { get; init; } = new();

    public CollisionForm Form { get; init; }

    public ValueList<Monomial> Terms { get; init; } = [];

    public double At(double reducedTemperature) => Form switch
    {
        CollisionForm.Logarithmic => Math.Exp(Monomial.Sum(Terms, Math.Log(reducedTemperature))),
        CollisionForm.Reciprocal => 1 / Monomial.Sum(Terms, reducedTemperature),
    };

    public CollisionIntegral Map(IFieldMapper fields) => new()
    {
        Citation = fields.Part("citation", Citation),
        Range = fields.Part("range", Range),
        Form = fields.Choice("form", Form),
        Terms = fields.Parts("terms", Terms),
    };
}

/// <summary>The forms of a <see cref="CollisionIntegral"/>.</summary>
internal enum CollisionForm
{
    /// <summary>ln Ω = Σ n (ln T*)^t.</summary>
    Logarithmic,

    /// <summary>1/Ω = Σ n T*^t.</summary>
    Reciprocal,
}
