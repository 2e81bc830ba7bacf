using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes <c>INFO</c>.</summary>
internal static class IdentityKeys
{
    private const string Environmental = "ENVIRONMENTAL";
    private const string InChIPrefix = "InChI=";
    private const string ChemSpider = "CHEMSPIDER_ID";

    // Ours, for the entries that CoolProp has no key for. It ignores them.
    private const string Catalogue = "CATALOGUE";

    private static readonly (string Key, FactKind Kind)[] Texts =
    [
        ("REFPROP_NAME", FactKind.RefpropName), ("INCHI_STRING", FactKind.InChI), ("INCHI_KEY", FactKind.InChIKey),
        ("HASH", FactKind.RefpropHash),
        ("SMILES", FactKind.Smiles), ("2DPNG_URL", FactKind.PictureUrl),
    ];

    private static readonly (string Key, FactKind Kind)[] Ratings =
    [
        ("GWP20", FactKind.Gwp20), ("GWP100", FactKind.Gwp100), ("GWP500", FactKind.Gwp500), ("ODP", FactKind.Odp),
        ("HH", FactKind.HealthHazard), ("FH", FactKind.FlammabilityHazard), ("PH", FactKind.PhysicalHazard),
    ];

    public static FluidIdentity Read(JsonObjectReader info)
    {
        string name = info.Text("NAME", "name");
        string? cas = Placeholders.Known(info.OptionalText("CAS", "cas"));
        List<string> aliases = [];
        foreach (JsonSyntax alias in info.Member("ALIASES").Items(info.Log))
        {
            info.Place.Add($"aliases[{aliases.Count}]", alias);
            aliases.Add(alias.OfKind(JsonValueKind.String, info.Log)?.Text ?? "");
        }

        return new FluidIdentity
        {
            Name = name,
            FullName = info.OptionalText("FULL_NAME", "fullName"),
            CasNumber = cas == name ? null : cas,
            Formula = Placeholders.Known(info.OptionalText("FORMULA", "formula")),
            Aliases = [.. aliases],
            Facts = ReadFacts(info),
        };
    }

    public static JsonObject Write(FluidIdentity identity)
    {
        List<Fact> remaining = [.. identity.Facts];

        // CoolProp files a fluid under its CAS number, so two fluids without one must not share a placeholder.
        JsonObject info = new JsonObject { ["NAME"] = identity.Name }
            .With("FULL_NAME", identity.FullName)
            .With("CAS", identity.CasNumber ?? identity.Name)
            .With("FORMULA", identity.Formula)
            .With("ALIASES", JsonOutput.Array(identity.Aliases.Select(alias => (JsonNode)alias)));
        foreach ((string key, FactKind kind) in Texts)
        {
            string? text = Take(remaining, kind, _ => true);
            info.With(key, (kind, text) switch
            {
                (FactKind.RefpropName, null) => "N/A",
                (FactKind.InChI, not null) => InChIPrefix + text,
                _ => text,
            });
        }

        string? chemSpiderId = Take(remaining, FactKind.ChemSpiderId, text => int.TryParse(text, out _) && Rating(text) is not null);
        info.With(ChemSpider, Rating(chemSpiderId));
        info.With(Environmental, WriteEnvironmental(identity.Name, remaining));
        JsonObject catalogue = [];
        remaining.ForEach(fact => catalogue.TryAdd(fact.Name.ToString(), fact.Value));
        return info.With(Catalogue, catalogue.Count > 0 ? catalogue : null);
    }

    private static ValueList<Fact> ReadFacts(JsonObjectReader info)
    {
        // Indexed by kind, which is the order that the model wants.
        var found = new (string Value, JsonSyntax? Token)?[Enum.GetValues<FactKind>().Length];
        if (info.OptionalObject(Catalogue) is { } catalogue)
        {
            foreach (FactKind kind in Enum.GetValues<FactKind>())
            {
                Add(catalogue, kind.ToString(), kind, catalogue.OptionalText(kind.ToString()));
            }
        }

        foreach ((string key, FactKind kind) in Texts)
        {
            string? text = info.OptionalText(key);
            bool isPrefixed = kind == FactKind.InChI && text?.StartsWith(InChIPrefix, StringComparison.Ordinal) == true;
            Add(info, key, kind, Placeholders.Known(isPrefixed ? text?[InChIPrefix.Length..] : text));
        }

        Add(info, ChemSpider, FactKind.ChemSpiderId, FormatRating(info.OptionalNumber(ChemSpider)));
        if (info.OptionalObject(Environmental) is { } ratings)
        {
            ratings.Expect(["ASHRAE34", .. Array.ConvertAll(Ratings, rating => rating.Key)], CoolPropFaults.Lacking);

            // A label that repeats the fluid's name, and that nothing reads.
            ratings.Member("Name");
            Add(ratings, "ASHRAE34", FactKind.SafetyGroup, Placeholders.Known(ratings.OptionalText("ASHRAE34")));
            Array.ForEach(Ratings, rating => Add(ratings, rating.Key, rating.Kind, FormatRating(ratings.OptionalNumber(rating.Key))));
        }

        List<Fact> facts = [];
        for (int kind = 0; kind < found.Length; kind++)
        {
            if (found[kind] is var (value, token))
            {
                info.Place.Item("facts", facts.Count).Add("", token);
                facts.Add(new Fact((FactKind)kind, value));
            }
        }

        return [.. facts];

        void Add(JsonObjectReader owner, string key, FactKind kind, string? value)
        {
            if (value is not null)
            {
                found[(int)kind] = (value, owner.Node?[key]);
            }
        }
    }

    private static JsonObject? WriteEnvironmental(string name, List<Fact> remaining)
    {
        int before = remaining.Count;
        JsonObject ratings = new() { ["Name"] = name, ["ASHRAE34"] = Take(remaining, FactKind.SafetyGroup, _ => true) ?? "UNKNOWN" };
        foreach ((string key, FactKind kind) in Ratings)
        {
            ratings[key] = Rating(Take(remaining, kind, text => Rating(text) is not null)) ?? Placeholders.Number;
        }

        return remaining.Count < before ? ratings : null;
    }

    private static string? Take(List<Fact> remaining, FactKind kind, Func<string, bool> fits)
    {
        if (remaining.Find(fact => fact.Name == kind && fits(fact.Value)) is not { } taken)
        {
            return null;
        }

        remaining.Remove(taken);
        return taken.Value;
    }

    private static string? FormatRating(double? rating) =>
        rating is >= 0 and double known && !Placeholders.Is(known) ? Decimals.Format(known) : null;

    // The number, if it reads back as the same text.
    private static double? Rating(string? text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && FormatRating(number) == text
            ? number
            : null;
}
