using System.Globalization;
using FluidFiles.Diagnostics;
using FluidFiles.Units;

namespace FluidFiles.Evaluation.Properties;

/// <summary>Reads the values of an input: one value, a list such as <c>1bar,20bar</c>, or a range such as <c>20C:100C:20</c>.</summary>
internal static class ValueSeries
{
    public const int MostValues = 1_000_000;

    /// <summary>The values in order. An item of a list may be a range, and a range includes both of its ends.</summary>
    public static Result<IReadOnlyList<ParsedValue>> Parse(FluidProperty property, string text)
    {
        List<ParsedValue> values = [];
        foreach (string item in IsOneNumber(property, text) ? [text] : text.Split(','))
        {
            bool isRange = item.Contains(':', StringComparison.Ordinal);
            Diagnostic? fault = isRange ? AddRange(property, item, values) : Add(property, item, values);
            if (fault is not null)
            {
                return fault;
            }
        }

        // In 1,5,10bar the first two would be pascals.
        bool isMixed = values.Exists(value => IsBare(property, value)) && !values.TrueForAll(value => IsBare(property, value));
        return isMixed ? ValueFaults.UnitMissingInList(text) : values;
    }

    /// <summary>Whether a value was typed without a unit.</summary>
    public static bool IsBare(FluidProperty property, ParsedValue value) => ReferenceEquals(value.Unit, property.MolarUnit);

    /// <summary>Whether a text is one number, in which a comma is the decimal mark or groups thousands.</summary>
    public static bool IsOneNumber(FluidProperty property, string text)
    {
        // No temperature or density reaches a million, so 300,310,320 is a list of them.
        bool isAlwaysSmall = property == PropertyTable.Temperature || property == PropertyTable.Density;
        if (isAlwaysSmall && text.AsSpan().Count(',') > 1)
        {
            return false;
        }

        return property.ParseValue(text, property.MolarUnit).TryGet(out _, out _);
    }

    private static Diagnostic? Add(FluidProperty property, string text, List<ParsedValue> values)
    {
        if (property.ParseValue(text, property.MolarUnit).TryGet(out ParsedValue value, out Diagnostic? fault))
        {
            values.Add(value);
        }

        return fault;
    }

    private static Diagnostic? AddRange(FluidProperty property, string text, List<ParsedValue> values)
    {
        if (text.Split(':') is not [string startText, string endText, string stepText])
        {
            return ValueFaults.BadRange(text, "it is not FROM:TO:STEP");
        }

        if (!property.ParseValue(startText, property.MolarUnit).TryGet(out ParsedValue start, out Diagnostic? fault)
            || !property.ParseValue(endText, property.MolarUnit).TryGet(out ParsedValue end, out fault)
            || !property.ParseValue(stepText, start.Unit).TryGet(out ParsedValue step, out fault))
        {
            return fault;
        }

        if (!start.Unit.IsSameAs(end.Unit))
        {
            return ValueFaults.BadRange(text, "its two ends are not in the same unit");
        }

        // A step is a difference, so 5K serves between ends in C.
        if (!start.Unit.IsSameAs(step.Unit with { Offset = start.Unit.Offset }))
        {
            return ValueFaults.BadRange(text, "its step is not in the unit of its ends");
        }

        if (Exactly(start) is not { } first || Exactly(end) is not { } last || Exactly(step) is not { } size)
        {
            return ValueFaults.BadRange(text, "a number is too large");
        }

        if (size == 0 || (size < 0 && last > first))
        {
            return ValueFaults.BadRange(text, "its step does not lead from one end to the other");
        }

        if (Math.Abs((double)(last - first) / (double)size) + values.Count > MostValues)
        {
            return ValueFaults.BadRange(text, $"it has more than {MostValues} values");
        }

        foreach (decimal value in Steps(first, last, Math.Abs(size)))
        {
            values.Add(start with { Digits = value.ToString(CultureInfo.InvariantCulture) });
        }

        return null;
    }

    // Decimal arithmetic makes 0:0.3:0.1 end at 0.3. Where the step does not divide the range, the last one is shorter.
    private static IEnumerable<decimal> Steps(decimal first, decimal last, decimal size)
    {
        int direction = Math.Sign(last - first);
        for (decimal value = first; (last - value) * direction > 0; value += direction * size)
        {
            yield return value;
        }

        yield return last;
    }

    private static decimal? Exactly(ParsedValue value)
    {
        const decimal Largest = 1e20m;
        bool fits = decimal.TryParse(value.Digits, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number);
        return fits && Math.Abs(number) < Largest ? number : null;
    }
}
