using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>A REFPROP fluid file: its syntax, its fluid, and which block gave which part.</summary>
internal sealed class FldFile : ParsedFile
{
    /// <summary>The name under which the text after <c>@END</c> is kept.</summary>
    public const string Trailer = "text after @END";

    private readonly ReadLog log;
    private readonly List<ParsedFluid> fluids = [];

    private FldFile(ReadLog log, FldSyntax? syntax)
    {
        this.log = log;
        Syntax = syntax;
    }

    public override IReadOnlyList<ParsedFluid> Fluids => fluids;

    /// <summary>Whether the file is laid out for a version before 10.</summary>
    public bool IsVersion9 { get; private set; }

    /// <summary>Null if the file is past the limit on lines.</summary>
    public FldSyntax? Syntax { get; }

    public SourceText Source => log.Source;

    /// <summary>The header's lines of values.</summary>
    public TextSpan HeaderSpan { get; private set; }

    /// <summary>The equations with their blocks, in the order of the model.</summary>
    public IReadOnlyList<FldEquationSlot> Slots { get; private set; } = [];

    /// <summary>The blocks of the correlations other than ancillaries, with the AUX blocks that they point to.</summary>
    public IReadOnlyList<FldBlock> CorrelationBlocks { get; private set; } = [];

    /// <summary>Where numbers begin that the layout does not call for, and that reading ignored.</summary>
    public IEnumerable<TextSpan> SurplusNumbers => log.Sorted.Where(FldFaults.IsSurplus).Select(each => each.Span).OfType<TextSpan>();

    public static FldFile Read(ReadLog log)
    {
        FldFile file = new(log, FldSyntax.Parse(log.Source));
        if (file.Syntax is null)
        {
            log.Report(FileFaults.OverLimit("lines in the file", Limits.FldLines), null);
        }
        else
        {
            file.Read(file.Syntax);
        }

        return file;
    }

    public override IEnumerable<Diagnostic> NotesOnUnmodeledText()
    {
        yield return Source.Place(FldFaults.CommentsLeftOut(), null);
        foreach (TextSpan surplus in SurplusNumbers)
        {
            yield return Source.Place(FldFaults.SurplusLeftOut(), surplus);
        }
    }

    public override IEnumerable<Remark> RemarksOn(int index) => Syntax is null ? [] : FldComments.Find(Syntax, Source, fluids[index].Fluid);

    public override string Print() => Syntax?.Print() ?? Source.Text;

    public override string Rewrite(int index, Fluid edited, ICollection<Diagnostic> report) =>
        Syntax is null ? Print() : new FldRewriter(this, Syntax).Rewrite(fluids[index].Fluid, edited);

    // The lines of column numbers that follow @END in most files say nothing about the fluid.
    private static bool IsRuler(ReadOnlySpan<char> line) => line is ['c', ..] && line[1..].Trim("0123456789 ").IsEmpty;

    // A pseudo-pure fluid has no CAS number, and CoolProp gives it the name of its PPF file instead.
    private static bool IsNamedAsBlend(string? name) => name?.EndsWith(".PPF", StringComparison.OrdinalIgnoreCase) == true;

    private void Read(FldSyntax syntax)
    {
        FldBlock[] equationBlocks = [.. syntax.Blocks.Where(block => block.Kind == FldEquationReader.Kind)];
        if (equationBlocks.Length is 0 or > Limits.Equations)
        {
            ReportEquationCount(syntax, equationBlocks);
            return;
        }

        FldHeaderReader header = new(syntax, log);
        HeaderSpan = header.Span;
        IsVersion9 = header.Version < 10;
        FldAuxiliaries auxiliaries = new(syntax, log);
        FldEquations equations = new(auxiliaries, header.Fluid.Stated, log);
        bool isBlend = FldAncillaryKind.OfBlends.All(kind => syntax.Blocks.Any(block => block.Kind == kind.Kind));
        Slots = equations.Read(equationBlocks).ConvertAll(slot => slot with { Equation = slot.Equation with { IsPseudoPure = isBlend } });
        if (!isBlend && (IsNamedAsBlend(Source.Name) || IsNamedAsBlend(header.Fluid.Identity.CasNumber)))
        {
            log.Report(FldFaults.BlendWithoutCurves(), Slots[0].Block.CodeSpan);
        }

        Fluid fluid = header.Fluid with { Equations = [.. Slots.Select(slot => slot.Equation)] };
        for (int i = 0; i < Slots.Count; i++)
        {
            header.Map.Add($"equations[{i}]", Slots[i].Map);
        }

        fluid = fluid with { Correlations = ReadCorrelations(syntax, fluid, auxiliaries, header.Map) };
        fluid = fluid with { Kept = [.. fluid.Kept, .. KeepTheRest(syntax, auxiliaries, header.Map, fluid.Kept.Count)] };
        CheckEnd(syntax);
        if (!header.Failed && !equations.Failed)
        {
            fluids.Add(new ParsedFluid(fluid, header.Map));
        }
    }

