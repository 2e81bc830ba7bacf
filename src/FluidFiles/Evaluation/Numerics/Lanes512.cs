using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>Eight doubles, for processors with AVX-512.</summary>
internal readonly struct Lanes512(Vector512<double> lanes) : IVectorLanes<Lanes512>
{
    private readonly Vector512<double> lanes = lanes;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.lanes + right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.lanes - right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.lanes * right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.lanes / right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 operator |(Lanes512 left, Lanes512 right) => new(left.lanes | right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Load(ReadOnlySpan<double> values) => new(Vector512.Create(values));

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512 value, Span<double> destination) => value.lanes.StoreUnsafe(ref destination[..Count][0]);

    [MethodImpl(AggressiveInlining)]
    public static double Sum(Lanes512 value)
    {
        Vector256<double> half = value.lanes.GetLower() + value.lanes.GetUpper();
        return Vector128.Sum(half.GetLower() + half.GetUpper());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        new(Vector512.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 LessThan(Lanes512 left, Lanes512 right) => new(Vector512.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Select(Lanes512 mask, Lanes512 whereSet, Lanes512 elsewhere) =>
        new(Vector512.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Clamp(Lanes512 value, Lanes512 min, Lanes512 max) =>
        new(Vector512.MinNative(max.lanes, Vector512.MaxNative(min.lanes, value.lanes)));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 ShiftToExponent(Lanes512 value) =>
        new((value.lanes.AsUInt64() << Elementary.FractionBits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 ShiftToFraction(Lanes512 value) =>
        new((value.lanes.AsUInt64() >>> Elementary.FractionBits).AsDouble());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Sqrt(Lanes512 value) => new(Vector512.Sqrt(value.lanes));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Exp(Lanes512 value) => Elementary.Exp(value);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512 Log(Lanes512 value) => Elementary.Log(value);
}
