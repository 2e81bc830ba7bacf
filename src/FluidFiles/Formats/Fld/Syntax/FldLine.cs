namespace FluidFiles.Formats.Fld;

/// <summary>What a line is, by its first character after any blanks.</summary>
internal enum FldLineKind
{
    Blank,

    /// <summary><c>!text</c>.</summary>
    Comment,

    /// <summary><c>?text</c>: literature.</summary>
    Description,

    /// <summary><c>:DOI: text</c>.</summary>
    Tag,

    /// <summary><c>#EOS</c> or <c>@EOS</c>, or such a word that has lost its mark.</summary>
    Opener,

    /// <summary>A row of one repeated sign, which version 10 puts between sections.</summary>
    Rule,
    Data,
}

/// <summary>One line of an FLD file.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Whole">All of it, with indentation and line end.</param>
/// <param name="Content">The same without the blanks at either end.</param>
/// <param name="Data">The content before the first <c>!</c>, without the blanks at its end.</param>
/// <remarks>
/// A class, as are the tokens: the framework ships its list code compiled for classes alone, which shortens a cold start.
/// </remarks>
internal sealed record FldLine(FldLineKind Kind, TextSpan Whole, TextSpan Content, TextSpan Data)
{
    private const int ShortestRule = 8;

    /// <summary>Stands for a line that is missing.</summary>
    public static FldLine None { get; } = new(FldLineKind.Blank, default, default, default);

    /// <summary>The content from the first <c>!</c> on.</summary>
    public TextSpan Comment => TextSpan.Between(Data.End, Content.End);

    /// <summary>Reads the line that begins at an offset.</summary>
    public static FldLine At(string text, int start)
    {
        ReadOnlySpan<char> rest = text.AsSpan(start);
        int length = rest.IndexOfAny('\r', '\n') is >= 0 and int end ? end : rest.Length;
        int lineEnd = rest[length..].StartsWith("\r\n") ? 2 : Math.Min(1, rest.Length - length);
        ReadOnlySpan<char> unindented = rest[..length].TrimStart();
        ReadOnlySpan<char> content = unindented.TrimEnd();
        ReadOnlySpan<char> data = content.IndexOf('!') is >= 0 and int mark ? content[..mark].TrimEnd() : content;
        int first = start + length - unindented.Length;
        return new FldLine(Classify(content, data), new(start, length + lineEnd), new(first, content.Length), new(first, data.Length));
    }

    private static FldLineKind Classify(ReadOnlySpan<char> content, ReadOnlySpan<char> data) => content switch
    {
        [] => FldLineKind.Blank,
        ['!', ..] => FldLineKind.Comment,
        ['?', ..] when !IsUnknownValue(content) => FldLineKind.Description,
        [':', ..] => FldLineKind.Tag,
        ['#' or '@', char letter, ..] when char.IsAsciiLetter(letter) => FldLineKind.Opener,
        ['_' or '-' or '+' or '=' or '^' or '*' or '~', ..] when content.Length >= ShortestRule && !content.ContainsAnyExcept(content[0]) =>
            FldLineKind.Rule,
        _ when data is "EOS" or "AUX" or "ETA" or "TCX" or "TRN" or "STN" or "DE" or "MLT" or "SBL" or "PS" or "DL" or "DV" =>
            FldLineKind.Opener,
        _ => FldLineKind.Data,
    };

    // In a description the same four marks would be followed by prose, not by a number or a comment.
    private static bool IsUnknownValue(ReadOnlySpan<char> content) =>
        content.StartsWith(FldGrammar.Unknown)
        && content[FldGrammar.Unknown.Length..].TrimStart() is [] or ['!' or '?' or '.' or (>= '0' and <= '9'), ..];
}
