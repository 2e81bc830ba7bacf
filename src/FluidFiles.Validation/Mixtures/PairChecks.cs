using FluidFiles.Documents;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Checks the pairs of a document: their fluids, their parameters, and the functions that they name.</summary>
internal sealed class PairChecks(MixtureDocument document)
{
    private readonly bool isHmx = document.Files.Any(file => file.Parsed is HmxFile);
    private readonly bool isCoolProp = document.Files.Any(file => file.Format.Family == FluidFormat.CoolProp);
    private readonly List<Diagnostic> found = [];

    public List<Diagnostic> Run()
    {
        found.AddRange(MixtureChecks.RepeatedPairs(document, document.Data.Pairs));
        foreach (BinaryPair pair in document.Data.Pairs)
        {
            if (pair.First.Key == pair.Second.Key)
            {
                Add(MixtureFindings.SameFluid(pair.First.Label, pair.Second.Label), pair, "second");
            }

            CheckFluid(pair, pair.First, "first");
            CheckFluid(pair, pair.Second, "second");
            for (int i = 0; i < pair.Rules.Count; i++)
            {
                found.AddRange(MixtureChecks.OutOfRange(document, pair, i));
                CheckFunction(pair, pair.Rules[i], $"rules[{i}].function");
            }
        }

        return found;
    }

    private void CheckFluid(BinaryPair pair, ComponentId id, string field)
    {
        if (isCoolProp && id.CasNumber is null)
        {
            Add(MixtureFindings.NoCasNumber(id.Label), pair, field);
        }

        KnownComponents.Row? byName = KnownComponents.Find(new ComponentId { Name = id.Name });
        if (byName is not null && (id.CasNumber ?? id.Hash) is { } identifier && !id.Matches(byName.Id))
        {
            Add(MixtureFindings.WrongName(id.Label, identifier, KnownComponents.Find(id)?.Id.Name), pair, $"{field}.name");
        }
    }

    private void CheckFunction(BinaryPair pair, MixingRule rule, string field)
    {
        // Without its block, REFPROP ignores even a row whose F is 0. Elsewhere such a name is never looked up.
        bool isNeeded = isHmx || rule.Weight != 0;
        DepartureFunction? function = document.Data.FindFunction(rule.Function);
        if (function is null && isNeeded)
        {
            Diagnostic fault = rule.Function is { } name
                ? MixtureFindings.NoSuchFunction(pair.Label, name, isHmx ? [] : document.Data.Functions.Select(each => each.Name))
                : MixtureFindings.NoFunction(pair.Label);
            Add(fault, pair, field);
        }
        else if (function is { IsAfterEnd: true })
        {
            Add(MixtureFindings.ModelAfterEnd(pair.Label, function.Name), pair, field);
        }
    }

    private void Add(Diagnostic fault, BinaryPair pair, string field) => found.Add(document.Place(fault with { Subject = field }, pair));
}
