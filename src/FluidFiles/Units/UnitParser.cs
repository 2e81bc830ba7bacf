using System.Text;
using FluidFiles.Diagnostics;

namespace FluidFiles.Units;

/// <summary>
/// Reads units as tables spell them: <c>J/(mol K)</c>, <c>J/mol/K</c>, <c>J/mol-K</c>, <c>kJ/kgK</c>, <c>J·mol⁻¹·K⁻¹</c>.
/// </summary>
/// <remarks>All that follows a slash, up to the closing bracket, divides.</remarks>
internal sealed class UnitParser
{
    private const int LongestUnit = 80;
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private readonly string spelling;
    private readonly string text;
    private int at;
    private Diagnostic? fault;

    private UnitParser(string spelling) => (this.spelling, text) = (spelling, Plain(spelling));

    private char Next => at < text.Length ? text[at] : '\0';

    /// <summary>Reads a unit, or says why it cannot be read.</summary>
    public static Result<Unit> Parse(string spelling)
    {
        if (spelling.Length > LongestUnit)
        {
            return ValueFaults.UnreadableUnit(spelling);
        }

        UnitParser parser = new(spelling);
        Unit unit = parser.text is "-" or "" ? Unit.One : parser.Product();
        bool isWhole = parser.at == parser.text.Length || parser.text == "-";
        if ((parser.fault ?? (isWhole ? null : ValueFaults.UnreadableUnit(spelling))) is { } fault)
        {
            return fault;
        }

        return unit with { Text = spelling };
    }

    private static string Plain(string spelling)
    {
        StringBuilder plain = new();
        foreach (char each in spelling)
        {
            plain.Append(each switch
            {
                '⁻' => "-",
                'μ' => "µ",
                'º' or '˚' => "°",
                '℃' => "°C",
                '\u212A' => "K",
                '[' => "(",
                ']' => ")",
                '·' or '⋅' or '∙' or '*' or '.' => " ",
                _ when Superscripts.IndexOf(each, StringComparison.Ordinal) is >= 0 and int digit => ((char)('0' + digit)).ToString(),
                _ => PastedCharacters.Meant(each) ?? each.ToString(),
            });
        }

        return plain.Replace("° ", "°").Replace("deg ", "deg").ToString().Trim();
    }

    private static bool IsSymbolic(char character) => char.IsLetter(character) || character is '°' or '%';

    private Unit Product()
    {
        Unit product = Factor();
        int side = 1;
        while (fault is null && Next is not ('\0' or ')'))
        {
            for (; Next is ' ' or '-' or '/'; at++)
            {
                side = Next == '/' ? -1 : side;
            }

            product = Next == ')' ? product : product.Times(Factor(), side);
        }

        return product;
    }

    private Unit Factor()
    {
        while (Next == ' ')
        {
            at++;
        }

        int start = at;
        while (IsSymbolic(Next))
        {
            at++;
        }

        if (at > start)
        {
            return Word(text[start..at]);
        }

        if (Take('('))
        {
            Unit inner = Product();
            return Take(')') ? Raised(inner) : Fail(ValueFaults.UnreadableUnit(spelling));
        }

        return Take('1') && !char.IsAsciiDigit(Next) ? Unit.One : Fail(ValueFaults.UnreadableUnit(spelling));
    }

    // One symbol, or two written together as in kgK and Pas. An exponent belongs to the last.
    private Unit Word(string word)
    {
        string[] alike = UnitSymbols.Find(word) is null ? UnitSymbols.InAnyCase(word) : [word];

        // Alone, MPA and Mpa are megapascals by their capital. A small m proves nothing, nor does a capital in MPA S.
        alike = alike.Length > 1 && word == text && word[0] == 'M' ? [.. alike.Where(symbol => symbol[0] == 'M')] : alike;
        if (alike.Length > 1)
        {
            return Fail(ValueFaults.AmbiguousUnit(word, alike));
        }

        if (alike.Length == 1 && UnitSymbols.Find(alike[0]) is { } whole)
        {
            return Raised(whole);
        }

        for (int cut = word.Length - 1; cut > 0; cut--)
        {
            if (UnitSymbols.Find(word[..cut]) is { } first && UnitSymbols.Find(word[cut..]) is { } second)
            {
                return first.Times(Raised(second), 1);
            }
        }

        return Fail(ValueFaults.UnknownUnit(word));
    }

    private Unit Raised(Unit unit)
    {
        int start = at;
        Take('^');
        int sign = Take('-') ? -1 : 1;
        if (!char.IsAsciiDigit(Next))
        {
            at = start;
            return unit;
        }

        int power = text[at++] - '0';
        return char.IsAsciiDigit(Next) ? Fail(ValueFaults.UnreadableUnit(spelling)) : Unit.One.Times(unit, sign * power);
    }

    private bool Take(char expected)
    {
        bool found = Next == expected;
        at += found ? 1 : 0;
        return found;
    }

    private Unit Fail(Diagnostic cause)
    {
        fault ??= cause;
        return Unit.One;
    }
}
