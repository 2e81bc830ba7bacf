using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes the list of lines in which a file carries the comments of its source. CoolProp ignores the key.</summary>
internal static class RemarkKeys
{
    private const string Key = "FLUIDFILES_REMARKS";

    /// <summary>Null if there is no such list. Any other value is left unread, and so kept like an unknown key.</summary>
    public static (KeptContent Content, JsonSyntax Origin)? Read(JsonObjectReader root)
    {
        if (root.Node?[Key] is not { Kind: JsonValueKind.Array, Children: { Count: > 0 } lines } list
            || lines.Any(line => line.Kind != JsonValueKind.String))
        {
            return null;
        }

        root.Member(Key);
        return (KeptContent.OfRemarks(lines.Select(line => line.Text)), list);
    }

    public static JsonObject WithRemarks(this JsonObject root, ValueList<KeptContent> kept)
    {
        string[] lines = [.. kept.Where(content => content.IsRemarks).SelectMany(content => content.Text.Split('\n'))];
        return root.With(Key, lines.Length > 0 ? JsonOutput.Array(lines.Select(line => (JsonNode)line)) : null);
    }
}
