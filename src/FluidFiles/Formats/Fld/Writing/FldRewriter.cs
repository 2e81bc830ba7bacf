using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes anew the parts of a file that an edit has reshaped, in the file's own style, and leaves the other lines alone.</summary>
internal sealed class FldRewriter(FldFile file, FldSyntax syntax)
{
    private readonly List<TextEdit> edits = [];
    private readonly HashSet<FldBlock> stillUsed = [];
    private readonly FldIdealGasWriter idealGases = new(syntax.Blocks.Select(block => block.Code));

    public string Rewrite(Fluid before, Fluid after)
    {
        if ((before.Identity, before.Stated, before.ReferenceState) != (after.Identity, after.Stated, after.ReferenceState))
        {
            RewriteHeader(before, after);
        }

        RewriteEquations(after.Equations);
        foreach (FldAncillaryKind kind in FldAncillaryKind.All.Where(kind => Differ(before, after, property => property == kind.Property)))
        {
            Replace([.. syntax.Blocks.Where(block => block.Kind == kind.Kind)], text => FldAncillaryWriter.Write(after, kind, text));
        }

        if (Differ(before, after, property => FldAncillaryKind.Of(property) is null))
        {
            Replace([.. file.CorrelationBlocks.OrderBy(block => block.Span.Start)], text => FldCorrelations.Write(after, text));
        }

        return TextEdit.Apply(file.Source.Text, edits);
    }

    private static bool Differ(Fluid before, Fluid after, Func<CorrelatedProperty, bool> within) =>
        !before.Correlations.Where(each => within(each.Property)).SequenceEqual(after.Correlations.Where(each => within(each.Property)));

    private static bool SameIdealGas(EquationOfState left, EquationOfState right) =>
        (left.IdealGas, left.RestatedIdealGas, left.GasConstant) == (right.IdealGas, right.RestatedIdealGas, right.GasConstant);

    // A line whose value stays keeps its own spelling and comment, which may hold a reference.
    private void RewriteHeader(Fluid before, Fluid after)
    {
        string[] Written(Fluid fluid) => Write(text => FldHeaderWriter.Write(fluid, text)).Split(file.Source.LineEnd)[..^1];

        FldLine[] own = [.. syntax.Header.Where((line, i) => i < FldSyntax.NameLines || line.Kind == FldLineKind.Data)];
        string[] old = Written(before);
        int positional = Array.FindIndex(old, line => line.EndsWith("!Version number", StringComparison.Ordinal)) + 1;
        string? Original(int i) => i < positional
            ? file.Source[own[i].Whole].ToString()
            : own.Skip(positional).Where(line => FldFact.Marked(file.Source[line.Comment].ToString()) == FldFact.Marked(old[i]))
                .Select(line => file.Source[line.Whole].ToString()).FirstOrDefault();

        IEnumerable<string> lines = Written(after).Select(line => Array.IndexOf(old, line) is >= 0 and int i ? Original(i) : line + file.Source.LineEnd).OfType<string>();
        edits.Add(new TextEdit(file.HeaderSpan, string.Concat(lines)));
    }

    private void RewriteEquations(ValueList<EquationOfState> equations)
    {
        IReadOnlyList<FldEquationSlot> slots = file.Slots;
        for (int i = 0; i < Math.Max(equations.Count, slots.Count); i++)
        {
            string text = i < equations.Count ? Equation(equations[i], i) : "";
            edits.Add(i < slots.Count
                ? new TextEdit(slots[i].Block.Span, text)
                : new TextEdit(new TextSpan(slots.Max(slot => slot.Block.Span.End), 0), file.Source.LineEnd + file.Source.LineEnd + text));
        }

        IEnumerable<FldBlock> orphans = slots.SelectMany(slot => new[] { slot.IdealGas, slot.Restatement }).OfType<FldBlock>().Except(stillUsed);
        edits.AddRange(orphans.Select(block => new TextEdit(block.Span, "")));
    }

    private string Equation(EquationOfState equation, int position)
    {
        FldEquationSlot? here = file.Slots.ElementAtOrDefault(position);
        FldEquationSlot? model = file.Slots.Prepend(here).FirstOrDefault(slot => slot?.Equation == equation) ?? here;
        if (model is null || !SameIdealGas(model.Equation, equation))
        {
            string code = idealGases.NextCode();
            return Write(text =>
            {
                FldEquationWriter.Write(equation, position == 0, code, text);
                FldIdealGasWriter.Write(equation, code, position == 0, text);
            });
        }

        stillUsed.UnionWith(new[] { model.IdealGas, model.Restatement }.OfType<FldBlock>());
        string? own = model.Equation == equation ? file.Source[model.Block.Span].ToString() : WithOtherTerms(model, equation);
        if (own is null)
        {
            return Write(text => FldEquationWriter.Write(equation, position == 0, model.IdealGas?.Code ?? "NUL", text));
        }

        int mark = model.Block.Lines[0].Content.Start - model.Block.Span.Start;
        return model == here ? own : own.Remove(mark, 1).Insert(mark, position == 0 ? "#" : "@");
    }

    // Where only terms came or went, the count line is rewritten, and every term that stays keeps its own row.
    private string? WithOtherTerms(FldEquationSlot slot, EquationOfState equation)
    {
        if (slot.Equation is not MultiparameterEquation before || equation is not MultiparameterEquation after
            || before with { Terms = after.Terms } != after || !FldEquationReader.IsHelmholtz(slot.Block.Code))
        {
            return null;
        }

        TextSpan LineOf(string path) => slot.Block.Lines.First(line => line.Data == slot.Map.Find(path)?.Span).Whole;

        int width = FldTermWriter.NormalWidth(after.Terms);
        bool sameWidth = slot.Map.Find("terms[0].g") is not null == (width == 5);
        List<ResidualTerm> old = [.. before.Terms];
        IEnumerable<string> rows = after.Terms.Select(term => old.IndexOf(term) is >= 0 and int i && (sameWidth || term is not PowerTerm)
            ? file.Source[LineOf($"terms[{i}]")].ToString()
            : Write(text => text.Line(" " + string.Join("  ", FldTermWriter.Row(term, width).Select(value => Decimals.Format(value))))));
        TextSpan table = TextSpan.Between(LineOf("terms").Start, LineOf(old.Count > 0 ? $"terms[{old.Count - 1}]" : "terms").End);
        TextEdit edit = new(
            table with { Start = table.Start - slot.Block.Span.Start },
            Write(text => FldTermWriter.WriteCounts(after.Terms, width, text)) + string.Concat(rows));
        return TextEdit.Apply(file.Source[slot.Block.Span].ToString(), [edit]);
    }

    private void Replace(FldBlock[] blocks, Action<FldText> write)
    {
        edits.AddRange(blocks.Select((block, i) => new TextEdit(block.Span, i == 0 ? Write(write) : "")));
        if (blocks.Length == 0)
        {
            edits.Add(new TextEdit(syntax.Trailer[0].Whole with { Length = 0 }, Write(write) + file.Source.LineEnd));
        }
    }

    private string Write(Action<FldText> write)
    {
        FldText text = new(file.IsVersion9, file.Source.LineEnd);
        write(text);
        return text.ToString();
    }
}
