using System.Text.Json;

namespace FluidFiles.Formats.Json;

/// <summary>Reads the members of one object by key and kind, reports what is wrong, and notes where the model's fields stand.</summary>
/// <remarks>
/// A faulty or missing value reads as NaN, empty text or an object without members, and gets no second report. A <c>field</c> is
/// the name in the model under which the value goes into the source map. Missing keys are reported by <see cref="Finish"/>.
/// </remarks>
internal sealed class JsonObjectReader
{
    private readonly List<JsonObjectReader> inner = [];
    private readonly JsonKeyTracker? keyTracker;

    public JsonObjectReader(JsonSyntax? node, ReadLog log, FieldPlace place)
    {
        Log = log;
        Place = place;
        Node = node.OfKind(JsonValueKind.Object, log);
        keyTracker = Node is null ? null : new JsonKeyTracker(Node);
    }

    /// <summary>Null where the object is missing or is no object.</summary>
    public JsonSyntax? Node { get; }

    public ReadLog Log { get; }

    /// <summary>The record of the model that the object describes.</summary>
    public FieldPlace Place { get; private set; }

    /// <summary>Makes this object the origin of a record, in which later fields are placed.</summary>
    public JsonObjectReader Describing(FieldPlace record)
    {
        Place = record;
        record.Add("", Node);
        return this;
    }

    /// <summary>Whether there is such a member. It does not count as read.</summary>
    public bool Has(string key) => Node?[key] is not null;

    /// <summary>A member of any kind, which now counts as read.</summary>
    public JsonSyntax? Member(string key, bool required = false) => keyTracker?.Take(key, required);

    public JsonSyntax? Member(string key, JsonValueKind kind, bool required) => Member(key, required).OfKind(kind, Log);

    /// <summary>Names optional keys whose absence <paramref name="lacking"/> words, and whose misspelling is an error.</summary>
    public void Expect(string[] keys, Func<JsonSyntax, List<string>, Diagnostic> lacking) => keyTracker?.Expect(keys, lacking);

    public double Number(string key, string? field = null) => Scalar(key, JsonValueKind.Number, true, field)?.Number ?? double.NaN;

    /// <summary>A required number that must be above zero.</summary>
    public double Positive(string key, string? field = null)
    {
        double number = Number(key, field);
        if (number <= 0)
        {
            Report(FileFaults.NotPositive($"value of {Node?[key]?.Path}", number), key);
            return double.NaN;
        }

        return number;
    }

    public double? OptionalNumber(string key, string? field = null) => Scalar(key, JsonValueKind.Number, false, field)?.Number;

    public string Text(string key, string? field = null) => Scalar(key, JsonValueKind.String, true, field)?.Text ?? "";

    public string? OptionalText(string key, string? field = null) => Scalar(key, JsonValueKind.String, false, field)?.Text;

    public bool Flag(string key, string? field = null) => Scalar(key, JsonValueKind.True, true, field)?.Kind == JsonValueKind.True;

    public bool? OptionalFlag(string key, string? field = null) =>
        Scalar(key, JsonValueKind.True, false, field) is { } flag ? flag.Kind == JsonValueKind.True : null;

    /// <summary>A required string that must be one of <paramref name="known"/>; null if it is not.</summary>
    public string? Choice(string key, IReadOnlyCollection<string> known)
    {
        JsonSyntax? value = Member(key, JsonValueKind.String, required: true);
        if (value is null || known.Contains(value.Text))
        {
            return value?.Text;
        }

        Log.Report(JsonFaults.UnknownName(value, known), value.Span);
        return null;
    }

    public JsonObjectReader Object(string key, bool required = true) => Open(Member(key, required));

    public JsonObjectReader? OptionalObject(string key) => Member(key) is { } member ? Open(member) : null;

    /// <summary>The objects of an array.</summary>
    public IReadOnlyList<JsonObjectReader> Objects(string key, bool required = true, int limit = Limits.Terms) =>
        [.. Member(key, required).Items(Log, limit).Select(Open)];

    /// <summary>A required array of numbers, placed as <c>field[0]</c> and so on.</summary>
    public ValueList<double> Numbers(string key, string? field = null)
    {
        JsonTable table = Table(key);
        return [.. Enumerable.Range(0, table.Count).Select(row => table.Number(key, row, Place, field is null ? null : $"{field}[{row}]"))];
    }

    /// <summary>Required arrays of numbers that must be equally long.</summary>
    public JsonTable Table(params string[] keys) => JsonTable.Read(this, keys);

    /// <summary>A reader of an object inside this one, which is finished together with it.</summary>
    public JsonObjectReader Open(JsonSyntax? node)
    {
        JsonObjectReader reader = new(node, Log, Place);
        inner.Add(reader);
        return reader;
    }

    /// <summary>
    /// Reports missing and misspelt keys here and in the objects opened from here, and returns the members that nobody read.
    /// What an earlier call dealt with is skipped.
    /// </summary>
    public List<JsonSyntax> Finish()
    {
        List<JsonSyntax> unread = keyTracker?.Close(Log) ?? [];
        foreach (JsonObjectReader reader in inner)
        {
            unread.AddRange(reader.Finish());
        }

        inner.Clear();
        return unread;
    }

    /// <summary>Gives up on this object and those opened from it: nothing in them is reported as missing or returned as unread.</summary>
    public void Abandon()
    {
        keyTracker?.Abandon();
        inner.Clear();
    }

    public void Report(Diagnostic diagnostic, string? key = null) =>
        Log.Report(diagnostic, (key is null ? null : Node?[key]?.Span) ?? Node?.Head);

    private JsonSyntax? Scalar(string key, JsonValueKind kind, bool required, string? field)
    {
        JsonSyntax? value = Member(key, kind, required);
        if (field is not null)
        {
            Place.Add(field, value);
        }

        return value;
    }
}
