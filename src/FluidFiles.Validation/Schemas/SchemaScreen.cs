using Newtonsoft.Json.Linq;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Schemas;

/// <summary>Tells whether a value meets a schema, without finding all that is wrong with one that does not.</summary>
/// <remarks>
/// NJsonSchema holds each term against every kind of term, and lists all the faults that it has as one of the other kinds. That is most
/// of the time that a sound file takes. Here the commonest cases are decided at sight, and NJsonSchema decides all others.
/// </remarks>
internal sealed class SchemaScreen : JsonSchemaValidator
{
    public static bool Passes(JToken token, JsonSchema schema) => new SchemaScreen().Validate(token, schema).Count == 0;

    protected override ICollection<ValidationError> Validate(
        JToken token, JsonSchema schema, SchemaType schemaType, string? propertyName, string propertyPath)
    {
        if (token.Type is JTokenType.Float or JTokenType.Integer && AllowsAnyNumber(schema))
        {
            return [];
        }

        return token is JObject members && IsOfAnotherKind(members, schema)
            ? [new ValidationError(ValidationErrorKind.Unknown, propertyName, propertyPath, token, schema)]
            : base.Validate(token, schema, schemaType, propertyName, propertyPath);
    }

    // These are all the keywords of SchemaLoader that can restrict a number.
    private static bool AllowsAnyNumber(JsonSchema schema) => schema is
    {
        Type: JsonObjectType.Number, ExclusiveMinimum: null, Enumeration.Count: 0,
        AllOf.Count: 0, AnyOf.Count: 0, OneOf.Count: 0, Not: null, HasReference: false,
    };

    // Whether an object lacks a key that it needs, or has another word there than the schema lists, as for the "type" of a term.
    private static bool IsOfAnotherKind(JObject members, JsonSchema schema)
    {
        foreach (string key in schema.RequiredProperties)
        {
            if (members[key] is not { } value)
            {
                return true;
            }

            if (value is JValue { Value: string word }
                && schema.Properties.TryGetValue(key, out JsonSchemaProperty? rule)
                && rule.Enumeration.Count > 0
                && !rule.Enumeration.Any(listed => listed?.ToString() == word))
            {
                return true;
            }
        }

        return false;
    }
}
