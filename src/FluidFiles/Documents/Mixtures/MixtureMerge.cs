using FluidFiles.Conversion;
using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>Puts completed pairs, functions and blends into what one file holds. Items keep their places; new ones go last.</summary>
internal sealed class MixtureMerge(MixtureDocument target, MixtureFormat format, ICollection<Diagnostic> report)
{
    public MixtureData Apply(MixtureData addition)
    {
        MixtureData existing = target.Data;
        List<BinaryPair> pairs = [.. existing.Pairs];
        List<string> keys = [.. pairs.Select(pair => pair.Key)];
        foreach (BinaryPair pair in addition.Pairs)
        {
            Put(pairs, keys.IndexOf(pair.Key), pair, $"the pair {Wording.Quote(pair.Label)}", MergePair);
        }

        List<Blend> blends = [.. existing.Blends];
        foreach (Blend blend in addition.Blends)
        {
            int index = format.FileName is null ? 0 : blends.FindIndex(each => each.Key == blend.Key);
            Put(blends, index, blend, $"the blend {Wording.Quote(blend.Name)}", MergeBlend);
        }

        // A pair that turned out to be there already needs no function.
        HashSet<string?> used = [.. pairs.SelectMany(pair => pair.Rules).Select(rule => rule.Function)];
        IEnumerable<DepartureFunction> functions = addition.Functions.Where(each => addition.Pairs.Count == 0 || used.Contains(each.Name));
        return existing with { Pairs = [.. pairs], Functions = [.. existing.Functions, .. functions], Blends = [.. blends] };
    }

    private static Citation WithSuperseded(Citation added, Citation old)
    {
        string?[] oldParts = [old.Title, old.Text, old.Doi, old.BibTeXKey];
        string earlier = string.Join("; ", oldParts.OfType<string>()).ReplaceLineEndings("; ");
        return earlier.Length == 0 ? added : added with { Text = $"{added.Text}\nSuperseded: {earlier}".TrimStart() };
    }

    private void Put<T>(List<T> items, int index, T added, string what, Func<T, T, string, T> merge)
    {
        if (index < 0)
        {
            items.Add(added);
            report.Add(target.Place(MixtureNotes.Added(what), null));
        }
        else
        {
            items[index] = merge(items[index], added, what);
        }
    }

    private BinaryPair MergePair(BinaryPair old, BinaryPair added, string what)
    {
        ValueList<MixingRule> rules = added.RulesInOrderOf(old);
        bool bringsOtherRows = rules.Skip(1).Select(rule => rule.Essence()).Except(old.Rules.Select(rule => rule.Essence())).Any()
            || added.Auxiliary.Where(row => row.Numbers.Count > 0).Except(old.Auxiliary).Any();
        if (bringsOtherRows)
        {
            Diagnostic loss = ConversionNotes.Lost("", $"Only the rule in use was merged into {what}. Its other rows stay as they were.");
            report.Add(target.Place(loss, old));
        }

        if (rules.Count == 0 || (old.Rules.Count > 0 && rules[0].Essence() == old.Rules[0].Essence()))
        {
            report.Add(target.Place(MixtureNotes.Unchanged(what), old));
            return old;
        }

        if (!format.KeepsSupersededRules)
        {
            report.Add(target.Place(MixtureNotes.Replaced(what), old));
            return added with { Kept = [.. added.Kept.Concat(old.Kept).DistinctBy(kept => kept.Name)] };
        }

        report.Add(target.Place(MixtureNotes.Superseded(what, isSwapped: rules[0] != added.Rules[0]), old));

        // An HMX.BNC keeps its old comments where they are.
        Citation citation = format.Family == FluidFormat.Native ? WithSuperseded(added.Citation, old.Citation) : added.Citation;
        return old with { Rules = [rules[0] with { IsGerg2008 = false }, .. old.Rules], Citation = citation };
    }

    private Blend MergeBlend(Blend old, Blend added, string what)
    {
        bool isSame = old.HasSameComposition(added);
        report.Add(target.Place(isSame ? MixtureNotes.Unchanged(what) : MixtureNotes.Replaced(what), old));
        return isSame ? old : added;
    }
}
