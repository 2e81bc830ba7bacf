using FluidFiles.Evaluation;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The evaluator's pairs of inputs, under the names of the command line.</summary>
internal static class InputPairs
{
    /// <summary>The properties that occur in a pair.</summary>
    public static IReadOnlyList<TableProperty> Properties { get; } =
    [
        TableProperty.Temperature, TableProperty.Pressure, TableProperty.Density, TableProperty.Enthalpy, TableProperty.Entropy,
        TableProperty.InternalEnergy, TableProperty.Quality,
    ];

    public static IEnumerable<string> Spellings =>
        Enum.GetValues<InputPair>().Select(Members).Select(pair => $"({Symbol(pair.First)}, {Symbol(pair.Second)})");

    /// <summary>
    /// The pair that two inputs make, if they make one. They stand in the order of <see cref="Properties"/>, as in every pair.
    /// </summary>
    public static InputPair? Find(IReadOnlyList<PropertyName> given)
    {
        foreach (InputPair pair in given.Count == 2 ? Enum.GetValues<InputPair>() : [])
        {
            (StateProperty first, StateProperty second) = Members(pair);
            if (first == given[0].OfState && second == given[1].OfState)
            {
                return pair;
            }
        }

        return null;
    }

    private static (StateProperty First, StateProperty Second) Members(InputPair pair) => new Request(pair, 0, 0).Properties;

    private static string Symbol(StateProperty property) => PropertyName.All.First(name => name.OfState == property).Symbol;
}
