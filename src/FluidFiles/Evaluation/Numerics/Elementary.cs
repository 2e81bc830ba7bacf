using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Numerics;

/// <summary>
/// The exponential and the logarithm of vectors, to two units in the last place. Unlike the framework's they have no branches and
/// are inlined, so a kernel keeps its sums in registers across them.
/// </summary>
internal static class Elementary
{
    public const int FractionBits = 52;

    private const double ExponentBias = 1023;
    private const double TwoToThe52 = 1L << FractionBits;
    private const double Log2OfE = 1.4426950408889634;
    private const double RootOfTwo = 1.4142135623730951;

    // ln 2 in two parts. The first has so few bits that its product with an exponent is exact.
    private const double Ln2High = 2977044471.0 / (1L << 32);
    private const double Ln2Low = 1.9082149292705877e-10;

    // Arguments below this give 1e-261 rather than zero, which keeps slow subnormal numbers out of the sums.
    private const double LowestArgument = -600;
    private const double OverflowingArgument = 710;
    private const double SmallestOperand = 1e-300;
    private const double LargestOperand = 1e300;

    /// <summary>e^x = 2^k e^r with |r| ≤ (ln 2)/2, and e^r from Taylor's series to r^13.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Exp<T>(T x)
        where T : struct, ILanes<T>, IVectorLanes<T>
    {
        // Adding 2^52 rounds to a whole number, and leaves it in the lowest bits.
        x = T.Clamp(x, LowestArgument, OverflowingArgument);
        T biased = T.MultiplyAdd(x, Log2OfE, TwoToThe52 + ExponentBias);
        T k = biased - (TwoToThe52 + ExponentBias);
        T r = T.MultiplyAdd(k, -Ln2Low, T.MultiplyAdd(k, -Ln2High, x));

        // Estrin's scheme: the three groups do not wait for each other.
        T r2 = r * r;
        T r4 = r2 * r2;
        T low = Cubic(r, r2, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120);
        T middle = Cubic(r, r2, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880);
        T high = Cubic(r, r2, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800);
        T series = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(high, r4, middle), r4, low), r2, r);
        return (series + 1) * T.ShiftToExponent(biased);
    }

    /// <summary>ln x = k ln 2 + 2 artanh s with s = (x − 2^k)/(x + 2^k), to s^21. NaN outside 1e-300 to 1e300.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Log<T>(T x)
        where T : struct, ILanes<T>, IVectorLanes<T>
    {
        T biased = T.ShiftToFraction(x * RootOfTwo);
        T k = (biased | TwoToThe52) - (TwoToThe52 + ExponentBias);
        T power = T.ShiftToExponent(biased);
        T s = (x - power) / (x + power);

        T z = s * s;
        T z2 = z * z;
        T z4 = z2 * z2;
        T low = Cubic(z, z2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9);
        T middle = Cubic(z, z2, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17);
        T series = T.MultiplyAdd(T.MultiplyAdd(T.MultiplyAdd(z, 2.0 / 21, 2.0 / 19), z4, middle), z4, low);
        T log = T.MultiplyAdd(k, Ln2High, T.MultiplyAdd(s, 2, T.MultiplyAdd(s * z, series, k * Ln2Low)));
        return T.Select(T.LessThan(SmallestOperand, x), T.Select(T.LessThan(x, LargestOperand), log, double.NaN), double.NaN);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Cubic<T>(T x, T square, T c0, T c1, T c2, T c3)
        where T : struct, ILanes<T>, IVectorLanes<T> => T.MultiplyAdd(T.MultiplyAdd(x, c3, c2), square, T.MultiplyAdd(x, c1, c0));
}
