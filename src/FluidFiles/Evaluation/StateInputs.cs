using System.Globalization;
using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Evaluation;

/// <summary>The two inputs of a state, as the user gave them.</summary>
internal readonly record struct StateInputs(InputPair Pair, double First, double Second)
{
    /// <summary>What the two values are.</summary>
    public (StateProperty First, StateProperty Second) Properties => PropertiesOf(Pair);

    public static (StateProperty First, StateProperty Second) PropertiesOf(InputPair pair) => pair switch
    {
        InputPair.TemperatureDensity => (StateProperty.Temperature, StateProperty.Density),
        InputPair.TemperaturePressure => (StateProperty.Temperature, StateProperty.Pressure),
        InputPair.TemperatureEntropy => (StateProperty.Temperature, StateProperty.Entropy),
        InputPair.TemperatureQuality => (StateProperty.Temperature, StateProperty.Quality),
        InputPair.PressureDensity => (StateProperty.Pressure, StateProperty.Density),
        InputPair.PressureEnthalpy => (StateProperty.Pressure, StateProperty.Enthalpy),
        InputPair.PressureEntropy => (StateProperty.Pressure, StateProperty.Entropy),
        InputPair.PressureInternalEnergy => (StateProperty.Pressure, StateProperty.InternalEnergy),
        InputPair.PressureQuality => (StateProperty.Pressure, StateProperty.Quality),
        InputPair.EnthalpyEntropy => (StateProperty.Enthalpy, StateProperty.Entropy),
        InputPair.DensityEnthalpy => (StateProperty.Density, StateProperty.Enthalpy),
        InputPair.DensityEntropy => (StateProperty.Density, StateProperty.Entropy),
        InputPair.DensityInternalEnergy => (StateProperty.Density, StateProperty.InternalEnergy),
        _ => throw new ArgumentOutOfRangeException(nameof(pair), pair, "There is no such pair of inputs."),
    };

    /// <summary>The pair that two properties make in this order, if they make one.</summary>
    public static InputPair? FindPair(FluidProperty first, FluidProperty second)
    {
        foreach (InputPair pair in Enum.GetValues<InputPair>())
        {
            if (PropertiesOf(pair) == (first.StateProperty, second.StateProperty))
            {
                return pair;
            }
        }

        return null;
    }

    /// <summary>Whether a value is one that its quantity can have.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Allows(StateProperty property, double value) => property switch
    {
        StateProperty.Temperature => value is > 0 and < double.PositiveInfinity,
        StateProperty.Pressure or StateProperty.Density => value is >= 0 and < double.PositiveInfinity,
        StateProperty.Quality => value is >= 0 and <= 1,
        StateProperty.Enthalpy or StateProperty.Entropy or StateProperty.InternalEnergy => double.IsFinite(value),
        _ => throw NotAnInput(property),
    };

    /// <summary>One input, for a message.</summary>
    public static string Format(StateProperty property, double value)
    {
        FluidProperty row = PropertyTable.Of(property);
        string unit = row.SIUnit == "1" ? "" : $" {row.SIUnit}";
        return string.Create(CultureInfo.InvariantCulture, $"{row.Symbol} = {value:G10}{unit}");
    }

    public override string ToString() => $"{Format(Properties.First, First)} and {Format(Properties.Second, Second)}";

    private static ArgumentOutOfRangeException NotAnInput(StateProperty property) =>
        new(nameof(property), property, "The property is in no pair of inputs.");
}
