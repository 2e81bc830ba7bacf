using System.Globalization;

namespace FluidFiles.Evaluation;

/// <summary>The two inputs of a state, as the user gave them.</summary>
internal readonly record struct Request(InputPair Pair, double First, double Second)
{
    /// <summary>What the two values are.</summary>
    public (StateProperty First, StateProperty Second) Properties => Pair switch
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
        _ => throw new ArgumentOutOfRangeException(nameof(Pair), Pair, "There is no such pair of inputs."),
    };

    /// <summary>Whether a value is one that its quantity can have.</summary>
    public static bool Allows(StateProperty property, double value) => property switch
    {
        StateProperty.Temperature => value is > 0 and < double.PositiveInfinity,
        StateProperty.Pressure or StateProperty.Density => value is >= 0 and < double.PositiveInfinity,
        StateProperty.Quality => value is >= 0 and <= 1,
        _ => double.IsFinite(value),
    };

    /// <summary>One input, for a message.</summary>
    public static string Spell(StateProperty property, double value)
    {
        (string symbol, string unit) = property switch
        {
            StateProperty.Temperature => ("T", " K"),
            StateProperty.Pressure => ("p", " Pa"),
            StateProperty.Density => ("rho", " mol/m3"),
            StateProperty.Enthalpy => ("h", " J/mol"),
            StateProperty.Entropy => ("s", " J/(mol K)"),
            StateProperty.InternalEnergy => ("u", " J/mol"),
            _ => ("Q", ""),
        };
        return string.Create(CultureInfo.InvariantCulture, $"{symbol} = {value:G10}{unit}");
    }

    public override string ToString() => $"{Spell(Properties.First, First)} and {Spell(Properties.Second, Second)}";
}
