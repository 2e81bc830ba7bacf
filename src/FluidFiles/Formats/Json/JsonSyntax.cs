using System.Text;
using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>One JSON value and its place in the text. What lies between the spans is trivia, so the tree loses nothing.</summary>
/// <param name="kind">What kind of value it is.</param>
/// <param name="parent">The object or array to which it is about to be added.</param>
internal sealed class JsonSyntax(JsonValueKind kind, JsonSyntax? parent)
{
    private readonly int index = parent?.Children.Count ?? 0;
    private List<JsonSyntax>? children;

    /// <summary><see cref="JsonValueKind.Undefined"/> for text that is no value, which has been reported already.</summary>
    public JsonValueKind Kind => kind;

    public JsonSyntax? Parent => parent;

    /// <summary>The value, from its first character to its last.</summary>
    public TextSpan Span { get; set; }

    /// <summary>The key of an object's member; empty elsewhere.</summary>
    public string Key { get; init; } = "";

    /// <summary>
    /// The key with its quotes; for a value that has no key, its first token. Diagnostics about a whole value point here.
    /// </summary>
    public TextSpan Head { get; init; }

    /// <summary>The value of a number; NaN for anything else.</summary>
    public double Number { get; init; } = double.NaN;

    /// <summary>The value of a string; empty for anything else.</summary>
    public string Text { get; init; } = "";

    /// <summary>The members of an object or the items of an array, in the order of the text.</summary>
    public IReadOnlyList<JsonSyntax> Children => children ?? (IReadOnlyList<JsonSyntax>)[];

    /// <summary>Whether a fault leaves the meaning of this value, or of one inside it, in doubt.</summary>
    public bool IsDamaged { get; private set; }

    /// <summary>Whether this member's key starts with <c>//</c>, by which convention it is a comment.</summary>
    public bool IsComment => Key.StartsWith("//", StringComparison.Ordinal);

    /// <summary>The path from the root, such as <c>EOS[0].alphar[1].n</c>; empty for the root.</summary>
    public string Path => PathFrom(null);

    /// <summary>The member with a key; of repeated ones the last, as most programs have it.</summary>
    public JsonSyntax? this[string key]
    {
        get
        {
            for (int i = Children.Count - 1; i >= 0 && kind == JsonValueKind.Object; i--)
            {
                if (Children[i].Key == key)
                {
                    return Children[i];
                }
            }

            return null;
        }
    }

    /// <summary>Parses the text of <paramref name="log"/> and reports its faults. Null if one of them ends the parsing.</summary>
    /// <param name="log">Holds the text.</param>
    /// <param name="unexpandedKey">The key of bulky members whose syntax is checked, but which get no <see cref="Children"/>.</param>
    public static JsonSyntax? Parse(ReadLog log, string? unexpandedKey = null)
    {
        try
        {
            return JsonTreeBuilder.Build(log, new RepairedText(log.Source.Text, []), unexpandedKey);
        }
        catch (JsonException)
        {
            // The framework's reader stops at the first fault and words it for programmers, so the error recovery takes over.
            return JsonErrorRecovery.Repair(log) is { } repaired ? JsonTreeBuilder.Build(log, repaired, unexpandedKey) : null;
        }
    }

    public void Add(JsonSyntax child) => (children ??= []).Add(child);

    public void MarkDamaged()
    {
        IsDamaged = true;
        parent?.MarkDamaged();
    }

    public string PathFrom(JsonSyntax? ancestor)
    {
        if (this == ancestor || parent is null)
        {
            return "";
        }

        string outer = parent.PathFrom(ancestor);
        if (parent.Kind == JsonValueKind.Array)
        {
            return $"{outer}[{index}]";
        }

        return outer.Length == 0 ? Key : $"{outer}.{Key}";
    }

    /// <summary>Prints this root token by token, each after its trivia.</summary>
    public string Print(SourceText source)
    {
        StringBuilder printed = new(source.Text.Length);
        PrintTo(printed, source);
        return printed.Append(source[TextSpan.Between(Span.End, source.Text.Length)]).ToString();
    }

    private void PrintTo(StringBuilder printed, SourceText source)
    {
        printed.Append(source[TextSpan.Between(printed.Length, Span.Start)]);
        foreach (JsonSyntax child in Children)
        {
            child.PrintTo(printed, source);
        }

        printed.Append(source[TextSpan.Between(printed.Length, Span.End)]);
    }
}
