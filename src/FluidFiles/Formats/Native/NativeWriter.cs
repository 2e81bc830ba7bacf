using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.Native;

/// <summary>Writes a fluid as a native file, which holds the whole model.</summary>
internal static class NativeWriter
{
    private const int MostMembersOnALine = 10;
    private const int MostTextOnALine = 80;

    /// <summary>The file's text, in SI units.</summary>
    public static string Write(Fluid fluid) => JsonOutput.Print(ToJson(fluid, _ => null), FitsOneLine);

    /// <summary>The file as a tree, in which each record declares the units that <paramref name="unitsAt"/> gives for its path.</summary>
    public static JsonObject ToJson<T>(T record, Func<string, IReadOnlyList<NativeUnit>?> unitsAt) where T : class, IPart<T>
    {
        JsonObject root = NativeFieldWriter.Write(record, unitsAt);
        root.Insert(0, NativeKeys.Format, (double)NativeKeys.Version);
        return root;
    }

    /// <summary>A term, a state or a list of numbers takes one line; a long citation does not.</summary>
    public static bool FitsOneLine(JsonNode node)
    {
        JsonNode?[] values = node is JsonObject record ? [.. record.Select(member => member.Value)] : [.. node.AsArray()];
        return values.All(value => value is JsonValue)
            && (node is JsonArray || values.Length <= MostMembersOnALine)
            && values.Sum(value => value?.GetValueKind() == JsonValueKind.String ? value.GetValue<string>().Length : 0) <= MostTextOnALine;
    }
}
