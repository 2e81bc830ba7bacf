namespace FluidFiles.Formats.Fld;

/// <summary>
/// The 32-term modified Benedict-Webb-Rubin equation, p = DRT + Σ b D^m T^q, in which the last 13 terms have the factor exp[−(D/γ)²].
/// Integrating (Z − 1)/D over the density turns it exactly into 40 terms of αr.
/// </summary>
internal static class ModifiedBwr
{
    public const int Coefficients = 32;

    private const int Polynomials = 19;

    private static readonly (int M, double Q)[] Exponents =
    [
        (2, 1), (2, 0.5), (2, 0), (2, -1), (2, -2), (3, 1), (3, 0), (3, -1), (3, -2), (4, 1), (4, 0), (4, -1), (5, 0), (6, -1), (6, -2),
        (7, -1), (8, -1), (8, -2), (9, -2),
        (3, -2), (3, -3), (5, -2), (5, -4), (7, -2), (7, -3), (9, -2), (9, -4), (11, -2), (11, -3), (13, -2), (13, -3), (13, -4),
    ];

    /// <param name="b">The coefficients, for p in bar, D in mol/L and T in K.</param>
    /// <param name="gasConstant">In L bar/(mol K).</param>
    /// <param name="gamma">In mol/L.</param>
    /// <param name="temperature">The reducing temperature, in K.</param>
    /// <param name="density">The reducing density, in mol/L.</param>
    public static ValueList<ResidualTerm> ToTerms(
        IReadOnlyList<double> b,
        double gasConstant,
        double gamma,
        double temperature,
        double density)
    {
        double g = density / gamma * (density / gamma);
        List<PowerTerm> terms = [];
        foreach (((int m, double q), int i) in Exponents.Zip(Enumerable.Range(0, b.Count)))
        {
            double n = b[i] * Math.Pow(density, m - 1) * Math.Pow(temperature, q - 1) / gasConstant;
            terms.AddRange(i < Polynomials ? [new PowerTerm(n / (m - 1), 1 - q, m - 1)] : IntegrateGaussian(n, 1 - q, (m - 3) / 2, g));
        }

        return
        [
            .. terms.GroupBy(term => term with { N = 0 }, (shape, like) => shape with { N = like.Sum(term => term.N) })
                .OrderBy(term => (term.L, term.D, term.T)),
        ];
    }

    // ∫ n τ^t δ^(2k+1) exp(−gδ²) dδ = K τ^t [1 − exp(−gδ²) Σ(j = 0..k) (gδ²)^j/j!], with K = n k!/(2 g^(k+1)).
    private static IEnumerable<PowerTerm> IntegrateGaussian(double n, double t, int k, double g)
    {
        double coefficient = n * Enumerable.Range(1, k).Aggregate(1, (product, each) => product * each) / (2 * Math.Pow(g, k + 1));
        yield return new PowerTerm(coefficient, t, 0);
        for (int j = 0; j <= k; j++)
        {
            yield return new PowerTerm(-coefficient, t, 2 * j, 2, g);
            coefficient *= g / (j + 1);
        }
    }
}
