using System.Text.RegularExpressions;
using FluidFiles.Model;

namespace FluidFiles.Formats.Json;

/// <summary>
/// Reports the faults inside one token. Each method gives the valid token that is to stand for it, or null if it is sound.
/// </summary>
internal sealed partial class JsonTokenRepair(ReadLog log)
{
    private const int LongestWord = 200;

    private string Text => log.Source.Text;

    [GeneratedRegex(@"\A(-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null)\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Literal { get; }

    [GeneratedRegex(@"\A[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eEdD][+-]?[0-9]+)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex LooseNumber { get; }

    /// <summary>Widens a word over a comma and the digits after it, where the comma cannot be a separator.</summary>
    public TextSpan WithDecimalComma(TextSpan word, bool inArray)
    {
        // In an array, 1,5 is two numbers; only a leading zero, as in 1,05, gives it away.
        ReadOnlySpan<char> rest = Text.AsSpan(word.End);
        bool joins = inArray ? rest is [',', '0', >= '0' and <= '9', ..] : rest is [',', >= '0' and <= '9', ..];
        return joins && char.IsAsciiDigit(Text[word.End - 1]) && !log.Source[word].Contains('.')
            ? TextSpan.Between(word.Start, JsonScanner.Next(Text, word.End + 1).Span.End)
            : word;
    }

    public string? Word(TextSpan span)
    {
        if (Literal.IsMatch(log.Source[span]))
        {
            return null;
        }

        string found = log.Source[span][..Math.Min(span.Length, LongestWord)].ToString();
        string meant = string.Concat(found.Select(character => PastedCharacters.AsciiEquivalent(character) ?? character.ToString())).Trim();
        if (span.Length <= LongestWord && Literal.IsMatch(meant))
        {
            for (int at = span.Start; at < span.End; at++)
            {
                ReportIfPasted(at);
            }

            return meant;
        }

        log.Report(found.Contains(',') ? FileFaults.DecimalComma(found) : JsonFaults.NotAValue(found, CorrectedLiteral(meant)), span);
        return RepairedText.NoValue;
    }

    public string BareKey(TextSpan span)
    {
        log.Report(JsonFaults.NeedsDoubleQuotes(log.Source[span]), span);
        return "\"\"";
    }

    public string? Quoted(TextSpan span)
    {
        ReadOnlySpan<char> content = log.Source[span][1..^1];
        if (FindForbidden(content) is >= 0 and int at)
        {
            log.Report(JsonFaults.ForbiddenInString(content[at]), new TextSpan(span.Start + 1 + at, 1));
            return RepairedText.NoValue;
        }

        if (Text[span.Start] == '\'')
        {
            return BareKey(span);
        }

        bool opensWithPasted = ReportIfPasted(span.Start);
        bool closesWithPasted = ReportIfPasted(span.End - 1);
        if (!opensWithPasted && !closesWithPasted)
        {
            return null;
        }

        // The value is taken from the text; the replacement need only tell whether it holds an escape.
        return content.Contains('\\') ? "\"\\\\\"" : "\"\"";
    }

    /// <summary>Reports the run of spaces that starts with a pasted one, and returns its span.</summary>
    public TextSpan PastedSpaces(int start)
    {
        int end = start;
        int width = 0;
        while (end < Text.Length)
        {
            string? meant = Text[end] == ' ' ? " " : PastedCharacters.AsciiEquivalent(Text[end]);
            if (meant is not ("" or " "))
            {
                break;
            }

            width += meant.Length;
            end++;
        }

        TextSpan span = TextSpan.Between(start, end);
        Diagnostic fault = FileFaults.PastedCharacter(Text[start], PastedCharacters.AsciiEquivalent(Text[start]) ?? "", span);
        log.Report(fault with { Repairs = [new TextEdit(span, new string(' ', width))] }, span);
        return span;
    }

    private static string? CorrectedLiteral(string word)
    {
        if (!LooseNumber.IsMatch(word))
        {
            return word.ToLowerInvariant() is ("true" or "false" or "null") and string keyword ? keyword : null;
        }

        double value = Decimals.Parse(word.Replace('d', 'e').Replace('D', 'e'));
        return double.IsFinite(value) ? Decimals.Format(value) : null;
    }

    private static int FindForbidden(ReadOnlySpan<char> content)
    {
        for (int at = 0; at < content.Length; at += content[at] == '\\' ? 2 : 1)
        {
            bool isAllowed = content[at..] switch
            {
                ['\\', '"' or '\\' or '/' or 'b' or 'f' or 'n' or 'r' or 't', ..] => true,
                ['\\', 'u', var a, var b, var c, var d, ..] =>
                    char.IsAsciiHexDigit(a) && char.IsAsciiHexDigit(b) && char.IsAsciiHexDigit(c) && char.IsAsciiHexDigit(d),
                _ => content[at] is >= ' ' and not ('\\' or '"'),
            };
            if (!isAllowed)
            {
                return at;
            }
        }

        return -1;
    }

    private bool ReportIfPasted(int at)
    {
        if (PastedCharacters.AsciiEquivalent(Text[at]) is not { } meant)
        {
            return false;
        }

        TextSpan span = new(at, 1);
        log.Report(FileFaults.PastedCharacter(Text[at], meant, span), span);
        return true;
    }
}
