using FluidFiles.Diagnostics;

namespace FluidFiles.Formats.Fld;

/// <summary>REFPROP's HMX.BNC in the versions 3 to 5: a header, the pairs, model blocks, and whatever follows <c>@END</c>.</summary>
internal sealed class HmxFile : ParsedMixtures
{
    /// <summary>The version of REFPROP 9, which knows fluids by their CAS numbers.</summary>
    public const int OldestVersion = 3;

    /// <summary>The version of REFPROP 10.0, which knows fluids by their hashes.</summary>
    public const int HashVersion = 4;

    /// <summary>The same layout as the version before, for programs that take more than <see cref="MostModels"/>.</summary>
    public const int NewestVersion = 5;

    /// <summary>With more models before <c>@END</c>, REFPROP 10.0 computes wrong values without a word, by NIST's account.</summary>
    public const int MostModels = 40;

    private const string PairsOpener = "#BNC";
    private const string ModelOpener = "#MXM";
    private const string EndOpener = "@END";

    private readonly ReadLog log;
    private readonly List<Diagnostic> unmodeled = [];
    private readonly HmxPairReader? pairs;
    private readonly int endOffset;

    public HmxFile(ReadLog log)
        : base(log.Source)
    {
        this.log = log;
        if (FldSyntax.SplitLines(Source.Text) is not { } lines)
        {
            log.Report(FileFaults.OverLimit("lines in the file", Limits.FldLines), null);
            return;
        }

        List<ArraySegment<FldLine>> sections = Sections(lines);
        int end = sections.FindIndex(section => Opens(section, EndOpener));
        if (end < 0)
        {
            log.Report(FldFaults.NoEnd(), lines[^1].Content);
            return;
        }

        endOffset = sections[end][0].Whole.Start;
        IsVersion3 = ReadVersion(sections[0]) <= OldestVersion;
        List<HmxModel> models = [.. ReadModels(sections[1..end]), .. ReadModelsAfterEnd(sections[end..])];
        HashSet<string> betaModels = [.. models.Where(model => model.HasBetaColumns).Select(model => model.Function.Name)];
        pairs = new HmxPairReader(log, IsVersion3, betaModels);
        ReadPairs(pairs, [.. sections[..end].Where(section => Opens(section, PairsOpener))]);
        Data = new MixtureData
        {
            Pairs = [.. pairs.Blocks.Select(block => block.ToPair())],
            Functions = [.. models.Select(model => model.Function)],
            GasConstant = MixtureGasConstant.Mean,
        };
        Locate(pairs.Blocks, models);
    }

    public bool IsVersion3 { get; }

    public static bool Recognizes(ReadOnlySpan<char> text) =>
        (text.StartsWith("HMX") || text.IndexOf(PairsOpener) >= 0 || text.IndexOf(ModelOpener) >= 0)
        && !text.Contains("#EOS", StringComparison.Ordinal);

    public override IEnumerable<Diagnostic> NotesOnUnmodeledText() =>
    [
        Source.Place(ConversionNotes.Omitted("", $"The header, the comments beside values and the models' defaults were left out."), null),
        .. unmodeled,
        .. log.Sorted.Where(FldFaults.IsSurplus).Select(surplus => Source.Place(FldFaults.SurplusLeftOut(), surplus.Span)),
    ];

    /// <summary>Only inserts lines: a changed pair gets its new rule as its last row, so that the earlier ones are superseded.</summary>
    public override string Rewrite(MixtureData merged)
    {
        if (pairs is null)
        {
            return Source.Text;
        }

        HmxWriter writer = new(IsVersion3);
        List<TextEdit> edits = [];
        foreach ((int i, HmxPairBlock block) in pairs.Blocks.Index().Where(each => merged.Pairs[each.Index] != Data.Pairs[each.Index]))
        {
            BinaryPair pair = merged.Pairs[i];
            IEnumerable<string> newComments = HmxWriter.CommentLines(pair).Skip(1).Except(HmxWriter.CommentLines(Data.Pairs[i]));
            edits.Add(Insertion(block.Identifiers.Whole.Start, newComments));
            edits.Add(Insertion(block.LastRuleLine.Whole.End, [writer.Row(pair.Rules[0])]));
        }

        List<string> addedPairs = [.. merged.Pairs.Skip(Data.Pairs.Count).SelectMany(writer.PairLines)];
        if (addedPairs.Count > 0 && pairs.LastLine.Kind != FldLineKind.Comment)
        {
            addedPairs.Insert(0, "!");
        }

        edits.Add(Insertion(pairs.LastLine.Whole.End, addedPairs));
        edits.Add(Insertion(endOffset, merged.Functions.Skip(Data.Functions.Count).SelectMany(writer.ModelLines)));
        return TextEdit.Apply(Source.Text, edits);
    }

    private TextEdit Insertion(int offset, IEnumerable<string> lines)
    {
        string lineEnd = Source.LineEnd;
        return new TextEdit(new TextSpan(offset, 0), string.Concat(lines.Select(line => line + lineEnd)));
    }

