using FluidFiles.Conversion;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>
/// Carries the edits of one fluid into a document's own text: first by replacing single tokens, then by having the format rewrite the
/// parts that still differ. Each result is read again, and counts only if it means what was asked for.
/// </summary>
internal sealed class DocumentEditor(FluidDocument document, int index, ICollection<Diagnostic> report, CancellationToken cancellation)
{
    private readonly Fluid original = document.Parsed.Fluids[index].Fluid;

    /// <summary>The edited text, or null if the text cannot be brought to mean the fluids.</summary>
    public static SourceText? Apply(
        FluidDocument document, IReadOnlyList<Fluid> fluids, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        FluidDocument current = document;
        foreach ((int i, Fluid fluid) in fluids.Index())
        {
            if (fluid == document.Parsed.Fluids[i].Fluid)
            {
                continue;
            }

            if (new DocumentEditor(current, i, report, cancellation).Edit(fluid) is not { } edited)
            {
                return null;
            }

            current = edited;
        }

        return current.Source.WithText(current.Parsed.Print());
    }

    private static IEnumerable<Correlation> Transport(Fluid fluid) =>
        fluid.Correlations.Where(each => each.Property.IsTransportOrBoundary());

    private static Fluid WithTransport(Fluid fluid, IEnumerable<Correlation> transport) =>
        fluid with { Correlations = [.. fluid.Correlations.Where(each => !each.Property.IsTransportOrBoundary()), .. transport] };

    private FluidDocument? Edit(Fluid edited)
    {
        if (ReplaceTransportTokens(edited) is not { } patched)
        {
            return EditAnyPart(edited);
        }

        Fluid rest = WithTransport(edited, Transport(patched.Fluids[index]));
        return rest == patched.Fluids[index] ? patched : new DocumentEditor(patched, index, report, cancellation).EditAnyPart(rest);
    }

    // Null unless the transport blocks were edited in nothing but numbers that have tokens.
    private FluidDocument? ReplaceTransportTokens(Fluid edited)
    {
        ParsedFluid parsed = document.Parsed.Fluids[index];
        Fluid target = WithTransport(original, Transport(edited));
        if (KeepsTransport(edited) || !FieldChanges.AreAllFinite(target) || !CorrelationEdits.DifferOnlyInTokens(parsed, target))
        {
            return null;
        }

        FluidDocument? patched = ReadWithTokensOf(target);
        if (patched is null || CorrelationEdits.FindSideEffects(original, target, patched.Fluids[index]) is not { } sideEffects)
        {
            return null;
        }

        if (sideEffects.Count > 0)
        {
            report.Add(CorrelationEdits.ChangedToo(sideEffects));
        }

        return patched;
    }

    // Where one token is asked to take two values, it takes the first, and reading shows that the other is missing.
    private FluidDocument? ReadWithTokensOf(Fluid target)
    {
        IEnumerable<TextEdit> edits = FieldChanges.TokenEdits(document.Parsed.Fluids[index], target).DistinctBy(edit => edit.Span);
        return Read(TextEdit.Apply(document.Source.Text, edits));
    }

    private FluidDocument? EditAnyPart(Fluid edited)
    {
        if (!FieldChanges.AreAllFinite(edited))
        {
            return null;
        }

        Fluid renewed = StoredStates.FollowEdit(SecondIdealGas.FollowEdit(edited, original, report), original, report);
        Fluid target = Restate(StaleData.Drop(renewed, report));
        if (report.Any(each => each.Severity == Severity.Error) || !FieldChanges.AreAllFinite(target))
        {
            return null;
        }

        FluidDocument? patched = ReadWithTokensOf(target);
        if (patched is not null && Means(patched, target))
        {
            return patched;
        }

        if (patched is not null && ChangedOnlyWhatWasAsked(patched, target) && Rewrite(patched, target) is { } rewritten)
        {
            return rewritten;
        }

        return Rewrite(document, target);
    }

    private Fluid Restate(Fluid edited)
    {
        RestateEdit restate = FormatTable.Of(document.Format).RestateEdit;
        if (!KeepsTransport(edited))
        {
            return restate(edited, original, report, cancellation);
        }

        // Transport blocks that were not edited stay as they stand, so the conversion must not see them.
        Fluid restated = restate(WithTransport(edited, []), original, report, cancellation);
        return WithTransport(restated, Transport(original));
    }

    private bool KeepsTransport(Fluid fluid) => Transport(fluid).SequenceEqual(Transport(original));

    // Transport blocks that were not edited follow the equation's constants, as after an edit by hand. Whatever they then mean is right.
    private Fluid Expected(FluidDocument candidate, Fluid target) =>
        KeepsTransport(target) ? WithTransport(target, Transport(candidate.Fluids[index])) : target;

    private bool Means(FluidDocument candidate, Fluid target) => FieldChanges.AreSame(candidate.Fluids[index], Expected(candidate, target));

    // A token that serves two fields, such as a heat capacity which two equations share, cannot be replaced for one of them.
    private bool ChangedOnlyWhatWasAsked(FluidDocument patched, Fluid target)
    {
        HashSet<string> changed = FieldChanges.ChangedPaths(original, patched.Fluids[index]);
        HashSet<string> asked = FieldChanges.ChangedPaths(original, Expected(patched, target));
        return changed.IsSubsetOf(asked);
    }

    private FluidDocument? Rewrite(FluidDocument start, Fluid target)
    {
        FluidDocument? rewritten = Read(start.Parsed.Rewrite(index, Expected(start, target), report));
        return rewritten is not null && Means(rewritten, target) ? rewritten : null;
    }

    // Null if the text has errors, or has gained or lost a fluid.
    private FluidDocument? Read(string text)
    {
        cancellation.ThrowIfCancellationRequested();
        FluidDocument? read = DocumentReader.Read(document.Source.WithText(text)).Document;
        return read?.Fluids.Count == document.Fluids.Count ? read : null;
    }
}
