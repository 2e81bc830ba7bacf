using System.Globalization;

namespace FluidFiles.Model;

/// <summary>Arithmetic and formatting that keep the digits which a person typed.</summary>
internal static class Decimals
{
    private const int RoundTripDigits = 17;

    /// <summary>Reads a decimal and moves its point <paramref name="shift"/> places to the right, rounding only once.</summary>
    /// <exception cref="FormatException">The text is not a plain or an <c>e</c>-notation decimal.</exception>
    public static double Parse(ReadOnlySpan<char> text, int shift = 0)
    {
        int mark = text.IndexOfAny('e', 'E');
        if (shift == 0)
        {
            return double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture);
        }

        // Clamping keeps an absurd exponent absurd, where an integer would overflow.
        double exponent = mark < 0 ? 0 : Math.Clamp(Parse(text[(mark + 1)..]), -1e9, 1e9);
        return Parse(string.Create(CultureInfo.InvariantCulture, $"{(mark < 0 ? text : text[..mark])}e{(long)exponent + shift}"));
    }

    /// <summary>
    /// Writes the shortest digits that identify <paramref name="value"/>, with the point moved <paramref name="shift"/> places to
    /// the right. <see cref="Parse"/> with the opposite shift gives the same double back.
    /// </summary>
    public static string Format(double value, int shift = 0)
    {
        string shortest = Math.Abs(value).ToString("R", CultureInfo.InvariantCulture);
        if (value == 0 || !double.IsFinite(value))
        {
            return value == 0 ? "0" : value.ToString(CultureInfo.InvariantCulture);
        }

        string[] halves = shortest.Split('E');
        int dot = halves[0].IndexOf('.', StringComparison.Ordinal);
        string padded = dot < 0 ? halves[0] : halves[0].Remove(dot, 1);
        string digits = padded.TrimStart('0');
        int exponent = halves.Length > 1 ? int.Parse(halves[1], CultureInfo.InvariantCulture) : 0;
        int point = (dot < 0 ? padded.Length : dot) - (padded.Length - digits.Length) + exponent + shift;
        return (value < 0 ? "-" : "") + PlacePoint(digits.TrimEnd('0'), point);
    }

    /// <summary>Multiplies by a power of ten by moving the point, so that 1.5149 becomes 1514.9 and not 1514.8999999999999.</summary>
    public static double Shift(double value, int shift) => Parse(Format(value, shift));

    /// <summary>Adds as on paper, so that 4.1 − 1 is 3.1.</summary>
    public static double Add(double left, double right) =>
        AsDecimal(left) is { } a && AsDecimal(right) is { } b ? Parse((a + b).ToString(CultureInfo.InvariantCulture)) : left + right;

    /// <summary>Rounds to a number of significant digits.</summary>
    public static double Round(double value, int digits) => Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture));

    /// <summary>
    /// Undoes a rounded calculation: finds the number with the fewest digits, close to <paramref name="estimate"/>, that
    /// <paramref name="forward"/> takes to exactly <paramref name="result"/>. Where there is none, returns the estimate.
    /// </summary>
    public static double Invert(Func<double, double> forward, double result, double estimate)
    {
        // The estimate has been through a few roundings itself, so the answer may be a few doubles away.
        const int Neighbours = 4;
        if (!double.IsFinite(estimate))
        {
            return estimate;
        }

        IEnumerable<double> rounded = Enumerable.Range(1, RoundTripDigits).Select(digits => Round(estimate, digits));
        IEnumerable<double> near = Enumerable.Range(-Neighbours, (2 * Neighbours) + 1)
            .Select(step => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(estimate) + step));
        return rounded.Concat(near).FirstOrDefault(candidate => forward(candidate) == result, estimate);
    }

    private static string PlacePoint(string digits, int point) =>
        point switch
        {
            < -4 or > 15 => string.Create(
                CultureInfo.InvariantCulture,
                $"{digits[0]}{(digits.Length > 1 ? "." : "")}{digits[1..]}e{point - 1}"),
            <= 0 => "0." + new string('0', -point) + digits,
            _ => point >= digits.Length ? digits.PadRight(point, '0') : digits.Insert(point, "."),
        };

    // Within these bounds all 17 digits of a double fit the 28 of a decimal.
    private static decimal? AsDecimal(double value) => value == 0 || Math.Abs(value) is > 1e-10 and < 1e10
        ? decimal.Parse(Format(value), NumberStyles.Float, CultureInfo.InvariantCulture)
        : null;
}
