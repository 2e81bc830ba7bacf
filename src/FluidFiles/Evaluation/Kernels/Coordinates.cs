using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>τ and δ with their logarithms, which all terms share.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Coordinates<T>(T tau, T delta, T logTau, T logDelta)
    where T : struct, ILanes<T>
{
    public readonly T Tau = tau;
    public readonly T Delta = delta;
    public readonly T LogTau = logTau;
    public readonly T LogDelta = logDelta;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Coordinates(T tau, T delta)
        : this(tau, delta, T.Log(tau), T.Log(delta))
    {
    }
}
