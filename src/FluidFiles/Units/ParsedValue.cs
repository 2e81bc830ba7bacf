using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Units;

/// <summary>A number as someone typed it, with its unit.</summary>
/// <param name="Digits">The number as a plain or an <c>e</c>-notation decimal, with the digits that were typed.</param>
/// <param name="Unit">Its own unit, else that of its column, else SI molar.</param>
internal readonly record struct ParsedValue(string Digits, Unit Unit)
{
    /// <summary>The value in SI molar units. The molar mass, in kg/mol, serves a unit by mass.</summary>
    public double ToSI(double molarMass) => Unit.ToSI(Digits, molarMass);

    /// <summary>The value in a unit of the same property. In the unit that was typed, it is the number that was typed.</summary>
    public double In(Unit unit, double molarMass) => Unit.IsSameAs(unit) ? Decimals.Parse(Digits) : unit.FromSI(ToSI(molarMass), molarMass);

    /// <summary>One unit of the last digit typed, in SI molar units.</summary>
    public double LastDigit(double molarMass)
    {
        string[] halves = Digits.Split('e', 'E');
        string mantissa = halves[0];
        double exponent = halves.Length > 1 ? double.Parse(halves[1], CultureInfo.InvariantCulture) : 0;
        int point = mantissa.IndexOf('.', StringComparison.Ordinal);
        int decimalPlaces = point < 0 ? 0 : mantissa.Length - point - 1;
        return Unit.StepToSI(Math.Pow(10, exponent - decimalPlaces), molarMass);
    }
}
