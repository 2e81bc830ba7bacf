using System.Text.Json;
using NJsonSchema;

namespace FluidFiles.Validation.Schemas;

/// <summary>Builds NJsonSchema's model of an embedded schema.</summary>
/// <remarks>
/// NJsonSchema's own loader works by reflection, which fails in a native or trimmed program and takes a quarter of a second in any other.
/// It also ignores keywords that it cannot check, such as "const". This one knows the keywords that our schemas use, and refuses the rest.
/// </remarks>
internal sealed class SchemaLoader
{
    private const string DefinitionPrefix = "#/definitions/";

    // A definition exists, empty, before any is filled, so that references may point forwards and in circles.
    private readonly Dictionary<string, JsonSchema> definitions;

    private SchemaLoader(JsonElement root) =>
        definitions = root.GetProperty("definitions").EnumerateObject().ToDictionary(each => each.Name, _ => new JsonSchema());

    /// <param name="name">The name of the file, without <c>.schema.json</c>.</param>
    public static JsonSchema Load(string name)
    {
        using Stream stream = typeof(SchemaLoader).Assembly.GetManifestResourceStream($"schemas/{name}.schema.json")
            ?? throw new InvalidOperationException($"The schema {name} is not embedded.");
        using JsonDocument document = JsonDocument.Parse(stream);
        return new SchemaLoader(document.RootElement).Read(document.RootElement);
    }

    private static object ValueOf(JsonElement choice) => choice.ValueKind == JsonValueKind.Number ? choice.GetInt64() : choice.ToString();

    private JsonSchema Read(JsonElement source) => Fill(new JsonSchema(), source);

    private T Fill<T>(T schema, JsonElement source) where T : JsonSchema
    {
        foreach (JsonProperty keyword in source.EnumerateObject())
        {
            Apply(schema, keyword.Name, keyword.Value);
        }

        return schema;
    }

    private void Apply(JsonSchema schema, string keyword, JsonElement value)
    {
        switch (keyword)
        {
            case "$schema" or "title" or "description" or "default" or "examples":
                break;
            case "$ref":
                schema.Reference = definitions[value.ToString()[DefinitionPrefix.Length..]];
                break;
            case "definitions":
                ForEachMember(value, (name, member) => schema.Definitions[name] = Fill(definitions[name], member));
                break;
            case "type":
                schema.Type = Enum.Parse<JsonObjectType>(value.ToString(), ignoreCase: true);
                break;
            case "enum":
                ForEachItem(value, item => schema.Enumeration.Add(ValueOf(item)));
                break;
            case "exclusiveMinimum":
                schema.ExclusiveMinimum = value.GetDecimal();
                break;
            case "properties":
                ForEachMember(value, (name, member) => schema.Properties[name] = Fill(new JsonSchemaProperty(), member));
                break;
            case "patternProperties":
                ForEachMember(value, (pattern, member) => schema.PatternProperties[pattern] = Fill(new JsonSchemaProperty(), member));
                break;
            case "additionalProperties" when value.ValueKind == JsonValueKind.Object:
                schema.AdditionalPropertiesSchema = Read(value);
                break;
            case "additionalProperties":
                schema.AllowAdditionalProperties = value.GetBoolean();
                break;
            case "required":
                ForEachItem(value, item => schema.RequiredProperties.Add(item.ToString()));
                break;
            case "items":
                schema.Item = Read(value);
                break;
            case "minItems":
                schema.MinItems = value.GetInt32();
                break;
            case "maxItems":
                schema.MaxItems = value.GetInt32();
                break;
            case "allOf":
                ForEachItem(value, item => schema.AllOf.Add(Read(item)));
                break;
            case "anyOf":
                ForEachItem(value, item => schema.AnyOf.Add(Read(item)));
                break;
            case "oneOf":
                ForEachItem(value, item => schema.OneOf.Add(Read(item)));
                break;
            case "not":
                schema.Not = Read(value);
                break;
            default:
                throw new NotSupportedException($"The schema has the keyword '{keyword}', which is not checked.");
        }
    }

    private static void ForEachItem(JsonElement array, Action<JsonElement> use)
    {
        foreach (JsonElement item in array.EnumerateArray())
        {
            use(item);
        }
    }

    private static void ForEachMember(JsonElement owner, Action<string, JsonElement> use)
    {
        foreach (JsonProperty member in owner.EnumerateObject())
        {
            use(member.Name, member.Value);
        }
    }
}
