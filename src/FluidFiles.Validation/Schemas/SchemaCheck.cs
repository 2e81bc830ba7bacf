using System.Diagnostics;
using System.Text.Json;
using FluidFiles.Documents;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;
using Newtonsoft.Json.Linq;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>Checks a JSON file against the schema of its format, and reports what the reader has not.</summary>
internal static class SchemaCheck
{
    // NJsonSchema needs a few kilobytes for each faulty value. Published fluids have a few thousand values outside their superancillary.
    private const int MostValues = 100_000;

    // Each schema waits for the first file that needs it.
    private static readonly Dictionary<string, Lazy<JsonSchema>> Schemas = FormatTable.All
        .Select(format => format.Schema)
        .OfType<string>()
        .Distinct()
        .ToDictionary(name => name, name => new Lazy<JsonSchema>(() => SchemaLoader.Load(name)));

    public static IEnumerable<Diagnostic> Run(
        SourceText source, ParsedFile parsed, FluidFormat format, IReadOnlyList<Diagnostic> reported, CancellationToken cancellation)
    {
        if (FormatTable.Of(format).Schema is not { } schema || SyntaxOf(source, parsed) is not { } root)
        {
            return [];
        }

        HashSet<int> reportedAt = [.. reported.Where(each => each.Severity > Severity.Info).Select(each => each.Span?.Start).OfType<int>()];
        IEnumerable<JsonSyntax> fluids = root.Kind == JsonValueKind.Array ? root.Children.Take(Limits.Diagnostics) : [root];
        return fluids
            .Where(fluid => fluid.Kind == JsonValueKind.Object && CountValues(fluid) <= MostValues)
            .Where(fluid => parsed is not CoolPropFile || FluidReader.IsFluid(fluid))
            .SelectMany(CheckFluid)
            .Where(violation => !WasReported(violation.Value, reportedAt))
            .Take(Limits.Diagnostics)
            .Select(violation => source.Place(violation.Describe(), violation.Span))
            .Distinct();

        IEnumerable<SchemaViolation> CheckFluid(JsonSyntax fluid)
        {
            cancellation.ThrowIfCancellationRequested();
            return Check(fluid, Schemas[schema].Value);
        }
    }

    /// <summary>The faults of a value, each at the innermost value that is at fault.</summary>
    public static IEnumerable<SchemaViolation> Check(JsonSyntax value, JsonSchema schema)
    {
        JToken token = ToToken(value);
        return SchemaScreen.Passes(token, schema) ? [] : SchemaViolation.From(new JsonSchemaValidator().Validate(token, schema));
    }

    // CoolProp's reader has a tree to offer, even after errors. Any other file is parsed again, if a fluid could be read from it.
    private static JsonSyntax? SyntaxOf(SourceText source, ParsedFile parsed)
    {
        if (parsed is CoolPropFile file)
        {
            return file.Root;
        }

        return parsed.Fluids.Count > 0 ? JsonSyntax.Parse(new ReadLog(source)) : null;
    }

    // A misspelt key is a fault of the member to the reader, and of the object to the schema.
    private static bool WasReported(JsonSyntax value, HashSet<int> reportedAt) =>
        value.IsDamaged
        || value.Children.Append(value).Any(each => reportedAt.Contains(each.Head.Start) || reportedAt.Contains(each.Span.Start));

    private static int CountValues(JsonSyntax value) => 1 + value.Children.Sum(CountValues);

    // The tokens are made from the reader's tree, so that each leads back to its place, also in a file that had syntax errors.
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
            JsonValueKind.Number or JsonValueKind.Null or JsonValueKind.Undefined => JValue.CreateNull(),
            _ => throw new UnreachableException($"JSON has no value of the kind {value.Kind}."),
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
}