    // The first section is the header, which may be empty. Each of the others begins with its opening line.
    private List<ArraySegment<FldLine>> Sections(FldLine[] lines)
    {
        bool IsOpener(FldLine line) => line.Kind == FldLineKind.Opener && Source[line.Data] is ['#' or '@', ..];
        int[] bounds = [0, .. Enumerable.Range(0, lines.Length).Where(i => IsOpener(lines[i])), lines.Length];
        return [.. bounds.Zip(bounds.Skip(1), (start, end) => new ArraySegment<FldLine>(lines, start, end - start))];
    }

    private bool Opens(ArraySegment<FldLine> section, string opener) =>
        section.Count > 0 && Source[section[0].Data].StartsWith(opener, StringComparison.OrdinalIgnoreCase);

    private double ReadVersion(ArraySegment<FldLine> header)
    {
        if (header.Where(line => line.Kind == FldLineKind.Data).ToList() is not [FldLine name, FldLine versionLine, ..])
        {
            log.Report(FldFaults.EndsEarly("header", "version number"), new TextSpan(0, 0));
            return NewestVersion;
        }

        if (!Source[name.Data].StartsWith("HMX"))
        {
            log.Report(MixtureFaults.Expected("HMX on the first line", Source[name.Data]), name.Data);
        }

        double version = new NumberLines(log).Read(versionLine, 1, "version number", new SourceMap())?[0] ?? NewestVersion;
        if (version is not (OldestVersion or HashVersion or NewestVersion))
        {
            log.Report(MixtureFaults.OddVersion(version), versionLine.Data);
        }

        return version;
    }

    private List<HmxModel> ReadModels(List<ArraySegment<FldLine>> sections)
    {
        List<HmxModel> models = [];
        foreach (ArraySegment<FldLine> section in sections.TakeWhile(_ => log.ErrorCount <= Limits.Diagnostics))
        {
            if (Opens(section, ModelOpener))
            {
                if (new HmxModelReader(log).Read(section) is { } model)
                {
                    models.Add(model);
                }
            }
            else if (Opens(section, "@MXM"))
            {
                unmodeled.Add(Source.Place(ConversionNotes.Omitted("", $"The placeholder block @MXM was left out."), section[0].Data));
            }
            else if (!Opens(section, PairsOpener))
            {
                log.Report(MixtureFaults.Expected($"{ModelOpener} or {EndOpener}", Source[section[0].Data]), section[0].Data);
            }
        }

        return models;
    }

    // NIST parks models after @END that pairs still name. Anything may stand there, so no fault of it is one of the file.
    private List<HmxModel> ReadModelsAfterEnd(List<ArraySegment<FldLine>> sections)
    {
        List<HmxModel> models = [];
        List<FldLine> parkedPairs = [];
        foreach (ArraySegment<FldLine> section in sections)
        {
            parkedPairs.AddRange(section.Where(IsIdentifierLine));
            if (!Opens(section, ModelOpener))
            {
                continue;
            }

            FldLine[] block = [.. section.TakeWhile(line => !IsIdentifierLine(line))];
            block = block[..(Array.FindLastIndex(block, line => line.Kind == FldLineKind.Data) + 1)];
            if (block.Length > 0 && new HmxModelReader(new ReadLog(Source)).Read(block) is { } model)
            {
                models.Add(model with { Function = model.Function with { IsAfterEnd = true } });
            }
            else
            {
                Diagnostic loss = ConversionNotes.Lost("", $"This block after {EndOpener} could not be read, and was left out.");
                unmodeled.Add(Source.Place(loss, section[0].Data));
            }
        }

        if (parkedPairs.Count > 0)
        {
            Diagnostic loss = ConversionNotes.Lost("", $"The pairs after {EndOpener}, {parkedPairs.Count} in all, were left out.");
            unmodeled.Add(Source.Place(loss, parkedPairs[0].Data));
        }

        return models;
    }

    private bool IsIdentifierLine(FldLine line) =>
        line.Kind == FldLineKind.Data
        && Source[line.Data].ToString().Split('/') is [string first, _]
        && (HmxPairReader.IsHash(first.Trim()) || (IsVersion3 && first.Count('-') == 2 && char.IsAsciiDigit(first[0])));

    private void ReadPairs(HmxPairReader reader, List<ArraySegment<FldLine>> lists)
    {
        if (lists.Count == 0)
        {
            log.Report(MixtureFaults.NoPairList(), new TextSpan(0, 0));
            return;
        }

        if (lists.Count > 1)
        {
            log.Report(MixtureFaults.SecondPairList(), lists[1][0].Data);
        }

        reader.Read(lists[0]);
    }

    private void Locate(List<HmxPairBlock> blocks, List<HmxModel> models)
    {
        foreach ((int i, HmxPairBlock block) in blocks.Index())
        {
            Map.Add($"pairs[{i}]", new Origin(block.Identifiers.Data));
            foreach ((int j, Located<MixingRule> rule) in block.Rules.Index())
            {
                Map.Add($"pairs[{i}].rules[{j}]", rule.Map);
            }

            if (block.Rules is [{ Value: UnknownRule unknown }, ..])
            {
                log.Report(MixtureFaults.UnknownRow(unknown.Code), block.LastRuleLine.Data);
            }
        }

        foreach ((int i, HmxModel model) in models.Index())
        {
            Map.Add($"functions[{i}]", model.Map);
        }
    }
}
