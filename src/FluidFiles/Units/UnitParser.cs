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
    private int position;
    private Diagnostic? fault;

    private UnitParser(string spelling)
    {
        this.spelling = spelling;
        text = Normalize(spelling);
    }

    private char Next => position < text.Length ? text[position] : '\0';

    /// <summary>Reads a unit, or says why it cannot be read.</summary>
    public static Result<Unit> Parse(string spelling)
    {
        if (spelling.Length > LongestUnit)
        {
            return ValueFaults.UnreadableUnit(spelling);
        }

        UnitParser parser = new(spelling);
        Unit unit = parser.text is "-" or "" ? Unit.One : parser.Product();
        bool isWhole = parser.position == parser.text.Length || parser.text == "-";
        if (parser.fault is not null)
        {
            return parser.fault;
        }

        return isWhole ? unit with { Text = spelling } : ValueFaults.UnreadableUnit(spelling);
    }

    private static string Normalize(string spelling)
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
                _ => PastedCharacters.AsciiEquivalent(each) ?? each.ToString(),
            });
        }

        return plain.Replace("° ", "°").Replace("deg ", "deg").ToString().Trim();
    }

    private static bool IsSymbolic(char character) => char.IsLetter(character) || character is '°' or '%';

    private Unit Product()
    {
        Unit product = Factor();
        int power = 1;
        while (fault is null && Next is not ('\0' or ')'))
        {
            while (Next is ' ' or '-' or '/')
            {
                if (Next == '/')
                {
                    power = -1;
                }

                position++;
            }

            if (Next != ')')
            {
                product = product.Times(Factor(), power);
            }
        }

        return product;
    }

    private Unit Factor()
    {
        while (Next == ' ')
        {
            position++;
        }

        int start = position;
        while (IsSymbolic(Next))
        {
            position++;
        }

        if (position > start)
        {
            return Word(text[start..position]);
        }

        if (Take('('))
        {
            Unit inner = Product();
            return Take(')') ? WithExponent(inner) : Fail(ValueFaults.UnreadableUnit(spelling));
        }

        return Take('1') && !char.IsAsciiDigit(Next) ? Unit.One : Fail(ValueFaults.UnreadableUnit(spelling));
    }

    // One symbol, or two written together as in kgK and Pas. An exponent belongs to the last.
    private Unit Word(string word)
    {
        string[] matches = UnitSymbols.Find(word) is null ? UnitSymbols.InAnyCase(word) : [word];

        // Alone, MPA and Mpa are megapascals by their capital. A small m proves nothing, nor does a capital in MPA S.
        if (matches.Length > 1 && word == text && word[0] == 'M')
        {
            matches = [.. matches.Where(symbol => symbol[0] == 'M')];
        }

        if (matches.Length > 1)
        {
            return Fail(ValueFaults.AmbiguousUnit(word, matches));
        }

        // Mbar is a thousand million times mbar. Only a word in capitals throughout, as MBAR, says nothing by its case.
        if (matches is [string match] && match[0] != word[0] && UnitSymbols.HasMilliOrMegaPrefix(match) && word.Any(char.IsLower))
        {
            return Fail(ValueFaults.OtherPrefix(word, match));
        }

        if (matches.Length == 1 && UnitSymbols.Find(matches[0]) is { } whole)
        {
            return WithExponent(whole);
        }

        for (int cut = word.Length - 1; cut > 0; cut--)
        {
            if (UnitSymbols.Find(word[..cut]) is { } first && UnitSymbols.Find(word[cut..]) is { } second)
            {
                return first.Times(WithExponent(second), 1);
            }
        }

        return Fail(ValueFaults.UnknownUnit(word));
    }

    private Unit WithExponent(Unit unit)
    {
        int start = position;
        Take('^');
        int sign = Take('-') ? -1 : 1;
        if (!char.IsAsciiDigit(Next))
        {
            position = start;
            return unit;
        }

        int power = Next - '0';
        position++;
        return char.IsAsciiDigit(Next) ? Fail(ValueFaults.UnreadableUnit(spelling)) : Unit.One.Times(unit, sign * power);
    }

    private bool Take(char expected)
    {
        bool found = Next == expected;
        position += found ? 1 : 0;
        return found;
    }

    private Unit Fail(Diagnostic cause)
    {
        fault ??= cause;
        return Unit.One;
    }
}
