using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Validation;

/// <summary>The phrases that messages about numbers share.</summary>
internal static class Phrases
{
    private const int ShownDigits = 8;

    // How near a ratio must be to a power of ten, or to minus one, in its logarithm.
    private const double FactorTolerance = 0.002;
    private const double SignTolerance = 0.0005;

    /// <summary>A value with its SI unit.</summary>
    public static string Value(double value, Quantity quantity, int digits = ShownDigits) =>
        (double.IsFinite(value) ? Decimals.Format(Decimals.Round(value, digits)) : "no finite number") + quantity switch
        {
            Quantity.Temperature => " K",
            Quantity.Pressure => " Pa",
            Quantity.Density => " mol/m3",
            Quantity.Volume => " m3/mol",
            Quantity.MolarMass => " kg/mol",
            Quantity.Energy => " J/mol",
            Quantity.Entropy => " J/(mol K)",
            Quantity.Length => " m",
            _ => "",
        };

    public static string Percent(double fraction) => Value(100 * Math.Abs(fraction), Quantity.None, 2) + " %";

    /// <summary>The significant digits that show two numbers to differ, and by how much.</summary>
    public static int DigitsToTell(double left, double right) =>
        Math.Clamp(3 - (int)Math.Clamp(Math.Log10(Math.Abs((left / right) - 1)), -ShownDigits, 0), ShownDigits - 1, ShownDigits + 3);

    /// <summary>A sentence, led by a space, if one number is the other with another sign or power of ten; otherwise empty.</summary>
    public static string Factor(double stated, double expected)
    {
        double decades = Math.Log10(Math.Abs(stated / expected));
        double whole = Math.Abs(Math.Round(decades));
        return (Math.Abs(Math.Abs(decades) - whole) < (whole == 0 ? SignTolerance : FactorTolerance), stated * expected < 0, whole) switch
        {
            (true, true, 0) => " It looks like a wrong sign.",
            (true, false, > 0 and < 10) => string.Create(
                CultureInfo.InvariantCulture,
                $" It looks like a factor of {Math.Pow(10, whole):F0}: {(whole % 3 == 0 ? "check the unit" : "check the decimal point")}."),
            _ => "",
        };
    }
}
