using System.Diagnostics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// Each kind of residual term as its authors print it. The rare kinds are always evaluated from here; power and Gaussian terms only at
/// zero density, where the logarithm that <see cref="TermBlock{T}"/> works with does not exist.
/// </summary>
internal static class TermFormulas
{
    // Below e^-55 = 1e-24, a non-analytic term and its derivatives are far under the rounding error of the sum.
    private const double NegligibleExponent = -55;

    public static Jet Of(ResidualTerm term, in Jet tau, in Jet delta) => term switch
    {
        PowerTerm { L: 0 } x => x.N * Powers(tau, x.T, delta, x.D),
        PowerTerm x => x.N * Powers(tau, x.T, delta, x.D) * Jet.Exp(-x.G * Jet.Pow(delta, x.L)),
        GaussianTerm x => x.N * Powers(tau, x.T, delta, x.D)
            * Jet.Exp((-x.Eta * Jet.Square(delta - x.Epsilon)) - (x.Beta * Jet.Square(tau - x.Gamma))),
        DoubleExponentialTerm x => x.N * Powers(tau, x.T, delta, x.D)
            * Jet.Exp((-x.Gd * Jet.Pow(delta, x.Ld)) - (x.Gt * Jet.Pow(tau, x.Lt))),
        GaoBTerm x => x.N * Powers(tau, x.T, delta, x.D)
            * Jet.Exp((x.Eta * Jet.Square(delta - x.Epsilon)) + (1 / ((x.Beta * Jet.Square(tau - x.Gamma)) + x.B))),
        NonAnalyticTerm x => NonAnalytic(x, tau, delta),
        AssociatingTerm x => Associating(x, tau, delta),
        _ => throw new UnreachableException($"{term.Kind} terms have no formula."),
    };

    /// <summary>Whether a term can be left out at a state, as the non-analytic ones can away from the critical point.</summary>
    public static bool IsNegligible(ResidualTerm term, double tau, double delta) =>
        term is NonAnalyticTerm x && (-x.C * (delta - 1) * (delta - 1)) - (x.D * (tau - 1) * (tau - 1)) < NegligibleExponent;

    private static Jet Powers(in Jet tau, double t, in Jet delta, double d) => Jet.Pow(tau, t) * Jet.Pow(delta, d);

    private static Jet NonAnalytic(NonAnalyticTerm x, in Jet tau, in Jet delta)
    {
        Jet offset = Jet.Abs(delta - 1);
        Jet theta = 1 - tau + (x.A * Jet.Pow(offset, 1 / x.Beta));
        Jet distance = Jet.Square(theta) + (x.B * Jet.Pow(offset, 2 * x.ExponentA));
        Jet bell = Jet.Exp((-x.C * Jet.Square(delta - 1)) - (x.D * Jet.Square(tau - 1)));
        return x.N * Jet.Pow(distance, x.ExponentB) * (delta * bell);
    }

    private static Jet Associating(AssociatingTerm x, in Jet tau, in Jet delta)
    {
        Jet packing = x.Volume * delta;
        Jet strength = x.Kappa * (Jet.Exp(x.Epsilon * tau) - 1) * (2 - packing) / (2 * Jet.Pow(1 - packing, 3));
        Jet unbonded = 2 / (1 + Jet.Sqrt(1 + (4 * strength * delta)));
        return x.M * x.A * (Jet.Log(unbonded) - (unbonded / 2) + 0.5);
    }
}
