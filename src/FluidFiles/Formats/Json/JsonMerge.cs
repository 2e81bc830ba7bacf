using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FluidFiles.Formats.Json;

/// <summary>Carries the difference between two outputs of a writer into a text that someone else laid out.</summary>
internal sealed class JsonMerge(SourceText source)
{
    /// <summary>
    /// The edits that make <paramref name="syntax"/>, which means <paramref name="before"/>, mean <paramref name="after"/>.
    /// </summary>
    public static List<TextEdit> Edits(SourceText source, JsonSyntax syntax, JsonNode? before, JsonNode? after) =>
        [new TextEdit(syntax.Span, new JsonMerge(source).Merge(syntax, before, after))];

    private static bool AreEqual(JsonNode? left, JsonNode? right) => OneLine(left) == OneLine(right);

    private static string OneLine(JsonNode? node) => JsonOutput.Print(node, "", "", null);

    // Items can be edited one by one only if the text has the writer's items. A typed item may be another way to say the same.
    private static bool Corresponds(JsonSyntax syntax, JsonArray before) => syntax.Children.Count == before.Count
        && syntax.Children.Zip(before).All(pair => IsUntypedObject(pair.Second) || HasValue(pair.First, pair.Second));

    private static bool IsUntypedObject(JsonNode? node) => node is JsonObject item && !item.ContainsKey("type");

    private static bool HasValue(JsonSyntax? syntax, JsonNode? node) => syntax is not null && node switch
    {
        JsonObject members => members.All(member => HasValue(syntax[member.Key], member.Value)),
        JsonArray items =>
            syntax.Children.Count == items.Count && syntax.Children.Zip(items).All(pair => HasValue(pair.First, pair.Second)),
        JsonValue value when value.TryGetValue(out double number) => syntax.Number == number,
        JsonValue value when value.TryGetValue(out string? text) => syntax.Text == text,
        _ => syntax.Kind == (node?.GetValueKind() ?? JsonValueKind.Null),
    };

    private string Merge(JsonSyntax syntax, JsonNode? before, JsonNode? after) => (syntax.Kind, before, after) switch
    {
        _ when AreEqual(before, after) => source[syntax.Span].ToString(),
        (JsonValueKind.Object, JsonObject old, JsonObject edited) when syntax.Children.Count > 0 =>
            Join(syntax, Members(syntax, old, edited)),
        (JsonValueKind.Array, JsonArray { Count: > 0 } old, JsonArray edited) when Corresponds(syntax, old) =>
            Join(syntax, Items(syntax, old, edited)),
        _ => Print(after, syntax),
    };

    private IEnumerable<(JsonSyntax Beside, string Text)> Members(JsonSyntax syntax, JsonObject before, JsonObject after)
    {
        foreach (JsonSyntax member in syntax.Children)
        {
            ReadOnlySpan<char> key = source[TextSpan.Between(member.Head.Start, member.Span.Start)];
            if (after.ContainsKey(member.Key) || !before.ContainsKey(member.Key))
            {
                yield return (member, string.Concat(key, Merge(member, before[member.Key], after[member.Key])));
            }
        }

        foreach ((string key, JsonNode? value) in after)
        {
            if (syntax[key] is null && !AreEqual(before[key], value))
            {
                yield return (syntax.Children[^1], $"{JsonOutput.Format(key)}: {Print(value, syntax.Children[^1])}");
            }
        }
    }

    private IEnumerable<(JsonSyntax Beside, string Text)> Items(JsonSyntax syntax, JsonArray before, JsonArray after)
    {
        // Items are paired from both ends, so that one which was inserted or deleted leaves the others alone.
        int shared = Math.Min(before.Count, after.Count);
        int head = Enumerable.Range(0, shared).TakeWhile(i => AreEqual(before[i], after[i])).Count();
        int tail = Enumerable.Range(1, shared - head).TakeWhile(i => AreEqual(before[^i], after[^i])).Count();
        for (int i = 0; i < after.Count; i++)
        {
            bool isInTail = i >= after.Count - tail;
            bool isInserted = !isInTail && i >= before.Count - tail;
            if (isInserted)
            {
                JsonSyntax beside = syntax.Children[Math.Min(i, before.Count - 1)];
                yield return (beside, Print(after[i], beside));
            }
            else
            {
                int old = isInTail ? i - after.Count + before.Count : i;
                yield return (syntax.Children[old], Merge(syntax.Children[old], before[old], after[i]));
            }
        }
    }

    private string Join(JsonSyntax container, IEnumerable<(JsonSyntax Beside, string Text)> children)
    {
        StringBuilder text = new();
        text.Append(source[TextSpan.Between(container.Span.Start, container.Children[0].Head.Start)]);
        bool isFirst = true;
        foreach ((JsonSyntax beside, string child) in children)
        {
            // The first child's own white space follows a bracket, so the second shows better what follows a comma.
            JsonSyntax model = beside == container.Children[0] && container.Children.Count > 1 ? container.Children[1] : beside;
            text.Append(isFirst ? "" : "," + SpaceBefore(model)).Append(child);
            isFirst = false;
        }

        return text.Append(source[TextSpan.Between(container.Children[^1].Span.End, container.Span.End)]).ToString();
    }

    private string Print(JsonNode? node, JsonSyntax beside)
    {
        string space = SpaceBefore(beside);
        int lineEnd = space.AsSpan().LastIndexOfAny('\r', '\n');
        bool isOnOneLine = beside.Children.Count > 0 ? !source[beside.Span].ContainsAny('\r', '\n') : lineEnd < 0;
        string margin = lineEnd < 0 ? "" : space[(lineEnd + 1)..];
        return JsonOutput.Print(node, isOnOneLine ? "" : source.LineEnd + margin, margin.Contains('\t') ? "\t" : "  ", null);
    }

    private string SpaceBefore(JsonSyntax value)
    {
        ReadOnlySpan<char> earlier = source.Text.AsSpan(0, value.Head.Start);
        return earlier[earlier.TrimEnd().Length..].ToString();
    }
}
