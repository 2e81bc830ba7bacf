namespace FluidFiles.Formats;

/// <summary>The decoded text of a file, and what it takes to turn it into the same bytes again.</summary>
internal sealed class SourceText(string name, string text, TextEncoding encoding)
{
    private int[]? lineStarts;

    /// <summary>The name that diagnostics give for the file.</summary>
    public string Name => name;

    public string Text => text;

    public TextEncoding Encoding => encoding;

    /// <summary>The line end that the file uses first; a line feed if it has none.</summary>
    public string LineEnd
    {
        get
        {
            int at = text.AsSpan().IndexOfAny('\r', '\n');
            if (at < 0 || text[at] == '\n')
            {
                return "\n";
            }

            return text.AsSpan(at).StartsWith("\r\n") ? "\r\n" : "\r";
        }
    }

    public ReadOnlySpan<char> this[TextSpan span] => text.AsSpan(span.Start, span.Length);

    public SourceText WithText(string edited) => new(name, edited, encoding);

    /// <summary>The line and the column of an offset, both counted from 1. CRLF, LF and CR each end a line.</summary>
    public (int Line, int Column) PositionOf(int offset)
    {
        int[] starts = lineStarts ??= FindLineStarts();
        int found = Array.BinarySearch(starts, offset);
        int line = found >= 0 ? found : ~found - 1;
        return (line + 1, offset - starts[line] + 1);
    }

    /// <summary>Gives a diagnostic this file's name and, with a span, a line and a column.</summary>
    public Diagnostic Place(Diagnostic diagnostic, TextSpan? span)
    {
        if (span is not { } at)
        {
            return diagnostic with { File = name };
        }

        (int line, int column) = PositionOf(at.Start);
        return diagnostic with { File = name, Line = line, Column = column, Span = at };
    }

    private int[] FindLineStarts()
    {
        // Sized once: a growing list would need twice the memory for a file of nothing but line ends.
        int[] starts = new int[1 + text.AsSpan().Count('\n') + text.AsSpan().Count('\r') - text.AsSpan().Count("\r\n")];
        for (int i = 0, line = 1; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && (i + 1 == text.Length || text[i + 1] != '\n')))
            {
                starts[line++] = i + 1;
            }
        }

        return starts;
    }
}
