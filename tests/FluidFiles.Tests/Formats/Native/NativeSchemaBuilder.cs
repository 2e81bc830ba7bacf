using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Formats.Native;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.Native;

/// <summary>
/// Derives the schema of the native format from the model. Only the descriptions are written by hand: they are carried over from the
/// schema that is there, and a new key gets <see cref="Undescribed"/>.
/// </summary>
internal sealed class NativeSchemaBuilder : IFieldMapper
{
    public const string Undescribed = "UNDESCRIBED";
    public const string FluidSchema = "fluidfiles-1.schema.json";

    private const string UnitLead = " Unit: ";

    private readonly JsonObject definitions;
    private readonly JsonNode? oldRoot;
    private readonly JsonNode? old;
    private readonly JsonObject properties = [];
    private readonly JsonArray required = [];

    private NativeSchemaBuilder(JsonObject definitions, JsonNode? oldRoot, JsonNode? old) =>
        (this.definitions, this.oldRoot, this.old) = (definitions, oldRoot, old);

    /// <summary>The definitions of the fluids' schema, to which that of mixtures refers instead of repeating them.</summary>
    private JsonNode? Shared { get; init; }

    public static string Build(JsonNode? old)
    {
        JsonObject definitions = [];
        definitions[NativeKeys.Units] = new NativeSchemaBuilder(definitions, old, old?["definitions"]?[NativeKeys.Units]).DescribeUnits();
        return Build<Fluid>(new NativeSchemaBuilder(definitions, old, old), "FluidFiles native fluid file");
    }

    public static string BuildForMixtures(JsonNode? old, JsonNode? shared)
    {
        NativeSchemaBuilder top = new([], old, old) { Shared = shared };
        top.properties[NativeKeys.Units] = top.Reference(NativeKeys.Units);
        return Build<MixtureData>(top, "FluidFiles native mixture file");
    }

    private static string Build<T>(NativeSchemaBuilder top, string title) where T : class, IPart<T>
    {
        top.Add(
            NativeKeys.Format, (double)NativeKeys.Version, new() { ["enum"] = JsonOutput.Array([NativeKeys.Version]) }, isRequired: true);
        JsonObject root = top.Describe(Prototypes<T>()[0]);
        root.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        root.Insert(1, "title", title);
        root["definitions"] = top.definitions;
        return JsonOutput.Print(root, node => node.Parent is JsonArray || KeyOf(node.Parent) == "properties"
            || KeyOf(node) is "required" or "patternProperties");
    }

    public double Number(string name, double value, Quantity quantity) => Add(name, value, Typed("number"), isRequired: true, quantity);

    public double NumberOr(double usual, string name, double value, Quantity quantity) =>
        Add(name, value, Typed("number").With("default", usual), isRequired: false, quantity);

    public double? OptionalNumber(string name, double? value, Quantity quantity) =>
        Add(name, value, Typed("number"), isRequired: false, quantity);

    public ValueList<double> Numbers(string name, ValueList<double> values, Quantity quantity) =>
        Add(name, values, ListOf(Typed("number")), isRequired: false, quantity);

    public string Text(string name, string value) => Add(name, value, Typed("string"), isRequired: true);

    public string? OptionalText(string name, string? value) => Add(name, value, Typed("string"), isRequired: false);

    public ValueList<string> Texts(string name, ValueList<string> values) => Add(name, values, ListOf(Typed("string")), isRequired: false);

    public bool Flag(string name, bool value) => Add(name, value, Typed("boolean").With("default", false), isRequired: false);

    public T Choice<T>(string name, T value) where T : struct, Enum =>
        Add(name, value, OneOf(Enum.GetNames<T>().Select(NativeKeys.NameOf)), isRequired: true);

    public T Part<T>(string name, T value) where T : class, IPart<T> => Add(name, value, Define<T>(), !NativeFieldWriter.MayBeLeftOut<T>());

    public T? OptionalPart<T>(string name, T? value) where T : class, IPart<T> => Add(name, value, Define<T>(), isRequired: false);

