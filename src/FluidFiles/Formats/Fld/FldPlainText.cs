namespace FluidFiles.Formats.Fld;

/// <summary>Keeps names and remarks from being read as structure in an FLD file, which has no way to escape them.</summary>
internal static class FldPlainText
{
    /// <summary>Turns line breaks and other control characters into spaces.</summary>
    public static string AsLine(string text) =>
        string.Concat(text.ReplaceLineEndings(" ").Select(each => char.IsControl(each) && each != '\t' ? ' ' : each));

    /// <summary>
    /// Makes one line with no character that would begin an FLD file's comment, block or tag, or make the file look like JSON.
    /// </summary>
    public static string AsValue(string text)
    {
        string line = AsLine(text).Replace('!', '_').Trim();
        return line is ['#' or '@' or '?' or ':' or '{' or '/', ..] or ['['] || (line is ['[', char next, ..] && !char.IsLetter(next))
            ? "_" + line[1..]
            : line;
    }
}
