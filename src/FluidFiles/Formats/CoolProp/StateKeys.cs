using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes one stored state.</summary>
internal static class StateKeys
{
    /// <summary>The keys of a whole state.</summary>
    public static string[] All => ["T", "p", "rhomolar", "hmolar", "smolar"];

    /// <summary>The keys that CoolProp requires of the states at the ends of the saturation curve.</summary>
    public static string[] Mechanical => ["T", "p", "rhomolar"];

    /// <summary>
    /// Reads the state under a key as the field <paramref name="part"/> of the owner's record. Null if nothing of it is known.
    /// </summary>
    public static StatedState? Read(JsonObjectReader states, string key, string part, string[] expected)
    {
        if (states.OptionalObject(key) is not { Node.Children.Count: > 0 } state)
        {
            return null;
        }

        state.Describing(states.Place.Part(part)).Expect(expected, CoolPropFaults.Lacking);
        return Read(state, withPosition: true);
    }

    /// <summary>Reads a state, or only its pressure, enthalpy and entropy.</summary>
    public static StatedState? Read(JsonObjectReader state, bool withPosition)
    {
        List<string> unknown = [];
        StatedState stated = new()
        {
            Temperature = withPosition ? Value("T", UnitKeys.Kelvin, "T") : null,
            Pressure = Value("p", UnitKeys.Pascal, "p"),
            Density = withPosition ? Value("rhomolar", UnitKeys.Density, "rho") : null,
            Enthalpy = Value("hmolar", UnitKeys.Energy, "h", canBeZero: true),
            Entropy = Value("smolar", UnitKeys.Entropy, "s", canBeZero: true),
        };
        if (unknown.Count > 0 && state.Node is { } node)
        {
            state.Report(CoolPropFaults.Placeholders(node, unknown));
        }

        return stated is { Temperature: null, Pressure: null, Density: null, Enthalpy: null, Entropy: null } ? null : stated;

        double? Value(string key, string unit, string field, bool canBeZero = false)
        {
            double? value = state.Measure(key, unit, field);
            if (value is null || (canBeZero && value == 0) || Placeholders.Known(value) is not null)
            {
                return value;
            }

            unknown.Add(key);
            return null;
        }
    }

    public static JsonObject? Write(StatedState? state) => state is null
        ? null
        : new JsonObject()
            .WithMeasure("T", state.Temperature, UnitKeys.Kelvin)
            .WithMeasure("p", state.Pressure, UnitKeys.Pascal)
            .WithMeasure("rhomolar", state.Density, UnitKeys.Density)
            .WithMeasure("hmolar", state.Enthalpy, UnitKeys.Energy)
            .WithMeasure("smolar", state.Entropy, UnitKeys.Entropy);
}
