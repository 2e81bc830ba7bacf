using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>What a format's JSON Schema finds beyond what its reader does.</summary>
internal static class SchemaFaults
{
    private static readonly DiagnosticKind Violation = new("FF5003", Severity.Warning,
        "The file can be read here, but a value breaks the JSON Schema of its format, so other programs may refuse or misread it.");

    private static readonly DiagnosticKind Unknown = new("FF5004", Severity.Warning,
        "A key is not in the JSON Schema of the format, so no program uses its value. Correct its spelling, or delete it.");

    public static Diagnostic UnknownKey(JsonSyntax member, IEnumerable<string> known) =>
        Unknown.Create($"{Name(member)} is not a key of this format.{Wording.Suggest(member.Key, known)}");

    public static Diagnostic MissingKey(JsonSyntax owner, string key) =>
        Violation.Create($"{Name(owner)} lacks the key {Wording.Quote(key)}.");

    public static Diagnostic NotListed(JsonSyntax value, IReadOnlyList<string> allowed) =>
        Violation.Create($"{Name(value)} must be one of {string.Join(", ", allowed)}.{Wording.Suggest(value.Text, allowed)}");

    public static Diagnostic BreaksRule(JsonSyntax value, ValidationErrorKind kind, JsonSchema schema) =>
        Violation.Create($"{Name(value)} {Requirement(kind, schema)}.");

    private static string Name(JsonSyntax value) => value.Parent is null ? "The file" : Wording.Quote(value.Path);

    // NJsonSchema has many kinds of error. The common ones have words of their own.
    private static FormattableString Requirement(ValidationErrorKind kind, JsonSchema schema)
    {
        Dictionary<ValidationErrorKind, FormattableString> requirements = new()
        {
            [ValidationErrorKind.StringExpected] = $"must be text",
            [ValidationErrorKind.NumberExpected] = $"must be a number",
            [ValidationErrorKind.IntegerExpected] = $"must be a whole number",
            [ValidationErrorKind.BooleanExpected] = $"must be true or false",
            [ValidationErrorKind.ObjectExpected] = $"must be an object",
            [ValidationErrorKind.ArrayExpected] = $"must be an array",
            [ValidationErrorKind.NumberTooSmall] = $"must be {LowerBound(schema)}",
            [ValidationErrorKind.NumberTooBig] = $"must be {UpperBound(schema)}",
            [ValidationErrorKind.TooFewItems] = $"must have at least {schema.MinItems} items",
            [ValidationErrorKind.TooManyItems] = $"must have at most {schema.MaxItems} items",
            [ValidationErrorKind.PatternMismatch] = $"must match the pattern {schema.Pattern}",
        };
        FormattableString general = $"has none of the forms that the format allows there";
        return requirements.GetValueOrDefault(kind, general);
    }

    private static string LowerBound(JsonSchema schema) =>
        schema.ExclusiveMinimum is { } bound ? $"above {Format(bound)}" : $"at least {Format(schema.Minimum)}";

    private static string UpperBound(JsonSchema schema) =>
        schema.ExclusiveMaximum is { } bound ? $"below {Format(bound)}" : $"at most {Format(schema.Maximum)}";

    private static string Format(decimal? bound) => Decimals.Format((double)bound.GetValueOrDefault());
}
