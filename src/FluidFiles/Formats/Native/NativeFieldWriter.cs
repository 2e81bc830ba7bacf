using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.Native;

/// <summary>Turns each field of a record into a member of the same name, and leaves out what a reader assumes anyway.</summary>
internal sealed class NativeFieldWriter : IFieldMapper
{
    private readonly JsonObject target = [];
    private readonly Func<string, IReadOnlyList<NativeUnit>?> unitsAt;
    private readonly UnitScope units;
    private readonly string prefix;

    private NativeFieldWriter(Func<string, IReadOnlyList<NativeUnit>?> unitsAt, UnitScope units, string path)
    {
        this.unitsAt = unitsAt;
        this.units = units;
        prefix = path.Length == 0 ? "" : path + ".";
    }

    /// <summary>Writes a record. <paramref name="unitsAt"/> gives the units, if any, that the record at a path is to declare.</summary>
    /// <remarks>If one of them is by mass and the molar mass is missing, the whole is written in SI units.</remarks>
    public static JsonObject Write<T>(T record, Func<string, IReadOnlyList<NativeUnit>?> unitsAt) where T : class, IPart<T>
    {
        UnitScope units = new("", unitsAt("") ?? [], null);
        JsonObject written = Write(record, "", units, unitsAt);
        return units.HasFailed ? Write(record, _ => null) : written;
    }

    /// <summary>Whether a record of this type needs no key at all.</summary>
    public static bool MayBeLeftOut<T>() where T : class, IPart<T> => Write(T.Prototypes.First(), _ => null).Count == 0;

    public double Number(string name, double value, Quantity quantity) => Put(name, value, Token(name, value, quantity));

    public double NumberOr(double usual, string name, double value, Quantity quantity) =>
        value == usual ? value : Number(name, value, quantity);

    public double? OptionalNumber(string name, double? value, Quantity quantity) =>
        value is { } number ? Number(name, number, quantity) : null;

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) =>
        PutAll(name, values, (value, item) => Token(item, value, quantity));

    public string Text(string name, string value) => Put(name, value, value);

    public string? OptionalText(string name, string? value) => Put(name, value, value);

    public ValueList<string> Texts(string name, ValueList<string> values) => PutAll(name, values, (value, _) => value);

    public bool Flag(string name, bool value) => Put(name, value, value ? true : null);

    public T Choice<T>(string name, T value) where T : struct, Enum => Put(name, value, NativeKeys.NameOf(value));

    public T Part<T>(string name, T value) where T : class, IPart<T> =>
        Put(name, value, Inner(value, name) is { Count: > 0 } filled ? filled : null);

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> =>
        value is null ? null : Put(name, value, Inner(value, name));

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T> => PutAll(name, values, Inner);

    private static JsonObject Write<T>(T record, string path, UnitScope units, Func<string, IReadOnlyList<NativeUnit>?> unitsAt)
        where T : class, IPart<T>
    {
        NativeFieldWriter writer = new(unitsAt, units, path);
        writer.target.With(NativeKeys.Kind, record.Kind);
        if (unitsAt(path) is { } declared)
        {
            writer.target[NativeKeys.Units] = new JsonObject(declared.Select(unit => KeyValuePair.Create(unit.Key, (JsonNode?)unit.Name)));
        }

        record.Map(writer);
        return writer.target;
    }

    private JsonObject Inner<T>(T record, string name) where T : class, IPart<T>
    {
        string path = prefix + name;
        return Write(record, path, UnitScope.OpensAt<T>() ? new UnitScope(path, unitsAt(path) ?? [], units) : units, unitsAt);
    }

    private JsonNode? Token(string name, double value, Quantity quantity)
    {
        LongDecimal unit = units.SizeOf(quantity) ?? LongDecimal.One;
        units.Note(prefix + name, value);
        return unit == LongDecimal.One || !double.IsFinite(value) ? value : JsonNode.Parse(unit.Format(value));
    }

    private T Put<T>(string name, T value, JsonNode? node)
    {
        target.With(name, node);
        return value;
    }

    private ValueList<T> PutAll<T>(string name, ValueList<T> values, Func<T, string, JsonNode?> write) =>
        Put(name, values, values.Count == 0 ? null : JsonOutput.Array(values.Select((value, i) => write(value, $"{name}[{i}]"))));
}
