using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>As many doubles as the runtime puts in a <see cref="Vector{T}"/>: four with AVX2, two with SSE or NEON.</summary>
internal readonly struct VectorLanes(Vector<double> lanes) : IVectorLanes<VectorLanes>
{
    private readonly Vector<double> lanes = lanes;

    public static int Count => Vector<double>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator VectorLanes(double value) => new(Vector.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes operator +(VectorLanes left, VectorLanes right) => new(left.lanes + right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes operator -(VectorLanes left, VectorLanes right) => new(left.lanes - right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes operator *(VectorLanes left, VectorLanes right) => new(left.lanes * right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes operator /(VectorLanes left, VectorLanes right) => new(left.lanes / right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes operator |(VectorLanes left, VectorLanes right) => new(left.lanes | right.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Load(ReadOnlySpan<double> values) => new(Vector.Create(values));

    [MethodImpl(AggressiveInlining)]
    public static void Store(VectorLanes value, Span<double> destination) => value.lanes.StoreUnsafe(ref destination[..Count][0]);

    [MethodImpl(AggressiveInlining)]
    public static double Sum(VectorLanes value) => Vector.Sum(value.lanes);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes MultiplyAdd(VectorLanes a, VectorLanes b, VectorLanes c) =>
        new(Vector.MultiplyAddEstimate(a.lanes, b.lanes, c.lanes));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes LessThan(VectorLanes left, VectorLanes right) => new(Vector.LessThan<double>(left.lanes, right.lanes));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Select(VectorLanes mask, VectorLanes whereSet, VectorLanes elsewhere) =>
        new(Vector.ConditionalSelect(mask.lanes, whereSet.lanes, elsewhere.lanes));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Clamp(VectorLanes value, VectorLanes min, VectorLanes max) =>
        new(Vector.MinNative(max.lanes, Vector.MaxNative(min.lanes, value.lanes)));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes ShiftToExponent(VectorLanes value) =>
        new(Vector.AsVectorDouble(Vector.AsVectorUInt64(value.lanes) << Elementary.FractionBits));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes ShiftToFraction(VectorLanes value) =>
        new(Vector.AsVectorDouble(Vector.AsVectorUInt64(value.lanes) >>> Elementary.FractionBits));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Sqrt(VectorLanes value) => new(Vector.SquareRoot(value.lanes));

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Exp(VectorLanes value) => Elementary.Exp(value);

    [MethodImpl(AggressiveInlining)]
    public static VectorLanes Log(VectorLanes value) => Elementary.Log(value);
}
