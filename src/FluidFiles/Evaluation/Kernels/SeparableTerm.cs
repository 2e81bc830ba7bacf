namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// n τ^t δ^d exp(−g δ^l − η (δ − ε)² − β (τ − γ)² − h τ^m + 1/(σ (τ − γ)² + b)): the one shape that holds all terms which are a function of
/// δ times a function of τ. Most have few of its parts.
/// </summary>
internal sealed record SeparableTerm(double N, double T, double D)
{
    public double G { get; init; }

    public double L { get; init; }

    public double Eta { get; init; }

    public double Epsilon { get; init; }

    public double Beta { get; init; }

    public double Gamma { get; init; }

    public double H { get; init; }

    public double M { get; init; }

    /// <summary>σ and b, for the terms that have the fraction.</summary>
    public (double Sigma, double B)? Peak { get; init; }

    /// <summary>A term in this shape; null for any other, which <see cref="TermFormulas"/> evaluates more slowly.</summary>
    public static SeparableTerm? From(ResidualTerm term) => term switch
    {
        PowerTerm x => new(x.N, x.T, x.D) { G = x.L == 0 ? 0 : x.G, L = x.L },
        GaussianTerm x => new(x.N, x.T, x.D) { Eta = x.Eta, Epsilon = x.Epsilon, Beta = x.Beta, Gamma = x.Gamma },
        DoubleExponentialTerm x => new(x.N, x.T, x.D) { G = x.Gd, L = x.Ld, H = x.Gt, M = x.Lt },
        GaoBTerm x => new(x.N, x.T, x.D) { Eta = -x.Eta, Epsilon = x.Epsilon, Gamma = x.Gamma, Peak = (x.Beta, x.B) },
        _ => null,
    };
}
