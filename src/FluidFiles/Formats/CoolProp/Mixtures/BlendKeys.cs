using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The objects of <c>predefined_mixtures.json</c>.</summary>
internal static class BlendKeys
{
    private const string Fluids = "fluids";
    private const string Fractions = "mole_fractions";

    public static CoolPropList<Blend> List { get; } = new("blends", Read, Write, data => data.Blends, blends => new() { Blends = blends });

    public static bool Recognizes(ReadOnlySpan<char> text) => JsonDetection.HasKey(text, Fractions) || JsonDetection.HasKey(text, Fluids);

    private static Blend Read(JsonObjectReader item)
    {
        int errors = item.Log.ErrorCount;
        item.Place.Add("fractions", item.Node?[Fractions]);
        ValueList<string> names = MixtureKeys.ReadTexts(item, Fluids, "components", required: true);
        Blend blend = new()
        {
            Name = item.Text("name", "name"),
            Components = [.. names.Select(name => new ComponentId { Name = name })],
            Fractions = item.Numbers(Fractions, "fractions"),
            Kept = KeptKeys.Read(item),
        };
        if (item.Log.ErrorCount == errors && item.Node is { IsDamaged: false } && MixtureFaults.OfCounts(blend) is { } fault)
        {
            item.Report(fault, Fractions);
        }

        return blend;
    }

    private static JsonObject Write(Blend blend) => new JsonObject()
        .With("name", blend.Name)
        .With(Fluids, MixtureKeys.Texts(blend.Components.Select(component => component.Label)))
        .With(Fractions, JsonOutput.Array(blend.Fractions))
        .WithKept(blend.Kept);
}
