namespace FluidFiles.Evaluation.Numerics;

/// <summary>
/// One or more doubles that are computed side by side. A formula written over this interface is compiled anew for each
/// implementation, so the same text serves a scalar and a vector of any width at full speed.
/// </summary>
internal interface ILanes<T>
    where T : struct, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    static abstract T Load(ReadOnlySpan<double> values);

    static abstract void Store(T value, Span<double> destination);

    /// <summary>The sum of the lanes.</summary>
    static abstract double Sum(T value);

    /// <summary>a b + c, fused where the hardware can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>A mask for <see cref="Select"/>.</summary>
    static abstract T LessThan(T left, T right);

    static abstract T Select(T mask, T whereSet, T elsewhere);

    static abstract T Sqrt(T value);

    static abstract T Exp(T value);

    static abstract T Log(T value);
}

/// <summary>Lanes in a vector register, with the operations on bits from which <see cref="Elementary"/> builds its functions.</summary>
internal interface IVectorLanes<T> : ILanes<T>
    where T : struct, IVectorLanes<T>
{
    static abstract T operator |(T left, T right);

    /// <summary>Moves the lowest bits of the fraction into the exponent.</summary>
    static abstract T ShiftToExponent(T value);

    /// <summary>Moves the exponent into the lowest bits of the fraction.</summary>
    static abstract T ShiftToFraction(T value);

    static abstract T Clamp(T value, T min, T max);
}
