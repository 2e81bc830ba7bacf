namespace FluidFiles.Model;

/// <summary>A fitted collision integral Ω, as a function of T* = T/(ε/k).</summary>
internal sealed record CollisionIntegral : IPart<CollisionIntegral>
{
    public static IEnumerable<CollisionIntegral> Prototypes => [new()];

    public Citation Citation { get; init; } = new();

    public ValidityRange Range { get; init; } = new();

    public CollisionForm Form { get; init; }

    public ValueList<Monomial> Terms { get; init; } = [];

    /// <summary>Whether the exponents are those of an FLD's CI1 block, which are whole, or of its CI2 block, which are fixed.</summary>
    public bool FitsFld => Form == CollisionForm.Logarithmic
        ? Terms.All(term => double.IsInteger(term.T))
        : Terms.Select(term => term.T).SequenceEqual(Enumerable.Range(0, Terms.Count).Select(ReciprocalExponent));

    /// <summary>The exponent of a zero-based row of a CI2 block.</summary>
    public static double ReciprocalExponent(int row) => (row - 3) / 3.0;

    public double At(double reducedTemperature) => Form == CollisionForm.Logarithmic
        ? Math.Exp(Monomial.Sum(Terms, Math.Log(reducedTemperature)))
        : 1 / Monomial.Sum(Terms, reducedTemperature);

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
