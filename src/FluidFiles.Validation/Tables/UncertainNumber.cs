using System.Text.RegularExpressions;
using FluidFiles.Model;
using FluidFiles.Units;

namespace FluidFiles.Validation.Tables;

/// <summary>
/// A cell that holds a number with its uncertainty: <c>975.1(5)</c>, <c>975.1(1.2)</c>, <c>9.751(5)e2</c>, <c>975.1 ± 0.5</c>.
/// </summary>
/// <param name="Value">The cell without the uncertainty.</param>
/// <param name="Size">The uncertainty as it is written.</param>
/// <param name="CountsLastDigits">Whether it is a whole number in brackets, which counts units of the value's last digit.</param>
/// <param name="SharesExponent">Whether the value's power of ten applies to it too.</param>
internal sealed partial record UncertainNumber(string Value, double Size, bool CountsLastDigits, bool SharesExponent)
{
    /// <summary>Null for a cell without an uncertainty.</summary>
    public static UncertainNumber? Find(ReadOnlySpan<char> cell)
    {
        if (!cell.ContainsAny("(±/") || Pattern().Match(cell.ToString()) is not { Success: true } match)
        {
            return null;
        }

        string size = match.Groups["size"].Value.Replace(',', '.');
        bool isBracketed = match.Groups["bracket"].Success;
        string value = match.Groups["before"].Value + match.Groups["after"].Value;
        return new UncertainNumber(value, Decimals.Parse(size), isBracketed && size.All(char.IsAsciiDigit), isBracketed);
    }

    /// <summary>The uncertainty in SI molar units.</summary>
    /// <param name="value">What <see cref="Value"/> was read as.</param>
    /// <param name="molarMass">In kg/mol.</param>
    public double InSI(ParsedValue value, double molarMass)
    {
        if (CountsLastDigits)
        {
            return Size * value.LastDigit(molarMass);
        }

        double power = SharesExponent && value.Digits.Split('e') is [_, string exponent] ? Decimals.Parse($"1e{exponent}") : 1;
        return value.Unit.StepToSI(Size * power, molarMass);
    }

    [GeneratedRegex("""
        ^(?<before> [^(±/]* [0-9] ) \s*
        (?: (?<bracket> \( ) (?<size> [0-9]+ (?:[.,][0-9]+)? ) \)
          | (?: ± | \+/- ) \s* (?<size> [0-9]+ (?:[.,][0-9]+)? (?:[eE][-+]?[0-9]{1,3})? ) )
        (?<after> (?![0-9.,]) .* )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Pattern();
}
