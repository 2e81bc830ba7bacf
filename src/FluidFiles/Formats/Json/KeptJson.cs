using System.Buffers;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FluidFiles.Formats.Json;

/// <summary>JSON that is kept without being understood. It is held in ASCII without white space, so layout makes no difference.</summary>
internal static class KeptJson
{
    public static string TextOf(JsonSyntax value, SourceText source)
    {
        ReadOnlySpan<char> text = source[value.Span];
        char[] kept = ArrayPool<char>.Shared.Rent(text.Length);
        int length = 0;
        for (int at = 0; at < text.Length;)
        {
            // Runs are found with vectors: a superancillary has thousands of indented lines.
            ReadOnlySpan<char> rest = text[at..];
            int run = rest[0] == '"' ? LengthOfString(rest) : LengthUpToSpaceOrString(rest);
            rest[..run].CopyTo(kept.AsSpan(length));
            length += run;
            at += run + Math.Max(0, rest[run..].IndexOfAnyExceptInRange('\0', ' '));
        }

        string compact = new(kept, 0, length);
        ArrayPool<char>.Shared.Return(kept);
        return JsonOutput.EscapeBeyondAscii(compact);
    }

    /// <summary>Parses kept text, leaving the spelling of its values as it is. False if someone has made it invalid.</summary>
    public static bool TryParse(string text, out JsonNode? node)
    {
        try
        {
            node = ToNode(JsonElement.Parse(text));
            return true;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            node = null;
            return false;
        }
    }

    // JsonNode.Parse would accept a repeated key, and throw when it is printed.
    private static JsonNode? ToNode(JsonElement element)
    {
        if (element.ValueKind != JsonValueKind.Object)
        {
            return element.ValueKind == JsonValueKind.Array
                ? JsonOutput.Array(element.EnumerateArray().Select(ToNode))
                : JsonValue.Create(element);
        }

        JsonObject members = [];
        foreach (JsonProperty member in element.EnumerateObject())
        {
            members[member.Name] = ToNode(member.Value);
        }

        return members;
    }

    // The range takes in all white space and the quotation mark.
    private static int LengthUpToSpaceOrString(ReadOnlySpan<char> rest) =>
        rest[1..].IndexOfAnyInRange('\0', '"') is >= 0 and int end ? end + 1 : rest.Length;

    private static int LengthOfString(ReadOnlySpan<char> rest)
    {
        int at = 1;
        while (at < rest.Length && rest[at] != '"')
        {
            at += rest[at] == '\\' ? 2 : 1;
        }

        return Math.Min(at + 1, rest.Length);
    }
}
