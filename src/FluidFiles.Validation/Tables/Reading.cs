using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Validation.Tables;

/// <summary>A number as someone typed it, with its unit.</summary>
/// <param name="Digits">The number as a plain or an <c>e</c>-notation decimal, with the digits that were typed.</param>
/// <param name="Unit">Its own unit, else that of its column, else SI molar.</param>
internal readonly record struct Reading(string Digits, Unit Unit)
{
    /// <summary>Reads a number that may be followed by a unit: <c>25C</c>, <c>1.5 MPa</c>.</summary>
    /// <param name="text">The number and its unit.</param>
    /// <param name="property">What it measures.</param>
    /// <param name="unit">The unit of a bare number.</param>
    /// <param name="decimalMark">The mark that makes <c>1,234</c> or <c>1.234</c> a fraction; null if neither can be trusted to.</param>
    public static Outcome<Reading> Parse(ReadOnlySpan<char> text, PropertyName property, Unit unit, char? decimalMark = '.')
    {
        if (!NumberText.Split(text, decimalMark, out string rest).TryGet(out string? digits, out Diagnostic? fault))
        {
            return fault;
        }

        if (rest.Length == 0)
        {
            return new Reading(digits, unit);
        }

        // A dash is "no unit" in a header, but after a number it is an accountant's minus sign.
        if (rest == "-")
        {
            return TableFaults.NotANumber(text.ToString());
        }

        return property.ParseUnit(rest).TryGet(out Unit? own, out fault) ? new Reading(digits, own) : fault;
    }

    /// <summary>The value in SI molar units. The molar mass, in kg/mol, serves a unit by mass.</summary>
    public double ToSI(double molarMass) => Unit.ToSI(Digits, molarMass);

    /// <summary>The value in a unit of the same property. In the unit that was typed, it is the number that was typed.</summary>
    public double In(Unit unit, double molarMass) =>
        (unit.Shift, unit.Factor, unit.Offset, unit.MolarMassPower) == (Unit.Shift, Unit.Factor, Unit.Offset, Unit.MolarMassPower)
            ? Decimals.Parse(Digits)
            : unit.FromSI(ToSI(molarMass), molarMass);

    /// <summary>One unit of the last digit typed, in SI molar units.</summary>
    public double LastDigit(double molarMass)
    {
        string[] halves = Digits.Split('e', 'E');
        int point = halves[0].IndexOf('.', StringComparison.Ordinal);
        double exponent = halves.Length > 1 ? double.Parse(halves[1], CultureInfo.InvariantCulture) : 0;
        return Unit.StepToSI(Math.Pow(10, exponent - (point < 0 ? 0 : halves[0].Length - point - 1)), molarMass);
    }
}
