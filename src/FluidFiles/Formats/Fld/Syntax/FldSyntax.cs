using System.Text;

namespace FluidFiles.Formats.Fld;

/// <summary>An FLD file as lines: a header, blocks, and whatever follows <c>@END</c>. Every character belongs to one line.</summary>
internal sealed class FldSyntax
{
    /// <summary>The header's first lines are names, whatever character they begin with.</summary>
    public const int NameLines = 5;

    private readonly SourceText source;

    private FldSyntax(SourceText source, FldLine[] lines)
    {
        this.source = source;
        int[] openers = [.. Enumerable.Range(0, lines.Length).Where(i => i >= NameLines && lines[i].Kind == FldLineKind.Opener)];
        int[] blocks = [.. openers.TakeWhile(i => !source[lines[i].Data][1..].StartsWith("END", StringComparison.OrdinalIgnoreCase))];
        int[] bounds = [.. blocks, blocks.Length < openers.Length ? openers[blocks.Length] : lines.Length];
        ArraySegment<FldLine> all = lines;
        Header = all[..bounds[0]];
        Blocks = [.. blocks.Select((start, i) => new FldBlock(source, all[start..bounds[i + 1]]))];
        Trailer = all[bounds[^1]..];
    }

    public ArraySegment<FldLine> Header { get; }

    public IReadOnlyList<FldBlock> Blocks { get; }

    /// <summary>The <c>@END</c> line and all that follows it; empty if there is none.</summary>
    public ArraySegment<FldLine> Trailer { get; }

    /// <summary>Splits a file, or returns null if it has too many lines.</summary>
    public static FldSyntax? Parse(SourceText source) => SplitLines(source.Text) is { } lines ? new FldSyntax(source, lines) : null;

    /// <summary>The lines of a text, or null if there are too many.</summary>
    public static FldLine[]? SplitLines(string text)
    {
        List<FldLine> lines = [];
        for (int start = 0; start < text.Length; start = lines[^1].Whole.End)
        {
            if (lines.Count == Limits.FldLines)
            {
                return null;
            }

            lines.Add(FldLine.At(text, start));
        }

        return [.. lines];
    }

    /// <summary>Turns CRLF and CR into LF.</summary>
    public static string WithLineFeeds(ReadOnlySpan<char> text) =>
        text.ToString().Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    public string Print()
    {
        StringBuilder text = new(source.Text.Length);
        foreach (FldLine line in Header.Concat(Blocks.SelectMany(block => block.Lines)).Concat(Trailer))
        {
            text.Append(source[line.Whole]);
        }

        return text.ToString();
    }
}
