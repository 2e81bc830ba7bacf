using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>How states enter a kernel's lanes and how its sums leave them, both without a trip through memory.</summary>
internal interface ILaneUse<T, TState, TResult>
    where T : struct, ILanes<T>
    where TState : struct, ILanes<TState>
{
    static abstract Coordinates<T> Spread(in Coordinates<TState> at);

    static abstract TResult Fold(in Sums<T> sums, Order order);
}

/// <summary>One state in every lane, and the lanes added up, for <see cref="Packing.AcrossTerms"/>.</summary>
internal readonly struct OneState<T> : ILaneUse<T, Scalar, Jet>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Coordinates<T> Spread(in Coordinates<Scalar> at) =>
        new(at.Tau.Value, at.Delta.Value, at.LogTau.Value, at.LogDelta.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Fold(in Sums<T> sums, Order order)
    {
        (double a30, double a21, double a12) = order == Order.Third ? (T.Sum(sums.A30), T.Sum(sums.A21), T.Sum(sums.A12)) : (0, 0, 0);
        return new Jet(
            T.Sum(sums.A00), T.Sum(sums.A10), T.Sum(sums.A01), T.Sum(sums.A20), T.Sum(sums.A11), T.Sum(sums.A02), a30, a21, a12,
            T.Sum(sums.A03));
    }
}

/// <summary>A state in each lane, for <see cref="Packing.AcrossStates"/>.</summary>
internal readonly struct ManyStates<T> : ILaneUse<T, T, Sums<T>>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Coordinates<T> Spread(in Coordinates<T> at) => at;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sums<T> Fold(in Sums<T> sums, Order order) => sums;
}
