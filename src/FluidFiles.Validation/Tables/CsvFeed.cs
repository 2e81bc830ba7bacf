namespace FluidFiles.Validation.Tables;

/// <summary>Hands lines to the CSV parser, with comments blanked and stray quotation marks made harmless.</summary>
/// <remarks>To the parser, one unpaired quotation mark (<c>5" pipe</c>) would join all later rows into one.</remarks>
internal sealed class CsvFeed(IEnumerable<string> lines, char separator) : TextReader
{
    private const int LongestRecord = TableLines.LongestLine;

    private readonly IEnumerator<string> source = lines.GetEnumerator();
    private string current = "";
    private int taken = 1;
    private int quotedLength;
    private bool inQuotes;

    /// <summary>Whether a line is a comment. A spreadsheet's errors (<c>#N/A</c>, <c>#DIV/0!</c>, <c>####</c>) are cells.</summary>
    public static bool IsComment(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().TrimStart().TrimStart('"');
        if (text is not ['#', ..])
        {
            return false;
        }

        int end = text.IndexOfAny(",;\t\"");
        ReadOnlySpan<char> cell = end < 0 ? text : text[..end];
        bool isNotAvailable = cell is "#N/A" or "#NV";
        bool isErrorCode = cell is [_, >= 'A' and <= 'Z', .., '!' or '?'] && !cell.Contains(' ');
        bool isOverflow = end >= 0 && cell.Length > 2 && !cell.ContainsAnyExcept('#');
        return !(isNotAvailable || isErrorCode || isOverflow);
    }

    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    public override int Read(Span<char> buffer)
    {
        int written = 0;
        while (written < buffer.Length && (taken <= current.Length || Advance()))
        {
            ReadOnlySpan<char> part =
                taken == current.Length ? "\n" : current.AsSpan(taken, Math.Min(current.Length - taken, buffer.Length - written));
            part.CopyTo(buffer[written..]);
            written += part.Length;
            taken += part.Length;
        }

        return written;
    }

    protected override void Dispose(bool disposing)
    {
        source.Dispose();
        base.Dispose(disposing);
    }

    private bool Advance()
    {
        // Ending early leaves the quotation mark unclosed, which the reader reports.
        if (quotedLength > LongestRecord || !source.MoveNext())
        {
            return false;
        }

        string line = source.Current;
        if (!inQuotes && IsComment(line))
        {
            current = "";
        }
        else
        {
            current = line.Contains('"', StringComparison.Ordinal) ? ReplaceStrayQuotes(line) : line;
        }

        taken = 0;
        quotedLength = inQuotes ? quotedLength + line.Length + 1 : 0;
        return true;
    }

    private string ReplaceStrayQuotes(string line)
    {
        char[] text = line.ToCharArray();
        char previous = separator;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] == '"' && !inQuotes && previous != separator && previous != '"')
            {
                text[i] = '″';
            }

            inQuotes ^= text[i] == '"';
            previous = text[i] == ' ' ? previous : text[i];
        }

        return new string(text);
    }
}
