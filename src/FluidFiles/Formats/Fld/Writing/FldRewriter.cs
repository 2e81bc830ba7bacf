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

        IEnumerable<string> lines = Written(after)
            .Select(line => Array.IndexOf(old, line) is >= 0 and int i ? Original(i) : line + file.Source.LineEnd)
            .OfType<string>();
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

        IEnumerable<FldBlock> orphans = slots
            .SelectMany(slot => new[] { slot.IdealGas, slot.Restatement })
            .OfType<FldBlock>()
            .Except(stillUsed);
        edits.AddRange(orphans.Select(block => new TextEdit(block.Span, "")));
    }

    private string Equation(EquationOfState equation, int position)
    {
        bool recommended = position == 0;
        FldEquationSlot? here = file.Slots.ElementAtOrDefault(position);
        FldEquationSlot? slot = file.Slots.Prepend(here).FirstOrDefault(each => each?.Equation == equation) ?? here;
        bool keepsIdealGas = slot is not null && SameIdealGas(slot.Equation, equation);
        string pointer = keepsIdealGas ? slot?.IdealGas?.Code ?? FldIdealGasWriter.None : idealGases.NextCode();
        if (keepsIdealGas)
        {
            stillUsed.UnionWith(new[] { slot?.IdealGas, slot?.Restatement }.OfType<FldBlock>());
        }

        string block = (slot is null ? null : FromOwnLines(slot, equation, pointer, recommended))
            ?? Write(text => FldEquationWriter.Write(equation, recommended, pointer, text));
        return keepsIdealGas
            ? block
            : block + file.Source.LineEnd + Write(text => FldIdealGasWriter.Write(equation, pointer, recommended, text));
    }

    // A block serves again where only its mark, its pointer or its terms have to change.
    private string? FromOwnLines(FldEquationSlot slot, EquationOfState equation, string pointer, bool recommended)
    {
        List<TextEdit> changes = [new(slot.Block.Lines[0].Content with { Length = 1 }, recommended ? "#" : "@")];
        if (slot.Pointer.Length > 0 && pointer != slot.IdealGas?.Code)
        {
            changes.Add(new TextEdit(slot.Pointer, pointer));
        }

        EquationOfState reached = slot.Equation with { IdealGas = equation.IdealGas, RestatedIdealGas = equation.RestatedIdealGas };
        if (reached is MultiparameterEquation before && equation is MultiparameterEquation after && !before.Terms.Equals(after.Terms)
            && FldEquationReader.IsHelmholtz(slot.Block.Code))
        {
            changes.Add(OtherTerms(slot, [.. before.Terms], after.Terms));
            reached = before with { Terms = after.Terms };
        }

        TextSpan span = slot.Block.Span;
        return reached == equation
            ? TextEdit.Apply(
                file.Source[span].ToString(),
                changes.Select(edit => edit with { Span = edit.Span with { Start = edit.Span.Start - span.Start } }))
            : null;
    }

    // The count line is written anew, and every term that stays keeps its own row.
    private TextEdit OtherTerms(FldEquationSlot slot, List<ResidualTerm> before, ValueList<ResidualTerm> after)
    {
        TextSpan LineOf(string path) => slot.Block.Lines.First(line => line.Data == slot.Map.Find(path)?.Span).Whole;

        int width = FldTermWriter.NormalWidth(after);
        bool sameWidth = width == (slot.Map.Find("terms[0].g") is null ? 4 : 5);
        IEnumerable<string> rows = after.Select(term => before.IndexOf(term) is >= 0 and int i && (sameWidth || term is not PowerTerm)
            ? file.Source[LineOf($"terms[{i}]")].ToString()
            : Write(text => text.Line(" " + string.Join("  ", FldTermWriter.Row(term, width).Select(value => Decimals.Format(value))))));
        return new TextEdit(
            TextSpan.Between(LineOf("terms").Start, LineOf(before.Count > 0 ? $"terms[{before.Count - 1}]" : "terms").End),
            Write(text => FldTermWriter.WriteCounts(after, width, text)) + string.Concat(rows));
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
