using System.Buffers;
using System.Globalization;
using System.Text;
using FluidFiles.Diagnostics;

namespace FluidFiles.Units;

/// <summary>Numbers as people and spreadsheets spell them: either decimal mark, grouped thousands, a pasted minus sign.</summary>
internal static class NumberText
{
    private const int GroupLength = 3;

    private static readonly SearchValues<char> Mantissa = SearchValues.Create("0123456789.,' ");

    /// <summary>Takes the number from the start of a text, respelt as a plain or an <c>e</c>-notation decimal.</summary>
    /// <param name="text">The text.</param>
    /// <param name="decimalMark">The mark that makes <c>1,234</c> or <c>1.234</c> a fraction, if one can be trusted to.</param>
    /// <param name="rest">What follows the number.</param>
    public static Result<string> Split(ReadOnlySpan<char> text, char? decimalMark, out string rest)
    {
        Parts parts = new(text);
        rest = parts.Rest.ToString();
        if (IsAmbiguous(parts.Body) && parts.Exponent.IsEmpty && parts.Body[^(GroupLength + 1)] != decimalMark)
        {
            return ValueFaults.AmbiguousNumber(parts.Body.ToString());
        }

        string? number = WithoutGrouping(parts.Body) is { } body
            ? string.Concat(parts.IsNegative ? "-" : "", body, parts.Exponent.IsEmpty ? "" : "e", parts.Exponent)
            : null;
        return double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? number
            : ValueFaults.NotANumber(text.ToString());
    }

    /// <summary>The decimal mark that a number shows beyond doubt, if it does.</summary>
    public static char? MarkShown(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> body = new Parts(text).Body;
        return FindMark(body) is >= 0 and int mark && !IsAmbiguous(body) && WithoutGrouping(body) is not null ? body[mark] : null;
    }

    // 1,234 and 12.345 may be fractions or thousands; 0,234 and 1234.567 may not.
    private static bool IsAmbiguous(ReadOnlySpan<char> body)
    {
        int mark = body.IndexOfAnyExceptInRange('0', '9');
        if (mark is < 1 or > GroupLength || body[mark] is not ('.' or ',') || body[0] == '0')
        {
            return false;
        }

        ReadOnlySpan<char> after = body[(mark + 1)..];
        return after.Length == GroupLength && !after.ContainsAnyExceptInRange('0', '9');
    }

    // The last point or comma is the decimal mark, unless it occurs more than once.
    private static int FindMark(ReadOnlySpan<char> body) =>
        body.LastIndexOfAny('.', ',') is >= 0 and int last && body.Count(body[last]) == 1 ? last : -1;

    private static string? WithoutGrouping(ReadOnlySpan<char> body)
    {
        int mark = FindMark(body);
        ReadOnlySpan<char> whole = mark < 0 ? body : body[..mark];
        ReadOnlySpan<char> fraction = mark < 0 ? "" : body[(mark + 1)..];
        if (fraction.ContainsAnyExceptInRange('0', '9') || whole.Length + fraction.Length == 0)
        {
            return null;
        }

        int first = whole.IndexOfAnyExceptInRange('0', '9');
        if (first >= 0)
        {
            string[] groups = whole.ToString().Split(whole[first]);
            bool inThrees = groups.Skip(1).All(group => group.Length == GroupLength && group.All(char.IsAsciiDigit));
            if (first is 0 or > GroupLength || whole[0] == '0' || !inThrees)
            {
                return null;
            }

            whole = string.Concat(groups);
        }

        return string.Concat(whole, mark < 0 ? "" : ".", fraction);
    }

    private static string ToAscii(ReadOnlySpan<char> text)
    {
        const int FullWidthOffset = '\uFF10' - '0';
        StringBuilder plain = new(text.Length);
        foreach (char each in text)
        {
            plain.Append(each switch
            {
                >= '\uFF01' and <= '\uFF5E' => ((char)(each - FullWidthOffset)).ToString(),
                '’' => "'",
                _ => PastedCharacters.AsciiEquivalent(each) ?? each.ToString(),
            });
        }

        return plain.ToString();
    }

    private readonly ref struct Parts
    {
        public Parts(ReadOnlySpan<char> text)
        {
            text = (Ascii.IsValid(text) ? text : ToAscii(text)).Trim();
            IsNegative = text is ['-', ..];
            text = text is ['-' or '+', ..] ? text[1..] : text;
            Body = (text.IndexOfAnyExcept(Mantissa) is >= 0 and int end ? text[..end] : text).TrimEnd();
            text = text[Body.Length..];

            int digitsStart = text is [_, '+' or '-', ..] ? 2 : 1;
            if (text is ['e' or 'E' or 'd' or 'D', ..] && text.Length > digitsStart && char.IsAsciiDigit(text[digitsStart]))
            {
                int after = text[digitsStart..].IndexOfAnyExceptInRange('0', '9');
                Exponent = text[1..(after < 0 ? text.Length : digitsStart + after)];
                text = text[(1 + Exponent.Length)..];
            }

            Rest = text.TrimStart();
        }

        public bool IsNegative { get; }

        public ReadOnlySpan<char> Body { get; }

        public ReadOnlySpan<char> Exponent { get; }

        public ReadOnlySpan<char> Rest { get; }
    }
}
