using FluidFiles.Conversion;

namespace FluidFiles.Documents;

/// <summary>Takes some pairs and blends out of a document. They remain the same objects, so that they can still be placed.</summary>
internal sealed class MixtureSelection(MixtureDocument document, IComponentSource components)
{
    /// <summary>The named items, and the functions that the pairs among them use.</summary>
    /// <param name="names">Each is a blend's name, or fluids joined by <c>+</c> or <c>/</c>, which stands for all their pairs.</param>
    /// <exception cref="FluidFileException">The document lacks one of them.</exception>
    public MixtureData Of(IEnumerable<string> names)
    {
        MixtureData data = document.Data;
        HashSet<object> chosen = new(ReferenceEqualityComparer.Instance);
        foreach (string name in names)
        {
            chosen.UnionWith(document.FindBlend(name) is { } blend ? [blend] : PairsOf(name));
        }

        ValueList<BinaryPair> pairs = [.. data.Pairs.Where(chosen.Contains)];
        chosen.UnionWith(pairs.SelectMany(pair => pair.Rules).Select(rule => data.FindFunction(rule.Function)).OfType<object>());
        return data with
        {
            Pairs = pairs,
            Functions = [.. data.Functions.Where(chosen.Contains)],
            Blends = [.. data.Blends.Where(chosen.Contains)],
        };
    }

    private List<object> PairsOf(string name)
    {
        string[] fluids = name.Split(['+', '/'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (fluids.Length < 2)
        {
            throw Refusal(MixtureNotes.NoSuchBlend(name, document.Data.Blends.Select(blend => blend.Name)));
        }

        List<object> pairs = [];
        foreach ((int i, string first) in fluids.Index())
        {
            foreach (string second in fluids.Skip(i + 1))
            {
                pairs.Add(FindPair(first, second) ?? throw Refusal(MixtureNotes.NoSuchPair(first, second)));
            }
        }

        return pairs;
    }

    private BinaryPair? FindPair(string first, string second)
    {
        Func<ComponentId, bool> isFirst = Matcher(first);
        Func<ComponentId, bool> isSecond = Matcher(second);
        return document.Data.Pairs.FirstOrDefault(pair =>
            (isFirst(pair.First) && isSecond(pair.Second)) || (isFirst(pair.Second) && isSecond(pair.First)));
    }

    // The word may be a name, a CAS number or a hash.
    private Func<ComponentId, bool> Matcher(string word)
    {
        ComponentId named = components.Identify(new ComponentId { Name = word });
        return id =>
        {
            ComponentId full = id.Completed();
            return new[] { full.Name, full.CasNumber, full.Hash }.Contains(word, StringComparer.OrdinalIgnoreCase) || full.Matches(named);
        };
    }

    private FluidFileException Refusal(Diagnostic fault) => new([document.Place(fault, null)]);
}
