using System.Globalization;
using Sprache;

namespace FluidFiles.Formats.Fld;

/// <summary>One item of a row.</summary>
/// <param name="Span">Where it stands.</param>
/// <param name="Digits">The number in a spelling that .NET reads; null for a word.</param>
/// <param name="Repeat">The 3 of <c>3*0.</c>.</param>
/// <param name="Commas">The commas between it and the item before.</param>
internal sealed record FldToken(TextSpan Span, string? Digits, int Repeat = 1, int Commas = 0);

/// <summary>The grammar within a line. Numbers are Fortran's list-directed input.</summary>
internal static class FldGrammar
{
    /// <summary>Stands for a value that is not known.</summary>
    public const string Unknown = "????";

    private const int LongestWord = 80;

    private static readonly Parser<string> Sign = Parse.Chars("+-").Once().Text();
    private static readonly Parser<string> Digits = Parse.Char(char.IsAsciiDigit, "digit").AtLeastOnce().Text();
    private static readonly Parser<string> Nothing = Parse.Return("");

    private static readonly Parser<string> Mantissa =
        Both(Digits, Both(Parse.String(".").Text(), Digits.Or(Nothing)).Or(Nothing)).Or(Both(Parse.String(".").Text(), Digits));

    // Fortran marks an exponent with E, D or Q, or with its sign alone: 1.0-3 is 0.001.
    private static readonly Parser<string> Exponent =
        Parse.Chars("eEdDqQ").Then(_ => Both(Sign.Or(Nothing), Digits)).Or(Both(Sign, Digits)).Select(power => "e" + power);

    private static readonly Parser<string> Number = Both(Sign.Or(Nothing), Both(Mantissa, Exponent.Or(Nothing)));

    // Two digits bound what one item can expand to.
    private static readonly Parser<string> Repeat =
        Digits.Where(digits => digits.Length < 3 && digits.Trim('0').Length > 0).Then(digits => Parse.Char('*').Return(digits));

    private static readonly Parser<RepeatedNumber> Item = Repeat.Or(Parse.Return("1"))
        .Then(repeat => Number.End().Select(digits => new RepeatedNumber((int)Model.Decimals.Parse(repeat), digits)));

    private static readonly Parser<string> OpenerWord = Parse.Chars("#@").Then(_ => Parse.Letter.Many().Text());

    private static readonly Parser<string> TagName =
        Parse.Char(':').Then(_ => Parse.LetterOrDigit.AtLeastOnce().Text()).Then(name => Parse.Char(':').Return(name));

    /// <summary>Splits a row into its items. Their spans count from the start of <paramref name="row"/>.</summary>
    public static List<FldToken> Tokens(string row)
    {
        List<FldToken> tokens = [];
        int position = 0;
        while (position < row.Length)
        {
            int commas = 0;
            for (; position < row.Length && IsSeparator(row[position]); position++)
            {
                commas += row[position] == ',' ? 1 : 0;
            }

            int start = position;
            while (position < row.Length && !IsSeparator(row[position]))
            {
                position++;
            }

            if (position > start)
            {
                RepeatedNumber? number = ReadNumber(row[start..position]);
                tokens.Add(new FldToken(TextSpan.Between(start, position), number?.Digits, number?.Count ?? 1, commas));
            }
        }

        return tokens;
    }

    /// <summary>Reads an opening line such as <c>#EOS</c>.</summary>
    public static (bool IsRecommended, string Kind) Opener(ReadOnlySpan<char> line) =>
        (line[0] == '#', OpenerWord.Parse(Start(line)).ToUpperInvariant());

    /// <summary>The name in a text that begins with a tag such as <c>:DOI:</c>; null if it begins otherwise.</summary>
    public static string? Tag(ReadOnlySpan<char> text) => TagName.TryParse(Start(text)) is { WasSuccessful: true } tag ? tag.Value : null;

    private static bool IsSeparator(char character) => character is ' ' or '\t' or ',';

    private static RepeatedNumber? ReadNumber(string word)
    {
        // Nearly all items are plain decimals, which .NET spells as Fortran does, and recognizes many times faster than the grammar.
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (word[^1] is '.' or (>= '0' and <= '9') && double.TryParse(word, Plain, CultureInfo.InvariantCulture, out _))
        {
            return new RepeatedNumber(1, word);
        }

        return Item.TryParse(word) is { WasSuccessful: true } item ? item.Value : null;
    }

    private static string Start(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, LongestWord)].ToString();

    private static Parser<string> Both(Parser<string> first, Parser<string> second) =>
        first.Then(head => second.Select(tail => head + tail));

    private sealed record RepeatedNumber(int Count, string Digits);
}
