using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The objects of <c>mixture_binary_pairs.json</c>. The keys <c>hash1</c> and <c>hash2</c> are teqp's.</summary>
internal static class PairKeys
{
    public static CoolPropList<BinaryPair> List { get; } = new("pairs", Read, Write, data => data.Pairs, pairs => new() { Pairs = pairs });

    public static bool Recognizes(ReadOnlySpan<char> text) =>
        (JsonDetection.HasKey(text, "CAS1") || JsonDetection.HasKey(text, "hash1") || JsonDetection.HasKey(text, "Name1"))
        && !OtherJsonKinds.Recognizes(text);

    private static BinaryPair Read(JsonObjectReader item)
    {
        ComponentId first = ReadId(item, "1", "first");
        ComponentId second = ReadId(item, "2", "second");
        double weight = item.Number("F", "rules[0].F");
        string? function = item.OptionalText("function", "rules[0].function") is { Length: > 0 } name ? name : null;

        // Where an object has both forms, CoolProp takes Lemmon's.
        List<MixingRule> rules = [];
        if (item.Has("xi") || item.Has("zeta"))
        {
            rules.Add(new LemmonRule(item.Number("xi", "rules[0].xi"), item.Number("zeta", "rules[0].zeta")));
        }

        if (rules.Count == 0 || item.Has("betaT"))
        {
            double Number(string key) => item.Number(key, $"rules[{rules.Count}].{key}");
            rules.Add(new KunzWagnerRule(Number("betaT"), Number("gammaT"), Number("betaV"), Number("gammaV")));
        }

        return new BinaryPair
        {
            First = first,
            Second = second,
            Rules = [.. rules.Select(rule => rule with { Weight = weight, Function = function })],
            Citation = MixtureKeys.ReadCitation(item),
            Kept = KeptKeys.Read(item),
        };
    }

    private static ComponentId ReadId(JsonObjectReader item, string suffix, string field)
    {
        string? Text(string key, string name) => item.OptionalText(key + suffix, $"{field}.{name}") is { Length: > 0 } text ? text : null;
        ComponentId id = new() { Name = Text("Name", "name"), CasNumber = Text("CAS", "cas"), Hash = Text("hash", "hash") };
        if (id == new ComponentId() && item.Node is not null)
        {
            item.Report(MixtureFaults.NoIdentifier());
        }

        return id;
    }

    private static JsonObject Write(BinaryPair pair)
    {
        MixingRule rule = pair.Rules[0];
        JsonObject item = new JsonObject()
            .With("Name1", pair.First.Name)
            .With("Name2", pair.Second.Name)
            .With("CAS1", pair.First.CasNumber)
            .With("CAS2", pair.Second.CasNumber)
            .With("hash1", pair.First.Hash)
            .With("hash2", pair.Second.Hash)
            .WithCitation(pair.Citation);
        item = rule switch
        {
            KunzWagnerRule each =>
                item.With("betaT", each.BetaT).With("gammaT", each.GammaT).With("betaV", each.BetaV).With("gammaV", each.GammaV),
            LemmonRule each => item.With("xi", each.Xi).With("zeta", each.Zeta),
            _ => throw CorrelationFaults.NotWritable(rule.Kind),
        };
        return item.With("F", rule.Weight).With("function", rule.Function).WithKept(pair.Kept);
    }
}
