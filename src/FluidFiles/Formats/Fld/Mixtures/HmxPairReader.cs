namespace FluidFiles.Formats.Fld;

/// <summary>The lines of one pair, as far as they have been read.</summary>
/// <param name="identifiers">The line with its two identifiers.</param>
/// <param name="pair">Its fluids and its citation.</param>
internal sealed class HmxPairBlock(FldLine identifiers, BinaryPair pair)
{
    public FldLine Identifiers { get; } = identifiers;

    /// <summary>The line after which a rule has to go in order to be the one in use.</summary>
    public FldLine LastRuleLine { get; set; } = identifiers;

    /// <summary>The last row is the one in use, so here it comes first.</summary>
    public List<Located<MixingRule>> Rules { get; } = [];

    public List<AuxiliaryRow> Auxiliary { get; } = [];

    public BinaryPair ToPair() => pair with { Rules = [.. Rules.Select(rule => rule.Value)], Auxiliary = [.. Auxiliary] };
}

/// <summary>Reads the list of pairs: for each, <c>?</c> lines, the identifiers, a row for each model, and a line with <c>!</c>.</summary>
internal sealed class HmxPairReader(ReadLog log, bool isVersion3, IReadOnlySet<string> betaModels)
{
    /// <summary>What the placeholder that begins a list of version 3 has for both identifiers.</summary>
    public const string Placeholder = "CAS#";

    private const int HashLength = 8;
    private const int MostRows = 100;

    private readonly NumberLines numbers = new(log);
    private readonly HmxRuleReader rules = new(log, betaModels);
    private readonly List<string> comments = [];

    private HmxPairBlock? open;

    public List<HmxPairBlock> Blocks { get; } = [];

    /// <summary>The last line of the list.</summary>
    public FldLine LastLine { get; private set; } = FldLine.None;

    /// <summary>Whether a text is seven hexadecimal digits and the character that tells apart fluids of one structure.</summary>
    public static bool IsHash(string text) =>
        text.Length == HashLength && text[..^1].All(char.IsAsciiHexDigit) && char.IsAsciiLetterOrDigit(text[^1]);

    /// <summary>Reads the lines from <c>#BNC</c> up to the next block.</summary>
    public void Read(ArraySegment<FldLine> section)
    {
        LastLine = section[0];
        FldLine? blank = null;
        foreach (FldLine line in section.Skip(1).TakeWhile(_ => log.ErrorCount <= Limits.Diagnostics))
        {
            if (line.Kind == FldLineKind.Blank)
            {
                blank ??= line;
            }
            else if (blank is null)
            {
                ReadLine(line, isFirst: line == section[1]);
                LastLine = line;
            }
            else if (line.Kind == FldLineKind.Data)
            {
                log.Report(MixtureFaults.AfterBlankLine(log.Source.PositionOf(blank.Whole.Start).Line), line.Data);
                return;
            }
        }
    }

    private void ReadLine(FldLine line, bool isFirst)
    {
        ReadOnlySpan<char> data = log.Source[line.Data];
        if (line.Kind == FldLineKind.Description)
        {
            comments.Add(HmxCitations.TextOf(line, log.Source));
        }
        else if (line.Kind == FldLineKind.Comment)
        {
            open = null;
            comments.Clear();
        }
        else if (data.Contains('/'))
        {
            ReadIdentifiers(line);
        }
        else if (!(isFirst && data.StartsWith("BNC")))
        {
            ReadRow(line);
        }
    }

    private void ReadIdentifiers(FldLine line)
    {
        if (open is not null)
        {
            log.Report(MixtureFaults.NoSeparator(), line.Data);
        }

        int slash = log.Source[line.Data].IndexOf('/');
        TextSpan first = new(line.Data.Start, log.Source[line.Data][..slash].TrimEnd().Length);
        (TextSpan second, FldLine remainder) = numbers.SplitWord(numbers.From(line, line.Data.Start + slash + 1));

        // The first comment usually names the fluids, but nothing makes it true.
        Citation citation = HmxCitations.Read(comments.FirstOrDefault(), comments.Skip(1));
        comments.Clear();
        BinaryPair pair = new() { First = IdOf(first), Second = IdOf(second), Citation = citation };
        open = new HmxPairBlock(line, pair);
        if (pair.First.CasNumber != Placeholder)
        {
            Blocks.Add(open);
        }

        if (remainder.Data.Length > 0)
        {
            ReadRow(remainder);
        }
    }

    private ComponentId IdOf(TextSpan span)
    {
        string text = log.Source[span].ToString();
        if (isVersion3 && text.Length > 0 && text.All(each => each is > ' ' and <= '~') && !IsHash(text))
        {
            return new ComponentId { CasNumber = text };
        }

        if (isVersion3 || !IsHash(text))
        {
            string expected = isVersion3 ? "a CAS number, as version 3 has" : "a hash of eight characters, as versions 4 and 5 have";
            log.Report(MixtureFaults.Expected(expected, text), span);
        }

        return new ComponentId { Hash = text.ToLowerInvariant() };
    }

    private void ReadRow(FldLine line)
    {
        (TextSpan codeSpan, FldLine remainder) = numbers.SplitWord(line);
        string code = log.Source[codeSpan].ToString();
        if (code is not [>= 'A' and <= 'Z', ..] || !code.All(char.IsAsciiLetterOrDigit))
        {
            log.Report(MixtureFaults.Expected("a pair's two identifiers, or a row that begins with a code in capitals", code), codeSpan);
        }
        else if (open is null)
        {
            log.Report(MixtureFaults.RowOutsidePair(), codeSpan);
        }
        else if (open.Rules.Count + open.Auxiliary.Count >= MostRows)
        {
            log.Report(FileFaults.OverLimit("rows in one pair", MostRows), codeSpan);
        }
        else if (HmxCodes.IsAuxiliary(code))
        {
            if (rules.ReadAuxiliary(code, remainder) is { } row)
            {
                open.Auxiliary.Add(row);
            }
        }
        else if (rules.ReadRule(code, codeSpan, remainder) is { } rule)
        {
            open.Rules.Insert(0, rule);
            open.LastRuleLine = line;
        }
    }
}
