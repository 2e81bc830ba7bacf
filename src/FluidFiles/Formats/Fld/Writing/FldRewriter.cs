using System.Text;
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
        FldLine[] own = [.. syntax.Header.Where((line, i) => i < FldSyntax.NameLines || line.Kind == FldLineKind.Data)];
        string[] fixedBefore = FixedHeaderLines(before);
        StringBuilder header = new();
        foreach (string line in FixedHeaderLines(after))
        {
            int unchanged = Array.IndexOf(fixedBefore, line);
            header.Append(unchanged >= 0 ? Text(own[unchanged].Whole) : line + file.Source.LineEnd);
        }

        FldLine[] ownFacts = own[fixedBefore.Length..];
        foreach (FldFact fact in FldFact.All)
        {
            string line = Write(text => FldHeaderWriter.WriteFact(fact, after.Identity, text));
            if (line != Write(text => FldHeaderWriter.WriteFact(fact, before.Identity, text)))
            {
                header.Append(line);
            }
            else if (Array.Find(ownFacts, each => FldFact.Marked(Text(each.Comment)) == fact) is { } ownLine)
            {
                header.Append(Text(ownLine.Whole));
            }
        }

        edits.Add(new TextEdit(file.HeaderSpan, header.ToString()));
    }

    private string[] FixedHeaderLines(Fluid fluid) =>
        Write(text => FldHeaderWriter.WriteFixedLines(fluid, text)).Split(file.Source.LineEnd, StringSplitOptions.RemoveEmptyEntries);

    private void RewriteEquations(ValueList<EquationOfState> equations)
    {
        IReadOnlyList<FldEquationSlot> slots = file.Slots;
        TextSpan afterLastBlock = new(slots.Max(slot => slot.Block.Span.End), 0);
        foreach ((int i, EquationOfState equation) in equations.Index())
        {
            string text = Equation(equation, i);
            edits.Add(i < slots.Count
                ? new TextEdit(slots[i].Block.Span, text)
                : new TextEdit(afterLastBlock, file.Source.LineEnd + file.Source.LineEnd + text));
        }

        edits.AddRange(slots.Skip(equations.Count).Select(removed => new TextEdit(removed.Block.Span, "")));
        IEnumerable<FldBlock> unused = slots
            .SelectMany(slot => new[] { slot.IdealGas, slot.Restatement })
            .OfType<FldBlock>()
            .Except(stillUsed);
        edits.AddRange(unused.Select(block => new TextEdit(block.Span, "")));
    }

    private string Equation(EquationOfState equation, int position)
    {
        bool recommended = position == 0;
        FldEquationSlot? slot = SlotFor(equation, position);
        if (slot is not null && SameIdealGas(slot.Equation, equation))
        {
            stillUsed.UnionWith(new[] { slot.IdealGas, slot.Restatement }.OfType<FldBlock>());
            return Block(slot, equation, slot.IdealGas?.Code ?? FldIdealGasWriter.None, recommended);
        }

        string pointer = idealGases.NextCode();
        string idealGas = Write(text => FldIdealGasWriter.Write(equation, pointer, recommended, text));
        return Block(slot, equation, pointer, recommended) + file.Source.LineEnd + idealGas;
    }

    // The block that holds this very equation, which may have moved; failing that, the block at its position.
    private FldEquationSlot? SlotFor(EquationOfState equation, int position)
    {
        FldEquationSlot? atPosition = file.Slots.ElementAtOrDefault(position);
        if (atPosition?.Equation == equation)
        {
            return atPosition;
        }

        return file.Slots.FirstOrDefault(slot => slot.Equation == equation) ?? atPosition;
    }

    private string Block(FldEquationSlot? slot, EquationOfState equation, string pointer, bool recommended)
    {
        string? reused = slot is null ? null : FromOwnLines(slot, equation, pointer, recommended);
        return reused ?? Write(text => FldEquationWriter.Write(equation, recommended, pointer, text));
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

        if (reached != equation)
        {
            return null;
        }

        TextSpan block = slot.Block.Span;
        IEnumerable<TextEdit> withinBlock =
            changes.Select(edit => edit with { Span = new(edit.Span.Start - block.Start, edit.Span.Length) });
        return TextEdit.Apply(Text(block), withinBlock);
    }

    // The count line is written anew, and every term that stays keeps its own row.
    private TextEdit OtherTerms(FldEquationSlot slot, List<ResidualTerm> before, ValueList<ResidualTerm> after)
    {
        TextSpan LineOf(string path) => slot.Block.Lines.First(line => line.Data == slot.Map.Find(path)?.Span).Whole;

        int width = FldTermWriter.NormalWidth(after);
        int oldWidth = slot.Map.Find("terms[0].g") is null ? FldTermKinds.NormalRow : FldTermKinds.NormalRowWithFactor;
        StringBuilder lines = new(Write(text => FldTermWriter.WriteCounts(after, width, text)));
        foreach (ResidualTerm term in after)
        {
            int old = before.IndexOf(term);
            bool keepsWidth = width == oldWidth || FldTermKinds.Of(term).Group != FldTermKinds.Normal;
            if (old >= 0 && keepsWidth)
            {
                lines.Append(Text(LineOf($"terms[{old}]")));
            }
            else
            {
                IEnumerable<string> numbers = FldTermWriter.Row(term, width).Select(value => Decimals.Format(value));
                lines.Append(' ').AppendJoin("  ", numbers).Append(file.Source.LineEnd);
            }
        }

        TextSpan countLine = LineOf("terms");
        TextSpan lastLine = before.Count > 0 ? LineOf($"terms[{before.Count - 1}]") : countLine;
        return new TextEdit(TextSpan.Between(countLine.Start, lastLine.End), lines.ToString());
    }

    // The new text takes the place of the first block, or stands before @END if there is none.
    private void Replace(FldBlock[] blocks, Action<FldText> write)
    {
        if (blocks.Length == 0)
        {
            edits.Add(new TextEdit(syntax.Trailer[0].Whole with { Length = 0 }, Write(write) + file.Source.LineEnd));
            return;
        }

        edits.Add(new TextEdit(blocks[0].Span, Write(write)));
        edits.AddRange(blocks.Skip(1).Select(block => new TextEdit(block.Span, "")));
    }

    private string Text(TextSpan span) => file.Source[span].ToString();

    private string Write(Action<FldText> write)
    {
        FldText text = new(file.IsVersion9, file.Source.LineEnd);
        write(text);
        return text.ToString();
    }
}
