using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Kernels;

/// <summary>The running sums of a kernel, lane by lane. They are named as the derivatives of a <see cref="Jet"/> are.</summary>
internal struct Sums<T>
    where T : struct, ILanes<T>
{
    public T A00;
    public T A10;
    public T A01;
    public T A20;
    public T A11;
    public T A02;
    public T A30;
    public T A21;
    public T A12;
    public T A03;
}

/// <summary>How many of the <see cref="Sums{T}"/> a kernel fills.</summary>
internal enum Order
{
    /// <summary>To the second order.</summary>
    Second,

    /// <summary>A03 as well, with which a density converges cubically.</summary>
    Main,

    /// <summary>All.</summary>
    Third,
}
