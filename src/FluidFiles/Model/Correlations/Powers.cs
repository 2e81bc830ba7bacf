using System.Runtime.CompilerServices;

namespace FluidFiles.Model;

/// <summary>
/// Powers whose exponents are usually whole or a number of quarters, for which <see cref="Math.Pow"/> is several times slower.
/// </summary>
internal static class Powers
{
    // Up to this exponent, repeated multiplication is within a few units of the last place.
    private const int LargestByMultiplication = 16;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Of(double x, double exponent) => exponent switch
    {
        0 => 1,
        1 => x,
        2 => x * x,
        3 => x * x * x,
        4 => x * x * (x * x),
        0.5 => Math.Sqrt(x),
        -1 => 1 / x,
        -2 => 1 / (x * x),
        _ => OfOther(x, exponent),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double OfOther(double x, double exponent)
    {
        double size = Math.Abs(exponent);
        uint quarters = (uint)double.ConvertToIntegerNative<int>(4 * size);
        if (size > LargestByMultiplication || quarters != 4 * size)
        {
            return Math.Pow(x, exponent);
        }

        double power = (quarters % 4) switch
        {
            0 => 1,
            1 => Math.Sqrt(Math.Sqrt(x)),
            2 => Math.Sqrt(x),
            _ => Math.Sqrt(x * Math.Sqrt(x)),
        };
        for (uint whole = quarters / 4; whole > 0; whole /= 2)
        {
            if (whole % 2 == 1)
            {
                power *= x;
            }

            x *= x;
        }

        return exponent < 0 ? 1 / power : power;
    }
}
