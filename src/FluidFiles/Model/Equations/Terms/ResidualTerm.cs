using FluidFiles.Model;

namespace FluidFiles;

/// <summary>One term of the residual Helmholtz energy αr(τ, δ).</summary>
public abstract record ResidualTerm : IPart<ResidualTerm>
{
    private protected ResidualTerm()
    {
    }

    internal abstract string Kind { get; }

    static IEnumerable<ResidualTerm> IPart<ResidualTerm>.Prototypes =>
    [
        new PowerTerm(0, 0, 0),
        new GaussianTerm(0, 0, 0, 0, 0, 0, 0),
        new DoubleExponentialTerm(0, 0, 0, 0, 0, 0, 0),
        new GaoBTerm(0, 0, 0, 0, 0, 0, 0, 0),
        new NonAnalyticTerm(0, 0, 0, 0, 0, 0, 0, 0),
        new AssociatingTerm(0, 0, 0, 0, 0),
    ];

    string IPart<ResidualTerm>.Kind => Kind;

    ResidualTerm IPart<ResidualTerm>.Map(IFieldMapper fields) => Map(fields);

    internal abstract ResidualTerm Map(IFieldMapper fields);
}
