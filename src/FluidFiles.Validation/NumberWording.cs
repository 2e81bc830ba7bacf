using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Validation;

/// <summary>How messages spell numbers and their differences.</summary>
internal static class NumberWording
{
    private const int ShownDigits = 8;

    // From this ratio on, a difference is given as a factor.
    private const double LeastFactor = 1.5;

    // How near a ratio must be to a power of ten (0.5 %), or to minus one (0.1 %), in its decimal logarithm.
    private const double FactorTolerance = 0.002;
    private const double SignTolerance = 0.0005;

    // No two units in use for these quantities differ by more decades.
    private const int MostDecades = 9;

    // The units that messages show. Coefficients of other dimensions are shown as bare numbers, in SI like all others.
    private static readonly Dictionary<Quantity, string> UnitSymbols = new()
    {
        [Quantity.Temperature] = "K",
        [Quantity.Pressure] = "Pa",
        [Quantity.Density] = "mol/m3",
        [Quantity.Volume] = "m3/mol",
        [Quantity.MolarMass] = "kg/mol",
        [Quantity.Energy] = "J/mol",
        [Quantity.Entropy] = "J/(mol K)",
        [Quantity.Length] = "m",
    };

    /// <summary>A value with its SI unit.</summary>
    public static string Value(double value, Quantity quantity, int digits = ShownDigits)
    {
        if (!double.IsFinite(value))
        {
            return "no finite number";
        }

        string number = Decimals.Format(Decimals.Round(value, digits));
        return UnitSymbols.TryGetValue(quantity, out string? unit) ? $"{number} {unit}" : number;
    }

    public static string Percent(double fraction) => Value(100 * Math.Abs(fraction), Quantity.None, 2) + " %";

    /// <summary>How far two numbers differ: as "3.2 %" if they are near, and as "a factor of 1100" if per cent would mislead.</summary>
    /// <returns>Null if they differ in sign, or one of them is zero or not finite.</returns>
    public static string? Gap(double value, double expected)
    {
        double ratio = value / expected;
        if (ratio is not (> 0 and < double.PositiveInfinity))
        {
            return null;
        }

        double factor = Math.Max(ratio, 1 / ratio);
        return factor < LeastFactor ? Percent(ratio - 1) : $"a factor of {Value(factor, Quantity.None, 2)}";
    }

    /// <summary>As <see cref="Gap"/>, in brackets and led by a space: " (3.2 % apart)". Empty where there is no such measure.</summary>
    public static string Apart(double value, double expected) => Gap(value, expected) is { } gap ? $" ({gap} apart)" : "";

    /// <summary>The significant digits that show two numbers to differ, and by how much: those that they share, and three more.</summary>
    public static int DigitsToDistinguish(double left, double right)
    {
        double decades = Math.Log10(Math.Abs((left / right) - 1));
        int shared = -(int)Math.Clamp(decades, -ShownDigits, 0);
        return Math.Clamp(shared + 3, ShownDigits - 1, ShownDigits + 3);
    }

    /// <summary>A sentence, led by a space, if one number is the other with another sign or power of ten; otherwise empty.</summary>
    public static string FactorHint(double stated, double expected)
    {
        double decades = Math.Abs(Math.Log10(Math.Abs(stated / expected)));
        double wholeDecades = Math.Round(decades);
        bool signsDiffer = stated * expected < 0;
        if (signsDiffer)
        {
            return decades < SignTolerance ? " It looks like a wrong sign." : "";
        }

        if (wholeDecades is >= 1 and <= MostDecades && Math.Abs(decades - wholeDecades) < FactorTolerance)
        {
            string advice = wholeDecades % 3 == 0 ? "check the unit" : "check the decimal point";
            return string.Create(CultureInfo.InvariantCulture, $" It looks like a factor of {Math.Pow(10, wholeDecades):F0}: {advice}.");
        }

        return "";
    }
}
