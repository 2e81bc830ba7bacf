using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Divides the values of an input into cells that widen with the distance from an origin. The cell is read off the leading bits of that
/// distance, which takes the place of a logarithm.
/// </summary>
internal readonly struct GridAxis
{
    // Only a ruined equation has a range that needs more.
    private const int MaxCount = 2048;

    private readonly double origin;
    private readonly int shift;
    private readonly long firstCell;

    /// <param name="origin">A value below the lowest.</param>
    /// <param name="low">The lowest value.</param>
    /// <param name="high">The highest value.</param>
    /// <param name="bits">Each doubling of the distance from the origin has two to this power of cells.</param>
    public GridAxis(double origin, double low, double high, int bits)
    {
        this.origin = origin;
        shift = Elementary.FractionBits - bits;
        firstCell = LeadingBits(low);
        long count = LeadingBits(high) - firstCell + 1;
        Count = origin < low && low < high && count <= MaxCount ? (int)count : 0;
    }

    public int Count { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(double value, out int cell)
    {
        long index = LeadingBits(value) - firstCell;
        cell = (int)index;
        return (ulong)index < (ulong)Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double CenterOf(int cell) => origin + BitConverter.Int64BitsToDouble(((firstCell + cell) << shift) + (1L << (shift - 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long LeadingBits(double value) => BitConverter.DoubleToInt64Bits(value - origin) >> shift;
}
