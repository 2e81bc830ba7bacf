using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>A number that a fit adjusts.</summary>
/// <param name="Path">Its path within the equation or the correlation, such as <c>terms[3].n</c>.</param>
/// <param name="Start">The value from which it starts, and towards which it is pulled.</param>
internal sealed record Parameter(string Path, double Start)
{
    /// <summary>The distance from the start that costs as much as a point that is one uncertainty off. Infinite for no pull.</summary>
    public double Spread { get; init; } = double.PositiveInfinity;

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    /// <summary>The last name of the path without a position, such as <c>n</c>.</summary>
    public string Name => Path[(Path.LastIndexOf('.') + 1)..].Split('[')[0];

    /// <summary>A copy of the record in which the paths start, with a value for each parameter.</summary>
    public static T Apply<T>(T part, IReadOnlyList<Parameter> parameters, double[] values) where T : class, IPart<T>
    {
        for (int i = 0; i < values.Length; i++)
        {
            part = FieldWalker.WithNumber(part, parameters[i].Path, values[i]);
        }

        return part;
    }
}
