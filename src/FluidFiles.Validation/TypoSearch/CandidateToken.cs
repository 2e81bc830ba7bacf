using FluidFiles.Model;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>A field of the model that is computed from a token.</summary>
/// <param name="Path">The field.</param>
/// <param name="Value">Its value as read.</param>
/// <param name="Slope">Its derivative with respect to the token's number, such as 1000 for a density in mol/L.</param>
internal readonly record struct DependentField(string Path, double Value, double Slope);

/// <summary>A number in the text that may have been mistyped, and the fields that are read from it.</summary>
internal sealed record CandidateToken(TextSpan Span, NumberToken Token, IReadOnlyList<DependentField> Fields)
{
    public double Value { get; } = Token.Value;

    public string Path => Fields[0].Path;

    /// <summary>The last name in the path, such as <c>n</c>.</summary>
    public string FieldName { get; } = Fields[0].Path[(Fields[0].Path.LastIndexOf('.') + 1)..];

    /// <summary>The path of the record, such as <c>equations[0].terms[3]</c>.</summary>
    public string RecordPath => Path[..Math.Max(0, Path.LastIndexOf('.'))];

    /// <summary>The path of the innermost list around the record, such as <c>equations[0].terms</c>.</summary>
    public string ListPath => RecordPath[..Math.Max(0, RecordPath.LastIndexOf('['))];

    /// <summary>Whether it is read into nothing but the ideal gas, in either of its forms.</summary>
    public bool IsInIdealGas => Fields.All(each => each.Path.Contains("idealGas", StringComparison.OrdinalIgnoreCase));

    /// <summary>The fluid as it would be read if the token had another value, which is exact where the fields are linear in it.</summary>
    public Fluid WithValue(Fluid fluid, double value)
    {
        foreach (DependentField field in Fields)
        {
            // A field that is the token's own number takes the new one as it is, without rounding.
            bool isCopy = field.Slope == 1 && field.Value == Value;
            double changed = isCopy ? value : field.Value + (field.Slope * (value - Value));
            fluid = FieldSetter.Replace(fluid, field.Path, _ => changed);
        }

        return fluid;
    }
}
