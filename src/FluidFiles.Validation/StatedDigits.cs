using System.Globalization;

namespace FluidFiles.Validation;

/// <summary>How precisely a file states a number.</summary>
internal static class StatedDigits
{
    // Digits beyond these are the noise of a change of units, as in 2322400.0000000005.
    private const int MostDigits = 13;

    private const double WholeUnit = 0.99;
    private const double Noise = 1e-7;

    /// <summary>One unit in the last digit that is not zero, so 100 for 2322400.</summary>
    /// <param name="value">The number.</param>
    /// <param name="fewestDigits">The digits that are taken as stated even if they are zeros: 400 K does not mean 300 to 500 K.</param>
    public static double Unit(double value, int fewestDigits = 3)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return 0;
        }

        ReadOnlySpan<char> text = Math.Abs(value).ToString($"E{MostDigits - 1}", CultureInfo.InvariantCulture);
        int mark = text.IndexOf('E');
        int digits = text[..mark].TrimEnd('0').Length - 1;
        return Math.Pow(10, int.Parse(text[(mark + 1)..], CultureInfo.InvariantCulture) + 1 - Math.Max(digits, fewestDigits));
    }

    /// <summary>Whether one number can be the other, rounded or cut short.</summary>
    public static bool Agree(double left, double right) =>
        Math.Abs(left - right) <= WholeUnit * Math.Max(Unit(left, 4), Unit(right, 4)) || Math.Abs(left - right) <= Noise * Math.Abs(left);
}