    public ValueList<T> Parts<T>(string name, ValueList<T> values) where T : class, IPart<T> =>
        Add(name, values, ListOf(Define<T>()), isRequired: false);

    private static T[] Prototypes<T>() where T : class, IPart<T> => [.. T.Prototypes];

    private static string? KeyOf(JsonNode? node) => node?.Parent is JsonObject ? node.GetPropertyName() : null;

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject ListOf(JsonObject item) => Typed("array").With("items", item);

    private static JsonObject OneOf(IEnumerable<string> names) =>
        new() { ["enum"] = JsonOutput.Array(names.Select(name => (JsonNode)name)) };

    private JsonObject Reference(string name) => new() { ["$ref"] = $"{(Shared?[name] is null ? "" : FluidSchema)}#/definitions/{name}" };

    private static string DescriptionOf(JsonNode? node) => node?["description"]?.GetValue<string>().Split(UnitLead)[0] ?? Undescribed;

    private static string UnitOf(Quantity quantity) => quantity switch
    {
        Quantity.None => "",
        Quantity.Temperature => $"{UnitLead}K.",
        Quantity.ReducedHeatCapacity => $"{UnitLead}units.{NativeUnit.HeatCapacity}, else R.",
        Quantity.Volume2 or Quantity.Volume3 => $"{UnitLead}units.volume^{quantity.ToString()[^1]}, else SI.",
        >= Quantity.PressureVolume2 and <= Quantity.PressureVolume5 =>
            $"{UnitLead}units.pressure * units.volume^{quantity.ToString()[^1]}, else SI.",
        _ => $"{UnitLead}units.{NativeKeys.NameOf(quantity)}, else {NativeUnit.NamesUnder(NativeKeys.NameOf(quantity))[0]}.",
    };

    private JsonObject Define<T>() where T : class, IPart<T>
    {
        string family = NativeKeys.NameOf(typeof(T).Name);
        if (Shared?[family] is null && definitions.TryAdd(family, null))
        {
            definitions[family] = Prototypes<T>() is [{ Kind: null } only]
                ? Sibling(family).Describe(only)
                : new JsonObject { ["oneOf"] = JsonOutput.Array(Prototypes<T>().Select(each => Define($"{family}-{each.Kind}", each))) };
        }

        return Reference(family);
    }

    private JsonObject Define<T>(string name, T prototype) where T : class, IPart<T>
    {
        definitions[name] = null;
        definitions[name] = Sibling(name).Describe(prototype);
        return Reference(name);
    }

    private NativeSchemaBuilder Sibling(string name) => new(definitions, oldRoot, oldRoot?["definitions"]?[name]) { Shared = Shared };

    private JsonObject Describe<T>(T prototype) where T : class, IPart<T>
    {
        if (prototype.Kind is { } kind)
        {
            properties[NativeKeys.Kind] = OneOf([kind]).With("description", DescriptionOf(old));
            required.Add((JsonNode)NativeKeys.Kind);
        }

        if (UnitScope.OpensAt<T>())
        {
            properties[NativeKeys.Units] = Reference(NativeKeys.Units);
        }

        prototype.Map(this);
        return Close();
    }

    private JsonObject DescribeUnits()
    {
        foreach (string key in NativeUnit.Keys)
        {
            Add(key, key, OneOf(NativeUnit.NamesUnder(key)).With("default", NativeUnit.NamesUnder(key)[0]), isRequired: false);
        }

        return Close();
    }

    private JsonObject Close() => Typed("object")
        .With("description", DescriptionOf(old))
        .With("properties", properties)
        .With("required", required.Count > 0 ? required : null)
        .With("patternProperties", new JsonObject { [@"^(//|_|\$schema$)"] = new JsonObject() })
        .With("additionalProperties", false);

    private T Add<T>(string name, T value, JsonObject shape, bool isRequired, Quantity quantity = Quantity.None)
    {
        properties.Add(name, shape.With("description", DescriptionOf(old?["properties"]?[name]) + UnitOf(quantity)));
        if (isRequired)
        {
            required.Add((JsonNode)name);
        }

        return value;
    }
}
