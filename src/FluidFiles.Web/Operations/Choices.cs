using FluidFiles.Plots;

namespace FluidFiles.Web.Operations;

/// <summary>An entry of a list on the page.</summary>
internal sealed record Choice(string Value, string Label);

/// <summary>One input of the calculator, with its unit in each system.</summary>
internal sealed record Input(string Symbol, string Description, IReadOnlyDictionary<UnitSystem, string> Units);

/// <summary>The inputs that fix a state or, if there is only one, a point of the saturation curve.</summary>
internal sealed record InputSet(InputPair? Pair, IReadOnlyList<Input> Inputs);

/// <summary>What the library has to offer.</summary>
internal sealed record Choices(IReadOnlyList<string> Fluids, IReadOnlyList<Choice> Plots, IReadOnlyList<InputSet> InputSets)
{
    public static Choices List() => new(
        FluidFile.ShippedFluids,
        [.. PlotKind.OfFluids.Select(kind => new Choice(kind.Name, $"{kind.Name}: {kind.Description}"))],
        [
            Set(InputPair.TemperaturePressure, "T", "p"),
            Set(InputPair.TemperatureDensity, "T", "rho"),
            Set(InputPair.TemperatureEntropy, "T", "s"),
            Set(InputPair.TemperatureQuality, "T", "Q"),
            Set(InputPair.PressureDensity, "p", "rho"),
            Set(InputPair.PressureEnthalpy, "p", "h"),
            Set(InputPair.PressureEntropy, "p", "s"),
            Set(InputPair.PressureInternalEnergy, "p", "u"),
            Set(InputPair.PressureQuality, "p", "Q"),
            Set(InputPair.EnthalpyEntropy, "h", "s"),
            Set(InputPair.DensityEnthalpy, "rho", "h"),
            Set(InputPair.DensityEntropy, "rho", "s"),
            Set(InputPair.DensityInternalEnergy, "rho", "u"),
            Set(null, "T"),
            Set(null, "p"),
        ]);

    private static InputSet Set(InputPair? pair, params string[] symbols) => new(pair, [.. symbols.Select(InputOf)]);

    private static Input InputOf(string symbol)
    {
        FluidProperty property = Calculating.Named(symbol);
        return new Input(symbol, property.Description, Enum.GetValues<UnitSystem>().ToDictionary(system => system, property.UnitIn));
    }
}
