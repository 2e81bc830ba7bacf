using System.Buffers;

namespace FluidFiles.Formats.Json;

/// <summary>What a piece of faulty JSON looks like.</summary>
internal enum JsonShape
{
    End,

    /// <summary>A bracket, a comma or a colon.</summary>
    Punctuation,

    /// <summary>Text between quotation marks of any kind.</summary>
    Quoted,

    /// <summary>Text whose closing mark is not on its line.</summary>
    Unclosed,

    /// <summary>All else up to the next punctuation, quotation mark or line end: a number or a keyword, if it is right.</summary>
    Word,
    Comment,

    /// <summary>One pasted character that stands for a space or for nothing.</summary>
    PastedSpace,
}

internal readonly record struct JsonPiece(JsonShape Shape, TextSpan Span);

/// <summary>Cuts text that may be no JSON at all into pieces, as a person would see them.</summary>
internal static class JsonScanner
{
    private const string Spaces = " \t\r\n";

    private static readonly SearchValues<char> WordEnds = SearchValues.Create("{}[],:\"\u201C\u201D\u201E\r\n");

    public static bool IsQuote(char character) => character is '"' or '\'' || PastedCharacters.AsciiEquivalent(character) == "\"";

    /// <summary>The first piece at or after an offset.</summary>
    public static JsonPiece Next(string text, int offset)
    {
        int skipped = text.AsSpan(offset).IndexOfAnyExcept(Spaces);
        if (skipped < 0)
        {
            return new JsonPiece(JsonShape.End, new TextSpan(text.AsSpan().TrimEnd(Spaces).Length, 0));
        }

        ReadOnlySpan<char> rest = text.AsSpan(offset + skipped);
        (JsonShape shape, int length) = rest switch
        {
            ['{' or '}' or '[' or ']' or ',' or ':', ..] => (JsonShape.Punctuation, 1),
            ['/', '/', ..] or ['#', ..] => (JsonShape.Comment, LengthOfLine(rest)),
            ['/', '*', ..] => (JsonShape.Comment, rest[2..].IndexOf("*/") is >= 0 and int end ? end + "/**/".Length : rest.Length),
            _ when IsQuote(rest[0]) => Quoted(rest),
            _ when PastedCharacters.AsciiEquivalent(rest[0]) is "" or " " => (JsonShape.PastedSpace, 1),
            _ => (JsonShape.Word, LengthOfWord(rest)),
        };
        return new JsonPiece(shape, new TextSpan(offset + skipped, length));
    }

    private static int LengthOfLine(ReadOnlySpan<char> rest) => rest.IndexOfAny('\r', '\n') is >= 0 and int end ? end : rest.Length;

    private static int LengthOfWord(ReadOnlySpan<char> rest)
    {
        int length = 1;
        while (length < rest.Length && !WordEnds.Contains(rest[length]) && rest[length..] is not (['/', '/' or '*', ..] or ['#', ..]))
        {
            length++;
        }

        return rest[..length].TrimEnd(Spaces).Length;
    }

    private static (JsonShape Shape, int Length) Quoted(ReadOnlySpan<char> rest)
    {
        char closing = rest[0] == '\'' ? '\'' : '"';
        int curly = 0, at = 1;
        for (; at < rest.Length && rest[at] != closing && rest[at] is not ('\r' or '\n'); at++)
        {
            curly = curly == 0 && PastedCharacters.AsciiEquivalent(rest[at]) == "\"" ? at : curly;
            at += rest[at..] is ['\\', not ('\r' or '\n'), ..] ? 1 : 0;
            if (curly > 0 && rest[0] is not ('"' or '\''))
            {
                return (JsonShape.Quoted, curly + 1);
            }
        }

        // A curly mark may be part of the text. It closes the string only if the straight one cannot.
        bool closed = at < rest.Length && rest[at] == closing;
        if (closed && (curly == 0 || rest[(at + 1)..].TrimStart(" \t") is [] or [',' or ':' or ']' or '}' or '\r' or '\n', ..]))
        {
            return (JsonShape.Quoted, at + 1);
        }

        return curly > 0 ? (JsonShape.Quoted, curly + 1) : (JsonShape.Unclosed, at);
    }
}
