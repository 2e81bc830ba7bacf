using System.Globalization;
using System.Text.Json;
using FluidFiles.Formats.Json;
using Newtonsoft.Json.Linq;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>One rule of a schema that one value breaks.</summary>
/// <param name="Value">The value, or the object that lacks a key.</param>
/// <param name="Error">NJsonSchema's error.</param>
/// <param name="Allowed">For a value that is not in an enumeration, what is.</param>
internal sealed record SchemaViolation(JsonSyntax Value, ValidationError Error, IReadOnlyList<string> Allowed)
{
    public TextSpan Span => IsUnknownKey || Value.Kind is JsonValueKind.Object or JsonValueKind.Array ? Value.Head : Value.Span;

    private bool IsUnknownKey => Error.Kind == ValidationErrorKind.NoAdditionalPropertiesAllowed;

    private bool IsNotListed => Error.Kind == ValidationErrorKind.NotInEnumeration;

    private bool IsWrongKind => Error.Kind is ValidationErrorKind.ObjectExpected or ValidationErrorKind.ArrayExpected
        or ValidationErrorKind.StringExpected or ValidationErrorKind.NumberExpected;

    /// <summary>Turns NJsonSchema's tree of errors into the violations that a person has to correct.</summary>
    public static IEnumerable<SchemaViolation> From(IEnumerable<ValidationError> errors) => errors.SelectMany(From);

    public Diagnostic Describe()
    {
        if (IsUnknownKey)
        {
            return SchemaFaults.UnknownKey(Value, Error.Schema.ActualProperties.Keys);
        }

        if (Error.Kind == ValidationErrorKind.PropertyRequired)
        {
            return SchemaFaults.MissingKey(Value, Error.Property ?? "");
        }

        return IsNotListed ? SchemaFaults.NotListed(Value, Allowed) : SchemaFaults.BreaksRule(Value, Error.Kind, Error.Schema);
    }

    private static IEnumerable<SchemaViolation> From(ValidationError error)
    {
        JToken? token = error.Token is JProperty member ? member.Value : error.Token;
        if (token?.Annotation<JsonSyntax>() is not { } value)
        {
            return [];
        }

        List<List<SchemaViolation>> branches = error is ChildSchemaValidationError parent
            ? [.. parent.Errors.Values.Select(errors => From(errors).ToList()).Where(branch => branch.Count > 0)]
            : [];
        if (branches.Count == 0)
        {
            string[] allowed = [.. error.Schema.Enumeration.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture) ?? "")];
            return [new SchemaViolation(value, error, allowed)];
        }

        bool areAlternatives = error.Kind is ValidationErrorKind.NotOneOf or ValidationErrorKind.NotAnyOf;
        return areAlternatives ? OfIntendedAlternative(value, branches) : branches.SelectMany(branch => branch);
    }

    // Every alternative of a oneOf has violations, but only those of the alternative that the writer meant are of use.
    private static List<SchemaViolation> OfIntendedAlternative(JsonSyntax value, List<List<SchemaViolation>> alternatives)
    {
        List<SchemaViolation> nearest = alternatives
            .OrderBy(alternative => alternative.Exists(IsWrongJsonType))
            .ThenBy(alternative => alternative.Count(IsWrongTag))
            .ThenBy(alternative => alternative.Count)
            .First();
        if (nearest.Find(IsWrongTag) is not { } tag)
        {
            return nearest;
        }

        // If every alternative refuses the tag, the tag is the fault, and what else they say is beside the point.
        List<SchemaViolation> refusals =
            [.. alternatives.SelectMany(alternative => alternative).Where(each => IsWrongTag(each) && each.Value == tag.Value)];
        return refusals.Count > 1 ? [tag with { Allowed = [.. refusals.SelectMany(each => each.Allowed).Distinct()] }] : nearest;

        bool IsWrongJsonType(SchemaViolation violation) => violation.Value == value && violation.IsWrongKind;

        // A tag is the key, such as "type", whose value tells the alternatives apart.
        bool IsWrongTag(SchemaViolation violation) =>
            violation.IsNotListed && (violation.Value == value || violation.Value.Parent == value);
    }
}
