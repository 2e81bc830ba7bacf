using FluidFiles.Conversion;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>
/// Carries edits of the model into a document's own text: first by replacing single tokens, then by having the format rewrite the
/// parts that still differ. The result is read again, and counts only if it means what was asked for.
/// </summary>
internal static class DocumentEditor
{
    // A value that the reader computes from several tokens may come back a few roundings away.
    private const double Rounding = 1e-14;

    /// <summary>The edited text, or null if the text cannot be brought to mean the fluids.</summary>
    public static SourceText? Apply(FluidDocument document, IReadOnlyList<Fluid> fluids, ICollection<Diagnostic> report)
    {
        FluidDocument? current = document;
        foreach ((int i, Fluid fluid) in fluids.Index())
        {
            if (current is not null && fluid != document.Parsed.Fluids[i].Fluid)
            {
                current = Edit(current, i, Express(document, i, StaleData.Drop(fluid, report), report), report);
            }
        }

        return current?.Source.WithText(current.Parsed.Print());
    }

    private static Fluid Express(FluidDocument document, int index, Fluid edited, ICollection<Diagnostic> report)
    {
        // Transport blocks that were not edited stay as they stand, and follow the equation's constants as after an edit by hand.
        Fluid original = document.Parsed.Fluids[index].Fluid;
        bool stay = Transport(edited).SequenceEqual(Transport(original));
        Fluid target = stay ? WithTransport(edited, []) : edited;
        target = document.Format switch
        {
            FluidFormat.CoolProp => CoolPropConversion.Express(target, report),
            FluidFormat.Native => target,
            _ => CorrelationConversion.ToFld(FldConversion.Arrange(target, original), document.Format == FluidFormat.Fld9, report),
        };
        return stay ? WithTransport(target, Transport(original)) : target;
    }

    private static IEnumerable<Correlation> Transport(Fluid fluid) =>
        fluid.Correlations.Where(each => BoundaryAndTransportKinds.Cover(each.Property));

    private static Fluid WithTransport(Fluid fluid, IEnumerable<Correlation> transport) =>
        fluid with { Correlations = [.. fluid.Correlations.Where(each => !BoundaryAndTransportKinds.Cover(each.Property)), .. transport] };

    private static FluidDocument? Edit(FluidDocument document, int index, Fluid target, ICollection<Diagnostic> report)
    {
        if (
            report.Any(each => each.Severity == Severity.Error)
            || Meaning(target).Any(field => field.Value is double value && !double.IsFinite(value)))
        {
            return null;
        }

        Fluid original = document.Parsed.Fluids[index].Fluid;
        bool transportStays = Transport(target).SequenceEqual(Transport(original));
        Fluid Wanted(FluidDocument text) => transportStays ? WithTransport(target, Transport(text.Fluids[index])) : target;

        FluidDocument? IfRight(FluidDocument? candidate) =>
            candidate?.Fluids.Count == document.Fluids.Count && Same(candidate.Fluids[index], Wanted(candidate)) ? candidate : null;

        FluidDocument? Rewritten(FluidDocument? from) =>
            from is null ? null : IfRight(Read(from, from.Parsed.Rewrite(index, Wanted(from), report)));

        // A token that serves two fields, such as a heat capacity which two equations share, cannot be replaced for one of them.
        FluidDocument? patched = Read(document, TextEdit.Apply(document.Source.Text, TokenEdits(document.Parsed.Fluids[index], target)));
        bool harmless = patched?.Fluids.Count == document.Fluids.Count
            && Changed(original, patched.Fluids[index]).IsSubsetOf(Changed(original, Wanted(patched)));
        return IfRight(patched) ?? Rewritten(harmless ? patched : null) ?? Rewritten(document);
    }

    private static FluidDocument? Read(FluidDocument document, string text) => DocumentReader.Read(document.Source.WithText(text)).Document;

    private static IEnumerable<TextEdit> TokenEdits(ParsedFluid original, Fluid target)
    {
        Dictionary<string, object> before = Meaning(original.Fluid).ToDictionary(field => field.Path, field => field.Value);
        Dictionary<string, object> after = Meaning(target).ToDictionary(field => field.Path, field => field.Value);

        // In a list that gained or lost an item, equal positions no longer mean the same item.
        string[] reshaped =
        [
            .. before
                .Keys.Union(after.Keys)
                .Where(path =>
                    before.ContainsKey(path) != after.ContainsKey(path)
                    || (path.EndsWith("kind", StringComparison.Ordinal) && !before[path].Equals(after[path])))
                .Select(path => path[..(path.LastIndexOf('[') + 1)])
                .Where(list => list.Length > 0)
                .Distinct(),
        ];
        foreach ((string path, object value) in after)
        {
            if (before.TryGetValue(path, out object? old) && !old.Equals(value) && original.Map.Find(path) is { Spell: { } spell } origin
                && !reshaped.Any(list => path.StartsWith(list, StringComparison.Ordinal)))
            {
                yield return new TextEdit(origin.Span, spell(value));
            }
        }
    }

    private static HashSet<string> Changed(Fluid from, Fluid to) => [.. Meaning(to).Except(Meaning(from)).Select(field => field.Path)];

    private static bool Same(Fluid left, Fluid right)
    {
        (List<Field> ours, List<Field> theirs) = (Meaning(left), Meaning(right));
        return ours.Count == theirs.Count
            && ours.Zip(theirs).All(pair => pair.First.Path == pair.Second.Path && Same(pair.First.Value, pair.Second.Value));
    }

    private static bool Same(object left, object right) =>
        left is double ours && right is double theirs ? Math.Abs(ours - theirs) <= Rounding * Math.Abs(theirs) : left.Equals(right);

    // A fingerprint follows from the other fields as they were read, so it is no difference of its own.
    private static List<Field> Meaning(Fluid fluid) =>
        [.. FieldWalker.Flatten(fluid).Where(field => !field.Path.EndsWith(".derivedFrom", StringComparison.Ordinal))];
}
