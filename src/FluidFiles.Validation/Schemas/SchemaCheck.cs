using System.Text.Json;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;
using Newtonsoft.Json.Linq;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>Holds a JSON file against the schema of its format, and reports what the reader has not.</summary>
internal static class SchemaCheck
{
    // NJsonSchema needs a few kilobytes for each faulty value. Published fluids have a few thousand values outside their superancillary.
    private const int MostValues = 100_000;

    private static readonly Lazy<JsonSchema> CoolProp = new(() => Load("coolprop-fluid"));
    private static readonly Lazy<JsonSchema> Native = new(() => Load("fluidfiles-1"));

    public static IEnumerable<Diagnostic> Run(SourceText source, ParsedFile parsed, FluidFormat format, IReadOnlyList<Diagnostic> reported)
    {
        (JsonSyntax? root, Lazy<JsonSchema> schema) = parsed is CoolPropFile file
            ? (file.Root, CoolProp)
            : (format == FluidFormat.Native && parsed.Fluids.Count > 0 ? JsonSyntax.Parse(new ReadLog(source)) : null, Native);
        if (root is null)
        {
            return [];
        }

        HashSet<int> taken = [.. reported.Where(each => each.Severity > Severity.Info).Select(each => each.Span?.Start).OfType<int>()];
        return (root.Kind == JsonValueKind.Array ? root.Children.Take(Limits.Diagnostics) : [root])
            .Where(fluid => fluid.Kind == JsonValueKind.Object && Count(fluid) <= MostValues)
            .SelectMany(fluid => Check(fluid, schema.Value))
            .Where(breach => !WasReported(breach.Value, taken))
            .Take(Limits.Diagnostics)
            .Select(breach => source.Place(breach.Describe(), breach.Span))
            .Distinct();
    }

    /// <summary>The faults of a value, each at the innermost value that is to blame.</summary>
    public static IEnumerable<SchemaBreach> Check(JsonSyntax value, JsonSchema schema) =>
        SchemaBreach.Explain(new JsonSchemaValidator().Validate(ToToken(value), schema));

    // A misspelt key is a fault of the member to the reader, and of the object to the schema.
    private static bool WasReported(JsonSyntax value, HashSet<int> taken) =>
        value.IsDamaged || value.Children.Append(value).Any(each => taken.Contains(each.Head.Start) || taken.Contains(each.Span.Start));

    private static int Count(JsonSyntax value) => 1 + value.Children.Sum(Count);

    // The tokens are made from the reader's tree, so that each leads back to its place, also in a file that had to be mended.
    private static JToken ToToken(JsonSyntax value)
    {
        JToken token = value.Kind switch
        {
            JsonValueKind.Object => ToObject(value),
            JsonValueKind.Array => new JArray(value.Children.Select(ToToken)),
            JsonValueKind.String => new JValue(value.Text),
            JsonValueKind.Number when double.IsInteger(value.Number) && Math.Abs(value.Number) < int.MaxValue =>
                new JValue((long)value.Number),
            JsonValueKind.Number when double.IsFinite(value.Number) => new JValue(value.Number),
            JsonValueKind.True or JsonValueKind.False => new JValue(value.Kind == JsonValueKind.True),
            _ => JValue.CreateNull(),
        };
        token.AddAnnotation(value);
        return token;
    }

    private static JObject ToObject(JsonSyntax value)
    {
        JObject members = [];
        foreach (JsonSyntax member in value.Children.Where(each => !each.IsComment && each.Key != EquationReader.Superancillary))
        {
            members[member.Key] = ToToken(member);
        }

        return members;
    }

    private static JsonSchema Load(string name)
    {
        using Stream stream = typeof(SchemaCheck).Assembly.GetManifestResourceStream($"schemas/{name}.schema.json")
            ?? throw new InvalidOperationException($"The schema {name} is not embedded.");

        // The schemas refer to no other file, so the task is complete when it is returned.
        return JsonSchema.FromJsonAsync(stream).GetAwaiter().GetResult();
    }
}
