using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation;

/// <summary>
/// A function of τ and δ with its partial derivatives to the third order, and the arithmetic that carries them along: a formula
/// written with jets differentiates itself. Aij is the derivative taken i times by τ and j times by δ.
/// </summary>
/// <remarks>
/// The rules hold whatever the scale of the two variables. <see cref="Tau"/> and <see cref="Delta"/> choose the scale in which Aij is
/// τ^i δ^j ∂^(i+j)/∂τ^i ∂δ^j, as the property relations want it.
/// </remarks>
internal readonly record struct Jet(
    double A00,
    double A10 = 0,
    double A01 = 0,
    double A20 = 0,
    double A11 = 0,
    double A02 = 0,
    double A30 = 0,
    double A21 = 0,
    double A12 = 0,
    double A03 = 0)
{
    // Below this a power underflows before its derivatives do, so they cannot be had from it by division.
    private const double Tiny = 1e-15;

    /// <summary>δ = 0, scaled so that the derivatives by δ are the plain ones, from which the virial coefficients follow.</summary>
    public static Jet ZeroDensity => new(0, A01: 1);

    public static Jet Tau(double tau) => new(tau, A10: tau);

    public static Jet Delta(double delta) => new(delta, A01: delta);

    public static implicit operator Jet(double constant) => new(constant);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator +(in Jet f, in Jet g) => new(
        f.A00 + g.A00, f.A10 + g.A10, f.A01 + g.A01, f.A20 + g.A20, f.A11 + g.A11, f.A02 + g.A02,
        f.A30 + g.A30, f.A21 + g.A21, f.A12 + g.A12, f.A03 + g.A03);

    public static Jet operator -(in Jet f) => -1 * f;

    public static Jet operator -(in Jet f, in Jet g) => f + (-1 * g);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet operator *(double c, in Jet f) =>
        new(c * f.A00, c * f.A10, c * f.A01, c * f.A20, c * f.A11, c * f.A02, c * f.A30, c * f.A21, c * f.A12, c * f.A03);

    public static Jet operator *(in Jet f, double c) => c * f;

    public static Jet operator *(in Jet f, in Jet g) => new(
        f.A00 * g.A00,
        (f.A10 * g.A00) + (f.A00 * g.A10),
        (f.A01 * g.A00) + (f.A00 * g.A01),
        (f.A20 * g.A00) + (2 * f.A10 * g.A10) + (f.A00 * g.A20),
        (f.A11 * g.A00) + (f.A10 * g.A01) + (f.A01 * g.A10) + (f.A00 * g.A11),
        (f.A02 * g.A00) + (2 * f.A01 * g.A01) + (f.A00 * g.A02),
        (f.A30 * g.A00) + (3 * ((f.A20 * g.A10) + (f.A10 * g.A20))) + (f.A00 * g.A30),
        (f.A21 * g.A00) + (f.A20 * g.A01) + (2 * ((f.A11 * g.A10) + (f.A10 * g.A11))) + (f.A01 * g.A20) + (f.A00 * g.A21),
        (f.A12 * g.A00) + (f.A02 * g.A10) + (2 * ((f.A11 * g.A01) + (f.A01 * g.A11))) + (f.A10 * g.A02) + (f.A00 * g.A12),
        (f.A03 * g.A00) + (3 * ((f.A02 * g.A01) + (f.A01 * g.A02))) + (f.A00 * g.A03));

    public static Jet operator /(in Jet f, double c) => 1 / c * f;

    public static Jet operator /(in Jet f, in Jet g)
    {
        double r = 1 / g.A00;
        return f * g.Compose(r, -r * r, 2 * r * r * r, -6 * r * r * r * r);
    }

    public static Jet Square(in Jet f) => f * f;

    public static Jet Abs(in Jet f) => f.A00 < 0 ? -f : f;

    public static Jet Exp(in Jet f)
    {
        double e = Math.Exp(f.A00);
        return f.Compose(e, e, e, e);
    }

    public static Jet Log(in Jet f)
    {
        double r = 1 / f.A00;
        return f.Compose(Math.Log(f.A00), r, -r * r, 2 * r * r * r);
    }

    public static Jet Sqrt(in Jet f) => Pow(f, 0.5);

    /// <summary>f^n. Where f is zero, only the derivatives that really diverge are infinite.</summary>
    public static Jet Pow(in Jet f, double n)
    {
        double x = f.A00;
        double r = 1 / x;
        double power = Math.Pow(x, n);
        double second = n * (n - 1);
        double third = second * (n - 2);
        return Math.Abs(x) > Tiny
            ? f.Compose(power, n * power * r, second * power * r * r, third * power * r * r * r)
            : f.Compose(power, Times(Math.Pow(x, n - 1), n), Times(Math.Pow(x, n - 2), second), Times(Math.Pow(x, n - 3), third));
    }

    /// <summary>The chain rule: g(this), given g and its first three derivatives at <see cref="A00"/>.</summary>
    public Jet Compose(double g, double g1, double g2, double g3)
    {
        if (double.IsFinite(g1 + g2 + g3))
        {
            return Chain(g, g1, g2, g3);
        }

        // An infinite derivative of g spoils only those derivatives of the result in which it has a factor other than zero.
        return g + Chain(0, 1, 0, 0).ScaleDerivatives(g1) + Chain(0, 0, 1, 0).ScaleDerivatives(g2) + Chain(0, 0, 0, 1).ScaleDerivatives(g3);
    }

    private static double Times(double derivative, double factor) => factor == 0 ? 0 : derivative * factor;

    private Jet ScaleDerivatives(double g) => new(
        0, Times(g, A10), Times(g, A01), Times(g, A20), Times(g, A11), Times(g, A02),
        Times(g, A30), Times(g, A21), Times(g, A12), Times(g, A03));

    private Jet Chain(double g, double g1, double g2, double g3) => new(
        g,
        g1 * A10,
        g1 * A01,
        (g1 * A20) + (g2 * A10 * A10),
        (g1 * A11) + (g2 * A10 * A01),
        (g1 * A02) + (g2 * A01 * A01),
        (g1 * A30) + (3 * g2 * A10 * A20) + (g3 * A10 * A10 * A10),
        (g1 * A21) + (g2 * ((2 * A10 * A11) + (A20 * A01))) + (g3 * A10 * A10 * A01),
        (g1 * A12) + (g2 * ((2 * A01 * A11) + (A02 * A10))) + (g3 * A10 * A01 * A01),
        (g1 * A03) + (3 * g2 * A01 * A02) + (g3 * A01 * A01 * A01));
}
