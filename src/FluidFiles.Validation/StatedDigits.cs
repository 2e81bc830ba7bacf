using System.Globalization;

namespace FluidFiles.Validation;

/// <summary>How precisely a file gives a number.</summary>
internal static class StatedDigits
{
    // Digits beyond these are the noise of a change of units, as in 2322400.0000000005.
    private const int MostDigits = 13;

    // Just under one unit in the last digit: a number that was cut short agrees, and its neighbour does not.
    private const double UnderOneUnit = 0.99;

    // Two numbers with many digits agree if they are this near, relatively.
    private const double Noise = 1e-7;

    /// <summary>One unit in the last digit that is not zero, so 100 for 2322400.</summary>
    /// <param name="value">The number.</param>
    /// <param name="fewestDigits">The digits that are significant even if they are zeros: 400 K does not mean 300 to 500 K.</param>
    public static double Unit(double value, int fewestDigits = 3)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return 0;
        }

        ReadOnlySpan<char> text = Math.Abs(value).ToString($"E{MostDigits - 1}", CultureInfo.InvariantCulture);
        int mark = text.IndexOf('E');
        int digits = text[..mark].TrimEnd('0').Length - ".".Length;
        int exponent = int.Parse(text[(mark + 1)..], CultureInfo.InvariantCulture);
        return Math.Pow(10, exponent + 1 - Math.Max(digits, fewestDigits));
    }

    /// <summary>Whether one number can be the other, rounded or cut short.</summary>
    public static bool Agree(double left, double right)
    {
        double difference = Math.Abs(left - right);
        double coarserUnit = Math.Max(Unit(left, fewestDigits: 4), Unit(right, fewestDigits: 4));
        return difference <= UnderOneUnit * coarserUnit || difference <= Noise * Math.Abs(left);
    }
}
