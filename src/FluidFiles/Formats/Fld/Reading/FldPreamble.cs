namespace FluidFiles.Formats.Fld;

/// <summary>The part of a block between its code and its data: title, tags and literature.</summary>
internal sealed class FldPreamble
{
    /// <summary>Leads a last line of literature that holds the DOI, since version 9 has no tags.</summary>
    public const string DoiLead = "DOI: ";

    /// <summary>Leads a last line of literature that holds CoolProp's key.</summary>
    public const string BibTeXLead = "CoolProp BibTeX key: ";

    private const int LongestWrap = 2;

    private readonly SourceText source;
    private readonly FldLine[] lines;

    private FldPreamble(FldBlock block, ReadLog log)
    {
        source = log.Source;
        int length = Measure(block.Body);
        lines = [.. block.Body.Take(length)];
        FldLine[] wrapped = [.. lines.Where(line => line.Kind == FldLineKind.Data)];
        foreach (FldLine line in wrapped)
        {
            log.Report(FldFaults.WrappedDescription(), line.Content);
        }

        FldLine[] data = [.. block.Body.Skip(length).Where(line => line.Kind == FldLineKind.Data)];
        TextSpan last = block.Lines.Last(line => line.Kind != FldLineKind.Blank).Content;
        Cursor = new FldCursor(log, data, $"{block.Code} block".TrimStart(), new TextSpan(last.End, 0));
        Cursor.Map.Add("", new Origin(block.CodeSpan));
        Citation = ReadCitation(block);
    }

    public Citation Citation { get; }

    /// <summary>Stands at the block's first line of data.</summary>
    public FldCursor Cursor { get; }

    public static FldPreamble Read(FldBlock block, ReadLog log) => new(block, log);

    /// <summary>What follows a tag such as <c>:DOI:</c>, as a line of data.</summary>
    public FldLine? Tagged(string name)
    {
        foreach (FldLine line in lines.Where(line => line.Kind == FldLineKind.Tag))
        {
            if (string.Equals(FldGrammar.Tag(source[line.Data]), name, StringComparison.OrdinalIgnoreCase))
            {
                return FldLine.At(source.Text, line.Data.Start + name.Length + 2);
            }
        }

        return null;
    }

    // The first comment after the literature closes it. Where there is none, the last line of literature does.
    private static int Measure(ArraySegment<FldLine> body)
    {
        int length = 0;
        bool inLiterature = false;
        for (int i = 0; i < body.Count; i++)
        {
            FldLineKind kind = body[i].Kind;
            if (kind == FldLineKind.Comment && inLiterature)
            {
                bool closes = body[length..i].Count(IsData) <= LongestWrap && body[i..].Any(IsData);
                return closes ? i : length;
            }

            inLiterature |= kind == FldLineKind.Description;
            length = kind is FldLineKind.Description or FldLineKind.Tag ? i + 1 : length;
        }

        return length;
    }

    private static bool IsData(FldLine line) => line.Kind == FldLineKind.Data;

    private static string? TakeLast(List<string> text, string lead)
    {
        if (text is not [.., string last] || !last.StartsWith(lead, StringComparison.Ordinal))
        {
            return null;
        }

        text.RemoveAt(text.Count - 1);
        return last[lead.Length..];
    }

    private static string? UnlessEmpty(ReadOnlySpan<char> text) => text.IsEmpty ? null : text.ToString();

    private Citation ReadCitation(FldBlock block)
    {
        // Backslashes end paragraphs up to version 9, and rows of backticks frame the text in version 10.
        List<string> text =
        [
            .. lines.Where(line => line.Kind == FldLineKind.Description)
                .Select(line => source[line.Content][1..].TrimEnd("\\ \t").ToString())
                .Where(line => !line.StartsWith("```", StringComparison.Ordinal))
                .Reverse().SkipWhile(line => line.Length == 0).Reverse(),
        ];
        string? key = TakeLast(text, BibTeXLead);
        string? doi = Tagged("DOI") is { } tagged ? UnlessEmpty(source[tagged.Data]) : null;
        ReadOnlySpan<char> title = source[block.TitleSpan].TrimStart();
        return new Citation
        {
            Title = UnlessEmpty(title is ['!', ..] ? title[1..].TrimStart() : title),
            BibTeXKey = key,
            Doi = doi ?? TakeLast(text, DoiLead),
            Text = UnlessEmpty(string.Join('\n', text).Trim('\n')),
        };
    }
}
