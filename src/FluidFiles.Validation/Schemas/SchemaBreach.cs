using System.Globalization;
using System.Text.Json;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using Newtonsoft.Json.Linq;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>One rule of a schema that one value breaks.</summary>
/// <param name="Value">The value, or the object that lacks a key.</param>
/// <param name="Error">NJsonSchema's account.</param>
/// <param name="Allowed">For a value that is not in an enumeration, what is.</param>
internal sealed record SchemaBreach(JsonSyntax Value, ValidationError Error, IReadOnlyList<string> Allowed)
{
    public TextSpan Span => IsUnknownKey || Value.Kind is JsonValueKind.Object or JsonValueKind.Array ? Value.Head : Value.Span;

    private bool IsUnknownKey => Error.Kind == ValidationErrorKind.NoAdditionalPropertiesAllowed;

    private bool IsWrongKind => Error.Kind is ValidationErrorKind.ObjectExpected or ValidationErrorKind.ArrayExpected
        or ValidationErrorKind.StringExpected or ValidationErrorKind.NumberExpected;

    /// <summary>Turns NJsonSchema's tree of errors into the breaches that a person has to mend.</summary>
    public static IEnumerable<SchemaBreach> Explain(IEnumerable<ValidationError> errors) => errors.SelectMany(Explain);

    public Diagnostic Describe() => Error.Kind switch
    {
        ValidationErrorKind.NoAdditionalPropertiesAllowed => SchemaFaults.UnknownKey(Value, Error.Schema.ActualProperties.Keys),
        ValidationErrorKind.PropertyRequired => SchemaFaults.MissingKey(Value, Error.Property ?? ""),
        ValidationErrorKind.NotInEnumeration => SchemaFaults.NotListed(Value, Allowed),
        _ => SchemaFaults.Unfit(Value, Error.Kind, Error.Schema),
    };

    private static IEnumerable<SchemaBreach> Explain(ValidationError error)
    {
        if ((error.Token is JProperty member ? member.Value : error.Token)?.Annotation<JsonSyntax>() is not { } value)
        {
            return [];
        }

        List<List<SchemaBreach>> branches = error is ChildSchemaValidationError parent
            ? [.. parent.Errors.Values.Select(errors => Explain(errors).ToList()).Where(branch => branch.Count > 0)]
            : [];
        string[] allowed = [.. error.Schema.Enumeration.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture) ?? "")];
        return branches.Count == 0 ? [new SchemaBreach(value, error, allowed)]
            : error.Kind is ValidationErrorKind.NotOneOf or ValidationErrorKind.NotAnyOf ? Intended(value, branches)
            : branches.SelectMany(branch => branch);
    }

    // Every alternative of a oneOf has its complaints, but only those of the alternative that the writer meant are of use.
    private static List<SchemaBreach> Intended(JsonSyntax value, List<List<SchemaBreach>> branches)
    {
        bool IsOtherKind(SchemaBreach breach) => breach.Value == value && breach.IsWrongKind;
        bool IsOtherType(SchemaBreach breach) =>
            breach.Error.Kind == ValidationErrorKind.NotInEnumeration && (breach.Value == value || breach.Value.Parent == value);

        List<SchemaBreach> nearest = branches
            .OrderBy(branch => branch.Exists(IsOtherKind))
            .ThenBy(branch => branch.Count(IsOtherType))
            .ThenBy(branch => branch.Count)
            .First();
        if (nearest.Find(IsOtherType) is not { } tag)
        {
            return nearest;
        }

        // If every alternative refuses the tag, the tag is the fault, and what else they say is beside the point.
        List<SchemaBreach> refusals =
            [.. branches.SelectMany(branch => branch.Where(each => IsOtherType(each) && each.Value == tag.Value))];
        return refusals.Count > 1 ? [tag with { Allowed = [.. refusals.SelectMany(each => each.Allowed).Distinct()] }] : nearest;
    }
}
