using System.Buffers;
using System.Text;
using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>Builds the syntax tree of valid JSON.</summary>
internal sealed class JsonTreeBuilder(SourceText source, RepairedText repaired, string? unexpandedKey)
{
    // Up to here, comparing each key with those before it is quicker than hashing.
    private const int FewMembers = 32;

    // Held back, because a later syntax fault makes the caller start again.
    private readonly List<Diagnostic> faults = [];
    private int values;

    /// <exception cref="JsonException">The text is not valid JSON. Nothing has been reported.</exception>
    public static JsonSyntax? Build(ReadLog log, RepairedText repaired, string? unexpandedKey)
    {
        int length = repaired.Length;
        byte[] bytes = ArrayPool<byte>.Shared.Rent(length);
        try
        {
            repaired.CopyTo(bytes);
            Utf8JsonReader reader = new(bytes.AsSpan(0, length), new JsonReaderOptions { MaxDepth = Limits.Nesting });
            JsonTreeBuilder builder = new(log.Source, repaired, unexpandedKey);
            reader.Read();
            JsonSyntax root = builder.ReadValue(ref reader, null, "", null);
            if (builder.values > Limits.JsonValues)
            {
                log.Report(FileFaults.OverLimit("values", Limits.JsonValues), builder.SpanOf(ref reader));
                return null;
            }

            // Throws if anything follows the root.
            reader.Read();
            builder.faults.ForEach(fault => log.Report(fault, fault.Span));
            return root;
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(bytes);
        }
    }

    private JsonSyntax ReadValue(ref Utf8JsonReader reader, JsonSyntax? parent, string key, TextSpan? keySpan)
    {
        values++;
        TextSpan span = SpanOf(ref reader);
        JsonValueKind kind = KindOf(reader.TokenType, span);
        JsonSyntax node = new(kind, parent)
        {
            Key = key,
            Head = keySpan ?? span,
            Span = span,
            Number = kind == JsonValueKind.Number ? reader.GetDouble() : double.NaN,
            Text = kind == JsonValueKind.String ? StringAt(span, reader.ValueIsEscaped) : "",
        };
        if (kind == JsonValueKind.Undefined)
        {
            node.MarkDamaged();
        }
        else if (kind is JsonValueKind.Object or JsonValueKind.Array)
        {
            ReadChildren(ref reader, node);
            node.Span = TextSpan.Between(span.Start, SpanOf(ref reader).End);
        }

        return node;
    }

    private void ReadChildren(ref Utf8JsonReader reader, JsonSyntax node)
    {
        if (node.Key == unexpandedKey)
        {
            reader.Skip();
            return;
        }

        while (values <= Limits.JsonValues && reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                TextSpan keySpan = SpanOf(ref reader);
                string key = StringAt(keySpan, reader.ValueIsEscaped);
                reader.Read();
                node.Add(ReadValue(ref reader, node, key, keySpan));
            }
            else
            {
                node.Add(ReadValue(ref reader, node, "", null));
            }
        }

        if (node.Kind == JsonValueKind.Object)
        {
            FindRepeatedKeys(node);
        }
    }

    private void FindRepeatedKeys(JsonSyntax node)
    {
        Dictionary<string, JsonSyntax>? lastByKey = node.Children.Count > FewMembers ? new(StringComparer.Ordinal) : null;
        for (int i = node.Children.Count - 1; i >= 0 && faults.Count <= Limits.Diagnostics; i--)
        {
            JsonSyntax member = node.Children[i];
            lastByKey?.TryAdd(member.Key, member);
            if ((lastByKey is null ? node[member.Key] : lastByKey[member.Key]) is { } last && last != member && !member.IsComment)
            {
                bool differs = !source[member.Span].SequenceEqual(source[last.Span]);
                Hold(JsonFaults.RepeatedKey(member.Key, source.PositionOf(member.Head.Start).Line, differs), last.Head);
                if (differs)
                {
                    last.MarkDamaged();
                }
            }
        }
    }

    private JsonValueKind KindOf(JsonTokenType token, TextSpan span) => token switch
    {
        JsonTokenType.StartObject => JsonValueKind.Object,
        JsonTokenType.StartArray => JsonValueKind.Array,
        JsonTokenType.String => JsonValueKind.String,
        JsonTokenType.Number => JsonValueKind.Number,
        JsonTokenType.True => JsonValueKind.True,
        JsonTokenType.False => JsonValueKind.False,
        _ => source[span] is "null" ? JsonValueKind.Null : JsonValueKind.Undefined,
    };

    private TextSpan SpanOf(ref Utf8JsonReader reader)
    {
        int quotes = reader.TokenType is JsonTokenType.String or JsonTokenType.PropertyName ? 2 : 0;
        return repaired.Original((int)reader.TokenStartIndex, reader.ValueSpan.Length + quotes);
    }

    private string StringAt(TextSpan span, bool isEscaped)
    {
        // A repaired key may have had no quotes.
        string content = (JsonScanner.IsQuote(source.Text[span.Start]) ? source[span][1..^1] : source[span]).ToString();
        if (!isEscaped)
        {
            return content;
        }

        try
        {
            Utf8JsonReader reader = new(Encoding.UTF8.GetBytes($"\"{content}\""));
            reader.Read();
            return reader.GetString() ?? content;
        }
        catch (InvalidOperationException)
        {
            Hold(JsonFaults.HalfSurrogate(), span);
            return content;
        }
    }

    private void Hold(Diagnostic fault, TextSpan span)
    {
        if (faults.Count <= Limits.Diagnostics)
        {
            faults.Add(fault with { Span = span });
        }
    }
}
