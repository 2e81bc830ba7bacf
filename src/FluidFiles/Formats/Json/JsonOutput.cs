using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using FluidFiles.Model;

namespace FluidFiles.Formats.Json;

/// <summary>Builds and prints JSON: in ASCII, with the shortest digits that read back, and with line feeds on every system.</summary>
internal static class JsonOutput
{
    private const string Indent = "  ";

    public static JsonArray Array(IEnumerable<double> numbers) => Array(numbers.Select(number => (JsonNode)number));

    public static JsonArray Array(IEnumerable<JsonNode?> items) => new([.. items]);

    /// <summary>Sets a member, unless there is no value for it.</summary>
    public static JsonObject With(this JsonObject owner, string key, JsonNode? value)
    {
        if (value is not null)
        {
            owner[key] = value;
        }

        return owner;
    }

    /// <summary>The token of a double, a string or a bool.</summary>
    public static string Format(object value) => value switch
    {
        double number => Decimals.Format(number),
        bool flag => flag ? "true" : "false",
        _ => Quote(value.ToString() ?? ""),
    };

    /// <summary>Escapes what is not printable ASCII in JSON that has no white space outside its strings.</summary>
    public static string EscapeBeyondAscii(string json) =>
        json.AsSpan().ContainsAnyExceptInRange(' ', '~') ? string.Concat(json.Select(Escape)) : json;

    /// <summary>Prints a whole file, with one value on each line except inside what <paramref name="fitsOneLine"/> picks.</summary>
    public static string Print(JsonNode root, Func<JsonNode, bool>? fitsOneLine = null) => Print(root, "\n", Indent, fitsOneLine) + "\n";

    /// <summary>Prints a value that starts on a line after which <paramref name="lineBreak"/> leads to the same indentation.</summary>
    public static string Print(JsonNode? node, string lineBreak, string indent, Func<JsonNode, bool>? fitsOneLine)
    {
        StringBuilder text = new();
        Append(node, lineBreak);
        return text.ToString();

        void Append(JsonNode? value, string outer)
        {
            if (value is not (JsonObject or JsonArray))
            {
                text.Append(value is JsonValue scalar ? Token(scalar) : "null");
                return;
            }

            outer = fitsOneLine?.Invoke(value) == true ? "" : outer;
            string inner = outer.Length == 0 ? "" : outer + indent;
            string separator = inner.Length == 0 ? ", " : ",";
            int count = (value as JsonObject)?.Count ?? value.AsArray().Count;
            text.Append(value is JsonObject ? '{' : '[');
            for (int i = 0; i < count; i++)
            {
                text.Append(i == 0 ? "" : separator).Append(inner);
                text.Append(value is JsonObject owner ? $"{Quote(owner.GetAt(i).Key)}: " : "");
                Append(value[i], inner);
            }

            text.Append(count == 0 ? "" : outer).Append(value is JsonObject ? '}' : ']');
        }
    }

    // A value that was parsed keeps its own spelling.
    private static string Token(JsonValue value)
    {
        if (value.TryGetValue(out JsonElement parsed))
        {
            return EscapeBeyondAscii(parsed.GetRawText());
        }

        if (value.TryGetValue(out double number))
        {
            return Decimals.Format(number);
        }

        return value.TryGetValue(out string? text) ? Quote(text) : value.ToJsonString();
    }

    private static string Quote(string text) => EscapeBeyondAscii(
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\r", "\\r").Replace("\t", "\\t")}\"");

    private static string Escape(char character) =>
        character is >= ' ' and <= '~' ? character.ToString() : "\\u" + ((int)character).ToString("x4", CultureInfo.InvariantCulture);
}
