using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>What a kernel makes of its sums while they are still in registers.</summary>
internal interface IFold<T, TResult>
    where T : struct, ILanes<T>
{
    static abstract TResult Fold(in Sums<T> sums, Order order);
}

/// <summary>Adds the lanes up, for <see cref="Packing.AcrossTerms"/>.</summary>
internal readonly struct AddLanes<T> : IFold<T, Jet>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Jet Fold(in Sums<T> sums, Order order)
    {
        (double a30, double a21, double a12) = order == Order.Third ? (T.Sum(sums.A30), T.Sum(sums.A21), T.Sum(sums.A12)) : (0, 0, 0);
        return new Jet(
            T.Sum(sums.A00), T.Sum(sums.A10), T.Sum(sums.A01), T.Sum(sums.A20), T.Sum(sums.A11), T.Sum(sums.A02), a30, a21, a12,
            T.Sum(sums.A03));
    }
}

/// <summary>Keeps the lanes apart, for <see cref="Packing.AcrossStates"/>.</summary>
internal readonly struct KeepLanes<T> : IFold<T, Sums<T>>
    where T : struct, ILanes<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Sums<T> Fold(in Sums<T> sums, Order order) => sums;
}
