using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// Each kind of residual term as its authors print it. A new kind needs only its formula here. A <see cref="SeparableTerm"/> is evaluated
/// from here only at zero density, where the logarithm that <see cref="TermBlock{T}"/> works with does not exist.
/// </summary>
internal static class TermFormulas
{
    /// <summary>Below e^-45 = 3e-20, a non-analytic term and its derivatives are under the rounding error of the sum.</summary>
    public const double NegligibleExponent = -45;

    [MethodImpl(MethodImplOptions.NoInlining)]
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
        _ => throw EvaluationFaults.NoFormula("residual term", term.Kind),
    };

    /// <summary>Whether a term can be left out at a state, as the non-analytic ones can away from the critical point.</summary>
    public static bool IsNegligible(ResidualTerm term, double tau, double delta) =>
        term is NonAnalyticTerm x && (-x.C * (delta - 1) * (delta - 1)) - (x.D * (tau - 1) * (tau - 1)) < NegligibleExponent;

    private static Jet Powers(in Jet tau, double t, in Jet delta, double d) => Jet.Pow(tau, t) * Jet.Pow(delta, d);

    // n Δ^b δ ψ, with Δ = θ² + B |δ − 1|^(2a), θ = 1 − τ + A |δ − 1|^(1/β) and ψ = exp(−C (δ − 1)² − D (τ − 1)²). It is the costliest term
    // of water and carbon dioxide, so the parts that depend on one variable are differentiated by hand. A digit counts derivatives.
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Jet NonAnalytic(NonAnalyticTerm x, in Jet tau, in Jet delta)
    {
        double t = tau.A10;
        double d = delta.A01;
        double offset = delta.A00 - 1;
        double y = tau.A00 - 1;
        double logOffset = Math.Log(Math.Abs(offset));
        double ratio = offset == 0 ? 0 : d / offset;
        (double p, double p1, double p2, double p3) = Power(x.A, 1 / x.Beta, logOffset, ratio);
        (double q, double q1, double q2, double q3) = Power(x.B, 2 * x.ExponentA, logOffset, ratio);
        double theta = p - y;
        Jet distance = new(
            (theta * theta) + q, A10: -2 * theta * t, A01: (2 * theta * p1) + q1,
            A20: 2 * t * t, A11: -2 * t * p1, A02: (2 * ((p1 * p1) + (theta * p2))) + q2,
            A12: -2 * t * p2, A03: (2 * ((3 * p1 * p2) + (theta * p3))) + q3);

        double gaussian = x.N * Math.Exp((-x.C * offset * offset) - (x.D * y * y));
        (double u1, double u2, double u3) = GaussianDerivatives(x.C, offset, d);
        (double v1, double v2, double v3) = GaussianDerivatives(x.D, y, t);
        double f = gaussian * delta.A00;
        double f1 = gaussian * ((delta.A00 * u1) + d);
        double f2 = gaussian * ((delta.A00 * u2) + (2 * d * u1));
        double f3 = gaussian * ((delta.A00 * u3) + (3 * d * u2));
        return Jet.Pow(distance, x.ExponentB) * new Jet(f, f * v1, f1, f * v2, f1 * v1, f2, f * v3, f1 * v2, f2 * v1, f3);
    }

    // c |x|^m and its derivatives, given ln |x| and the scale of the derivatives over x.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double, double, double) Power(double c, double m, double log, double ratio)
    {
        double value = c * Math.Exp(m * log);
        double first = value * m * ratio;
        double second = first * (m - 1) * ratio;
        return (value, first, second, second * (m - 2) * ratio);
    }

    // The derivatives of exp(−c x²), over its value.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double, double, double) GaussianDerivatives(double c, double x, double scale)
    {
        double first = -2 * c * x * scale;
        double second = -2 * c * scale * scale;
        return (first, (first * first) + second, first * ((first * first) + (3 * second)));
    }

    private static Jet Associating(AssociatingTerm x, in Jet tau, in Jet delta)
    {
        Jet packing = x.Volume * delta;
        Jet strength = x.Kappa * (Jet.Exp(x.Epsilon * tau) - 1) * (2 - packing) / (2 * Jet.Pow(1 - packing, 3));
        Jet unbonded = 2 / (1 + Jet.Sqrt(1 + (4 * strength * delta)));
        return x.M * x.A * (Jet.Log(unbonded) - (unbonded / 2) + 0.5);
    }
}
