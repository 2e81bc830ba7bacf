using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Formats.Native;

/// <summary>
/// A number with the digits of a decimal and the range of a double. A change of units done in it rounds only once, so that 26.45 atm
/// is exactly 2680046.25 Pa and is written as 26.45 again.
/// </summary>
/// <param name="Mantissa">Zero, or at least 1 and below 10 in size.</param>
/// <param name="Exponent">The power of ten.</param>
internal readonly record struct LongDecimal(decimal Mantissa, int Exponent)
{
    private const int Digits = 27;
    private const double FarBeyondDoubles = 1e6;

    public static LongDecimal One => new(1, 0);

    /// <summary>The shortest digits that identify a finite double.</summary>
    public static LongDecimal Of(double value) => Parse(Decimals.Format(value));

    /// <summary>Reads a number as JSON spells it.</summary>
    public static LongDecimal Parse(string text)
    {
        string[] halves = text.TrimStart('-', '+').Split('e', 'E');
        string[] sides = halves[0].Split('.');
        string all = string.Concat(sides);
        string digits = all.TrimStart('0');
        if (digits.Length == 0)
        {
            return default;
        }

        decimal mantissa = decimal.Parse(digits[..Math.Min(digits.Length, Digits)].Insert(1, "."), CultureInfo.InvariantCulture);
        int exponent = halves.Length > 1 ? (int)Math.Clamp(Decimals.Parse(halves[1]), -FarBeyondDoubles, FarBeyondDoubles) : 0;
        return new(text[0] == '-' ? -mantissa : mantissa, exponent + sides[0].Length - 1 - (all.Length - digits.Length));
    }

    public static LongDecimal operator *(LongDecimal a, LongDecimal b) => Normalized(a.Mantissa * b.Mantissa, a.Exponent + b.Exponent);

    public static LongDecimal operator /(LongDecimal a, LongDecimal b) => Normalized(a.Mantissa / b.Mantissa, a.Exponent - b.Exponent);

    public double ToDouble() => Decimals.Parse(Mantissa.ToString(CultureInfo.InvariantCulture), Exponent);

    /// <summary>Spells the number with the fewest digits that, times this unit, is exactly <paramref name="value"/>.</summary>
    public string Format(double value)
    {
        if (Mantissa == 1 || !double.IsFinite(value))
        {
            return Decimals.Format(value, -Exponent);
        }

        LongDecimal unit = this;
        LongDecimal exact = Of(value) / this;
        LongDecimal shortest = Enumerable.Range(0, Digits)
            .Select(places => Normalized(Math.Round(exact.Mantissa, places), exact.Exponent))
            .FirstOrDefault(candidate => (candidate * unit).ToDouble() == value, exact);
        return Of(shortest.ToDouble()) == shortest
            ? Decimals.Format(shortest.ToDouble())
            : string.Create(CultureInfo.InvariantCulture, $"{shortest.Mantissa}e{shortest.Exponent}");
    }

    private static LongDecimal Normalized(decimal mantissa, int exponent) => Math.Abs(mantissa) switch
    {
        0 => default,
        >= 10 => new(mantissa / 10, exponent + 1),
        < 1 => new(mantissa * 10, exponent - 1),
        _ => new(mantissa, exponent),
    };
}
