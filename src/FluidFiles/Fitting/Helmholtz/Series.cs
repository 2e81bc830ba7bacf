using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FluidFiles.Fitting;

/// <summary>A function of one variable x and its first three derivatives, the k-th times x^k, for several terms side by side.</summary>
internal readonly record struct Series(VectorLanes D0, VectorLanes D1, VectorLanes D2, VectorLanes D3)
{
    /// <summary>Leibniz's rule.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Series operator *(in Series f, in Series g) => new(
        f.D0 * g.D0,
        (f.D1 * g.D0) + (f.D0 * g.D1),
        (f.D2 * g.D0) + (2 * f.D1 * g.D1) + (f.D0 * g.D2),
        (f.D3 * g.D0) + (3 * ((f.D2 * g.D1) + (f.D1 * g.D2))) + (f.D0 * g.D3));

    /// <summary>The exponential of a function, from its value and the derivatives of its exponent.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Series Exp(VectorLanes value, VectorLanes d1, VectorLanes d2, VectorLanes d3) =>
        new(value, value * d1, value * ((d1 * d1) + d2), value * ((d1 * ((d1 * d1) + (3 * d2))) + d3));

    /// <summary>The weights P for which Σ weightsₖ (this × h)ₖ is Σ Pₖ hₖ, whatever the function h.</summary>
    [MethodImpl(AggressiveInlining)]
    public Series WeightsOfFactor(in Series weights) => new(
        (weights.D0 * D0) + (weights.D1 * D1) + (weights.D2 * D2) + (weights.D3 * D3),
        (weights.D1 * D0) + (2 * weights.D2 * D1) + (3 * weights.D3 * D2),
        (weights.D2 * D0) + (3 * weights.D3 * D1),
        weights.D3 * D0);
}