    private void ReportEquationCount(FldSyntax syntax, FldBlock[] equations)
    {
        if (equations.Length > 0)
        {
            log.Report(FileFaults.OverLimit("equations in the file", Limits.Equations), equations[Limits.Equations].CodeSpan);
        }
        else if (OtherTextKinds.Of(Source.Text) is { } otherKind)
        {
            log.Report(FldFaults.NotAFluidFile(otherKind), new TextSpan(0, 0));
        }
        else if (syntax.Blocks.Count > 0 || syntax.Header.Any(line => Source[line.Comment].Contains("CAS", StringComparison.Ordinal)))
        {
            ReportUnknownBlocks(syntax);
            log.Report(FldFaults.EndsEarly("file", "#EOS block"), new TextSpan(Source.Text.AsSpan().TrimEnd().Length, 0));
        }
        else
        {
            log.Report(FldFaults.NotAFluidFile(otherKind: null), new TextSpan(0, 0));
        }
    }

    private ValueList<Correlation> ReadCorrelations(FldSyntax syntax, Fluid fluid, FldAuxiliaries auxiliaries, SourceMap map)
    {
        List<Located<Correlation>> found = [];
        FldBlock[] recommendedFirst = [.. syntax.Blocks.OrderBy(block => !block.IsRecommended)];
        foreach (FldBlock block in recommendedFirst)
        {
            if (FldAncillaryKind.Of(block) is { } kind && FldAncillaryReader.Read(block, kind, log) is { } ancillary)
            {
                found.Add(ancillary);
            }
        }

        FldBlock[] others = [.. recommendedFirst.Where(block => FldCorrelations.Kinds.Contains(block.Kind))];
        ReportSecondRecommended(syntax);
        FldBlock[] unusedBefore = [.. auxiliaries.Unused];
        found.AddRange(FldCorrelations.Read(others, fluid, auxiliaries, log));
        CorrelationBlocks = [.. others, .. unusedBefore.Except(auxiliaries.Unused)];

        Located<Correlation>[] sorted = [.. found.OrderBy(each => each.Value.Property)];
        for (int i = 0; i < sorted.Length; i++)
        {
            map.Add($"correlations[{i}]", sorted[i].Map);
        }

        return [.. sorted.Select(each => each.Value)];
    }

    private List<KeptContent> KeepTheRest(FldSyntax syntax, FldAuxiliaries auxiliaries, SourceMap map, int first)
    {
        List<KeptContent> kept = [];
        foreach (FldBlock block in auxiliaries.Unused.Concat(ReportUnknownBlocks(syntax)))
        {
            map.Add($"kept[{first + kept.Count}]", new Origin(block.CodeSpan));
            kept.Add(block.Keep());
        }

        FldLine[] trailer = [.. syntax.Trailer.Skip(1).SkipWhile(line => line.Kind == FldLineKind.Blank || IsRuler(Source[line.Content]))];
        if (trailer.Length > 0)
        {
            map.Add($"kept[{first + kept.Count}]", new Origin(trailer[0].Content));
            kept.Add(
                new KeptContent(KeptOrigin.Fld, Trailer, FldSyntax.WithLineFeeds(Source.Text.AsSpan(trailer[0].Whole.Start).TrimEnd())));
        }

        return kept;
    }

    private FldBlock[] ReportUnknownBlocks(FldSyntax syntax)
    {
        string[] known =
        [
            FldEquationReader.Kind,
            FldAuxiliaries.Kind,
            .. FldAncillaryKind.All.Select(kind => kind.Kind),
            .. FldCorrelations.Kinds,
        ];
        FldBlock[] unknown = [.. syntax.Blocks.Where(block => !known.Contains(block.Kind))];
        foreach (FldBlock block in unknown.Take(Limits.Diagnostics))
        {
            log.Report(block.IsMarked ? FldFaults.UnknownBlock(block.Kind, known) : FldFaults.NoMark(), block.Lines[0].Data);
        }

        return unknown;
    }

    private void ReportSecondRecommended(FldSyntax syntax)
    {
        HashSet<string> recommended = [];
        foreach (FldBlock block in syntax.Blocks.Where(block => block.Kind is not (FldEquationReader.Kind or FldAuxiliaries.Kind)))
        {
            bool isRepeated = block.IsRecommended && !recommended.Add(block.Kind);
            if (isRepeated)
            {
                log.Report(FldFaults.SecondRecommended(block.Kind), block.Lines[0].Data);
            }
        }
    }

    private void CheckEnd(FldSyntax syntax)
    {
        TextSpan end = new(Source.Text.AsSpan().TrimEnd().Length, 0);

        // A block that was cut short has said so already, at the same place.
        if (syntax.Trailer.Count == 0 && !log.Sorted.Any(each => each.Severity == Severity.Error && each.Span == end))
        {
            log.Report(FldFaults.NoEnd(), end);
        }
    }
}
