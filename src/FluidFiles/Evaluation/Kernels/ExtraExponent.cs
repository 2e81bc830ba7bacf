using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>
/// The part −h τ^m + 1/(σ (τ − γ)² + b) of a block's exponent, which only a few equations have, such as R-125's and ammonia's.
/// </summary>
internal sealed class ExtraExponent<T>(SeparableTerm[] group)
    where T : struct, ILanes<T>
{
    private readonly T minusH = LanePacker.Column<T, SeparableTerm>(group, term => -term.H);
    private readonly T m = LanePacker.Column<T, SeparableTerm>(group, term => term.M);
    private readonly T gamma = LanePacker.Column<T, SeparableTerm>(group, term => term.Gamma);
    private readonly T numerator = LanePacker.Column<T, SeparableTerm>(group, term => term.Peak is null ? 0 : 1);
    private readonly T sigma = LanePacker.Column<T, SeparableTerm>(group, term => term.Peak?.Sigma ?? 0);
    private readonly T b = LanePacker.Column<T, SeparableTerm>(group, term => term.Peak?.B ?? 1);

    /// <summary>Adds the value to the exponent, and its scaled derivatives by τ to the exponent's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(in Coordinates<T> at, ref T exponent, ref T v1, ref T v2, ref T v3)
    {
        T tau = at.Tau;
        T decay = minusH * T.Exp(m * at.LogTau);
        T first = m * decay;
        T second = first * (m - 1);

        // q1 and q2 are the scaled derivatives of the denominator, over the denominator.
        T y = tau - gamma;
        T peak = numerator / T.MultiplyAdd(sigma * y, y, b);
        T shared = 2 * sigma * tau * peak;
        T q1 = shared * y, q2 = shared * tau;
        exponent += decay + peak;
        v1 += first - (peak * q1);
        v2 += second + (peak * ((2 * q1 * q1) - q2));
        v3 += (second * (m - 2)) + (6 * peak * q1 * (q2 - (q1 * q1)));
    }
}
