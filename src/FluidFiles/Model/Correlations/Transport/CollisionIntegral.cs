namespace FluidFiles.Model;

/// <summary>A fitted collision integral Ω, as a function of T* = T/(ε/k).</summary>
internal sealed record CollisionIntegral : IPart<CollisionIntegral>
{
    public static IEnumerable<CollisionIntegral> Prototypes => [new()];

    /// <summary>The integral of the Lennard-Jones potential, which has no terms.</summary>
    public static CollisionIntegral LennardJones { get; } = new() { Form = CollisionForm.LennardJones };

    public Citation Citation { get; init; } = new();

    public ValidityRange Range { get; init; } = new();

    public CollisionForm Form { get; init; }

    public ValueList<Monomial> Terms { get; init; } = [];

    /// <summary>The integral of any kind of model that has one.</summary>
    public static CollisionIntegral? Of(Correlation correlation) => correlation switch
    {
        AdditiveViscosity { Dilute: FittedDiluteViscosity dilute } => dilute.ChapmanEnskog?.Integral,
        YoungloveConductivity model => model.CollisionIntegral,
        UnknownCorrelation model => model.CollisionIntegral,
        _ => null,
    };

    public double At(double reducedTemperature) => Form switch
    {
        CollisionForm.Logarithmic => Math.Exp(Monomial.Sum(Terms, Math.Log(reducedTemperature))),
        CollisionForm.Reciprocal => 1 / Monomial.Sum(Terms, reducedTemperature),
        CollisionForm.LennardJones => (1.16145 * Math.Pow(reducedTemperature, -0.14874))
            + (0.52487 * Math.Exp(-0.7732 * reducedTemperature)) + (2.16178 * Math.Exp(-2.43787 * reducedTemperature)),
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

    /// <summary>Ω(2,2) as Neufeld, Janzen and Aziz (1972) fitted it, without their small oscillating term.</summary>
    LennardJones,
}
