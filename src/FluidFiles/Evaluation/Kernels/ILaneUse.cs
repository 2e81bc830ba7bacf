using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>How states enter a kernel's lanes and how its sums leave them, both without a trip through memory.</summary>
internal interface ILaneUse<T, TState, TResult>
    where T : struct, ILanes<T>
    where TState : struct, ILanes<TState>
{
    static abstract Coordinates<T> Broadcast(in Coordinates<TState> at);

    static abstract TResult Collect(in Sums<T> sums, Order order);
}

/// <summary>One state in every lane, and the lanes added up, for <see cref="LaneLayout.AcrossTerms"/>.</summary>
internal readonly struct OneState<T> : ILaneUse<T, Scalar, Jet>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Coordinates<T> Broadcast(in Coordinates<Scalar> at) =>
        new(at.Tau.Value, at.Delta.Value, at.LogTau.Value, at.LogDelta.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Collect(in Sums<T> sums, Order order)
    {
        bool hasThird = order == Order.Third;
        double a30 = hasThird ? T.Sum(sums.A30) : 0;
        double a21 = hasThird ? T.Sum(sums.A21) : 0;
        double a12 = hasThird ? T.Sum(sums.A12) : 0;
        return new Jet(
            T.Sum(sums.A00), T.Sum(sums.A10), T.Sum(sums.A01), T.Sum(sums.A20), T.Sum(sums.A11), T.Sum(sums.A02), a30, a21, a12,
            T.Sum(sums.A03));
    }
}

/// <summary>A state in each lane, for <see cref="LaneLayout.AcrossStates"/>.</summary>
internal readonly struct ManyStates<T> : ILaneUse<T, T, Sums<T>>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Coordinates<T> Broadcast(in Coordinates<T> at) => at;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sums<T> Collect(in Sums<T> sums, Order order) => sums;
}
