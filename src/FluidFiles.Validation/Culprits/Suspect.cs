using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Culprits;

/// <summary>A field's value, and how fast it changes with the number of a token.</summary>
internal readonly record struct Dependent(string Path, double Value, double Slope);

/// <summary>A number in the text that may have been mistyped, and the fields that are read from it.</summary>
internal sealed record Suspect(TextSpan Span, NumberToken Token, IReadOnlyList<Dependent> Fields)
{
    public double Value { get; } = Token.Value;

    public string Path => Fields[0].Path;

    /// <summary>The last name in the path, such as <c>n</c>.</summary>
    public string Field => Path[(Path.LastIndexOf('.') + 1)..];

    /// <summary>The path of the record, such as <c>equations[0].terms[3]</c>.</summary>
    public string Record => Path[..Math.Max(0, Path.LastIndexOf('.'))];

    /// <summary>The fluid as it would be read if the token had another value, which is exact where the fields are linear in it.</summary>
    public Fluid With(Fluid fluid, double value)
    {
        foreach ((string path, double old, double slope) in Fields)
        {
            fluid = FieldSetter.With(fluid, path, slope == 1 && old == Value ? value : old + (slope * (value - Value)));
        }

        return fluid;
    }
}
