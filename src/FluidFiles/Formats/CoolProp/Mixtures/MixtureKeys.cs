using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>What the objects of CoolProp's three mixture files have in common.</summary>
internal static class MixtureKeys
{
    private const string BibTeX = "BibTeX";

    public static Citation ReadCitation(JsonObjectReader item) =>
        new() { BibTeXKey = item.OptionalText(BibTeX, "citation.bibtex") is { Length: > 0 } key ? key : null };

    /// <summary>CoolProp requires the key, and has free text there for what its bibliography lacks.</summary>
    public static JsonObject WithCitation(this JsonObject item, Citation citation)
    {
        string?[] parts = [citation.Title, citation.Text?.ReplaceLineEndings(" "), citation.Doi is { } doi ? $"DOI:{doi}" : null];
        return item.With(BibTeX, citation.BibTeXKey ?? string.Join("; ", parts.OfType<string>()));
    }

    public static ValueList<string> ReadTexts(JsonObjectReader item, string key, string field, bool required)
    {
        List<string> texts = [];
        foreach (JsonSyntax node in item.Member(key, required).Items(item.Log))
        {
            item.Place.Add($"{field}[{texts.Count}]", node);
            texts.Add(node.OfKind(JsonValueKind.String, item.Log)?.Text ?? "");
        }

        return [.. texts];
    }

    public static JsonArray Texts(IEnumerable<string> texts) => JsonOutput.Array(texts.Select(text => (JsonNode?)text));
}
