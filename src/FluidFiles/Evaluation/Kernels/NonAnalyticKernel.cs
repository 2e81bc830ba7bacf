using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>A non-analytic term with vectors across states, to the second order. At δ = 1 exactly it gives NaN.</summary>
internal static class NonAnalyticKernel
{
    /// <summary>
    /// Adds f = n Δ^b δ ψ of <see cref="TermFormulas.NonAnalytic"/>, as n e^E. With eᵢⱼ the scaled derivatives of E, those of f are
    /// f e₁₀, f (e₁₀² + e₂₀) and so on.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void AddTo<T>(ref Sums<T> sums, NonAnalyticTerm term, in Coordinates<T> at)
        where T : struct, ILanes<T>
    {
        T x = at.Delta - 1;
        T y = at.Tau - 1;
        T logPsi = T.MultiplyAdd(x * -term.C, x, y * -term.D * y);
        T counts = T.LessThan(TermFormulas.NegligibleExponent, logPsi);
        T amplitude = T.Select(counts, term.N, 0);
        if (T.Sum(amplitude) == 0)
        {
            return;
        }

        // p = A |x|^(1/β) and q = B |x|^(2a). A digit counts scaled derivatives by δ. Lanes that add nothing are kept finite.
        x = T.Select(counts, x, 1);
        T logSquare = T.Log(x * x);
        T ratio = at.Delta / x;
        double pExponent = 1 / term.Beta;
        double qExponent = 2 * term.ExponentA;
        T p = T.Exp(logSquare * (0.5 * pExponent)) * term.A;
        T q = T.Exp(logSquare * term.ExponentA) * term.B;
        T p1 = p * ratio * pExponent;
        T q1 = q * ratio * qExponent;
        T p2 = p1 * ratio * (pExponent - 1);
        T q2 = q1 * ratio * (qExponent - 1);
        T theta = p - y;
        T distance = T.MultiplyAdd(theta, theta, q);
        T exponent = T.MultiplyAdd(T.Log(distance), term.ExponentB, logPsi + at.LogDelta);
        T f = amplitude * T.Exp(exponent);

        // The scaled derivatives of Δ, over Δ.
        T twice = 2 / distance;
        T d10 = 0 - (theta * at.Tau * twice);
        T d01 = T.MultiplyAdd(theta, p1, q1 * 0.5) * twice;
        T d20 = at.Tau * at.Tau * twice;
        T d11 = 0 - (at.Tau * p1 * twice);
        T d02 = T.MultiplyAdd(p1, p1, T.MultiplyAdd(theta, p2, q2 * 0.5)) * twice;

        T b = term.ExponentB;
        T byTau = at.Tau * (-2 * term.D);
        T byDelta = at.Delta * (-2 * term.C);
        T e10 = T.MultiplyAdd(b, d10, byTau * y);
        T e01 = T.MultiplyAdd(b, d01, T.MultiplyAdd(byDelta, x, 1));
        T e20 = T.MultiplyAdd(b, d20 - (d10 * d10), byTau * at.Tau);
        T e11 = b * (d11 - (d10 * d01));
        T e02 = T.MultiplyAdd(b, d02 - (d01 * d01), T.MultiplyAdd(byDelta, at.Delta, -1));
        sums.A00 += f;
        sums.A10 = T.MultiplyAdd(f, e10, sums.A10);
        sums.A01 = T.MultiplyAdd(f, e01, sums.A01);
        sums.A20 = T.MultiplyAdd(f, T.MultiplyAdd(e10, e10, e20), sums.A20);
        sums.A11 = T.MultiplyAdd(f, T.MultiplyAdd(e10, e01, e11), sums.A11);
        sums.A02 = T.MultiplyAdd(f, T.MultiplyAdd(e01, e01, e02), sums.A02);
    }
}
