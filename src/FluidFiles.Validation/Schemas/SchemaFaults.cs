using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>What a format's JSON Schema finds beyond what its reader does.</summary>
internal static class SchemaFaults
{
    private static readonly DiagnosticKind Breach = new("FF5003", Severity.Warning,
        "The file can be read here, but a value breaks the JSON Schema of its format, so other programs may refuse or misread it.");

    private static readonly DiagnosticKind Stranger = new("FF5004", Severity.Warning,
        "A key is not in the JSON Schema of the format, so no program uses its value. Correct its spelling, or delete it.");

    public static Diagnostic UnknownKey(JsonSyntax member, IEnumerable<string> known) =>
        Stranger.Say($"{Name(member)} is not a key of this format.{Wording.Suggest(member.Key, known)}");

    public static Diagnostic MissingKey(JsonSyntax owner, string key) => Breach.Say($"{Name(owner)} lacks the key {Wording.Quote(key)}.");

    public static Diagnostic NotListed(JsonSyntax value, IReadOnlyList<string> allowed) =>
        Breach.Say($"{Name(value)} must be one of {string.Join(", ", allowed)}.{Wording.Suggest(value.Text, allowed)}");

    public static Diagnostic Unfit(JsonSyntax value, ValidationErrorKind kind, JsonSchema schema) =>
        Breach.Say($"{Name(value)} {Demand(kind, schema)}.");

    private static string Name(JsonSyntax value) => value.Parent is null ? "The file" : Wording.Quote(value.Path);

    private static FormattableString Demand(ValidationErrorKind kind, JsonSchema schema) => kind switch
    {
        ValidationErrorKind.StringExpected => $"must be text",
        ValidationErrorKind.NumberExpected => $"must be a number",
        ValidationErrorKind.IntegerExpected => $"must be a whole number",
        ValidationErrorKind.BooleanExpected => $"must be true or false",
        ValidationErrorKind.ObjectExpected => $"must be an object",
        ValidationErrorKind.ArrayExpected => $"must be an array",
        ValidationErrorKind.NumberTooSmall when schema.ExclusiveMinimum is { } bound => $"must be above {Spell(bound)}",
        ValidationErrorKind.NumberTooSmall => $"must be at least {Spell(schema.Minimum)}",
        ValidationErrorKind.NumberTooBig when schema.ExclusiveMaximum is { } bound => $"must be below {Spell(bound)}",
        ValidationErrorKind.NumberTooBig => $"must be at most {Spell(schema.Maximum)}",
        ValidationErrorKind.TooFewItems => $"must have at least {schema.MinItems} items",
        ValidationErrorKind.TooManyItems => $"must have at most {schema.MaxItems} items",
        ValidationErrorKind.PatternMismatch => $"must match the pattern {schema.Pattern}",
        _ => $"has none of the forms that the format allows there",
    };

    private static string Spell(decimal? bound) => Decimals.Format((double)bound.GetValueOrDefault());
}
