using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>One double: a single state, or any state on a processor without vectors.</summary>
internal readonly struct Scalar(double value) : ILanes<Scalar>
{
    public readonly double Value = value;

    public static int Count => 1;

    // In a browser's interpreter a cast is a move, while the constructor goes through memory. Compiled, they are equally fast.
    [MethodImpl(AggressiveInlining)]
    public static implicit operator Scalar(double value) => Unsafe.BitCast<double, Scalar>(value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator +(Scalar left, Scalar right) => Unwrap(left) + Unwrap(right);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator -(Scalar left, Scalar right) => Unwrap(left) - Unwrap(right);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator *(Scalar left, Scalar right) => Unwrap(left) * Unwrap(right);

    [MethodImpl(AggressiveInlining)]
    public static Scalar operator /(Scalar left, Scalar right) => Unwrap(left) / Unwrap(right);

    [MethodImpl(AggressiveInlining)]
    public static Scalar Load(ReadOnlySpan<double> values) => values[0];

    [MethodImpl(AggressiveInlining)]
    public static void Store(Scalar value, Span<double> destination) => destination[0] = Unwrap(value);

    [MethodImpl(AggressiveInlining)]
    public static double Sum(Scalar value) => Unwrap(value);

    [MethodImpl(AggressiveInlining)]
    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) => double.MultiplyAddEstimate(Unwrap(a), Unwrap(b), Unwrap(c));

    [MethodImpl(AggressiveInlining)]
    public static Scalar LessThan(Scalar left, Scalar right) => Unwrap(left) < Unwrap(right) ? 1 : 0;

    [MethodImpl(AggressiveInlining)]
    public static Scalar Select(Scalar mask, Scalar whereSet, Scalar elsewhere) => Unwrap(mask) != 0 ? whereSet : elsewhere;

    [MethodImpl(AggressiveInlining)]
    public static Scalar Sqrt(Scalar value) => Math.Sqrt(Unwrap(value));

    [MethodImpl(AggressiveInlining)]
    public static Scalar Exp(Scalar value) => Math.Exp(Unwrap(value));

    [MethodImpl(AggressiveInlining)]
    public static Scalar Log(Scalar value) => Math.Log(Unwrap(value));

    // As with the conversion from a double, the interpreter does this in a move, and reads the field through memory.
    [MethodImpl(AggressiveInlining)]
    private static double Unwrap(Scalar value) => Unsafe.BitCast<Scalar, double>(value);
}
