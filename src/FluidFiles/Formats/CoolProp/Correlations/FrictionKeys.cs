using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Reads and writes the residual viscosity of friction theory.</summary>
internal static class FrictionKeys
{
    // Each term's three coefficients, and its power of Γ. That of the ideal pressure is always 1.
    private static readonly ValueList<(FrictionPressure Pressure, string Coefficients, string? Power)> Terms =
    [
        (FrictionPressure.Attractive, "Aa", "Na"),
        (FrictionPressure.Excess, "Ar", "Nr"),
        (FrictionPressure.Ideal, "Ai", null),
        (FrictionPressure.AttractiveSquared, "Aaa", "Naa"),
        (FrictionPressure.ExcessSquared, "Adrdr", "Nrr"),
        (FrictionPressure.IdealSquared, "Aii", "Nii"),
        (FrictionPressure.RepulsiveCubed, "Arrr", "Nrrr"),
        (FrictionPressure.AttractiveCubed, "Aaaa", "Naaa"),
        (FrictionPressure.RepulsiveSquared, "Arr", "Nrr"),
    ];

    public static FrictionViscosity Read(JsonObjectReader higher)
    {
        List<FrictionTerm> terms = [];
        foreach ((FrictionPressure pressure, string key, string? power) in Terms)
        {
            bool hasCubes = higher.Has("Arrr") || higher.Has("Aaaa");
            if (IsPresent(pressure, higher.Has("Aii"), higher.Has("Arr") && !higher.Has("Adrdr"), hasCubes))
            {
                FieldPlace place = higher.Place.Item("terms", terms.Count);
                JsonTable table = JsonTable.Read(higher, [key], length: 3);
                double K(int i) => table.Count == 0 ? double.NaN : table.Number(key, i, place, $"k{i}");
                place.Add("", higher.Node?[key]);
                terms.Add(
                    new FrictionTerm(pressure, power is null ? 1 : higher.Number(power, $"terms[{terms.Count}].t"), K(0), K(1), K(2)));
            }
        }

        return new FrictionViscosity
        {
            ReducingTemperature = higher.Required("T_reduce", UnitKeys.Kelvin, "reducingTemperature"),
            C1 = higher.Number("c1", "c1"),
            C2 = higher.Number("c2", "c2"),
            Terms = [.. terms],
        };
    }

    public static JsonObject Write(FrictionViscosity model)
    {
        JsonObject higher = SharedKeys.Typed(ModelTypes.Friction)
            .WithMeasure("T_reduce", model.ReducingTemperature, UnitKeys.Kelvin).With("c1", model.C1).With("c2", model.C2);
        FrictionTerm? Find(FrictionPressure pressure) => model.Terms.FirstOrDefault(term => term.Pressure == pressure);
        bool hasCubes = (Find(FrictionPressure.RepulsiveCubed) ?? Find(FrictionPressure.AttractiveCubed)) is not null;
        foreach ((FrictionPressure pressure, string key, string? power) in Terms)
        {
            if (IsPresent(
                pressure, Find(FrictionPressure.IdealSquared) is not null, Find(FrictionPressure.RepulsiveSquared) is not null, hasCubes))
            {
                FrictionTerm term = Find(pressure) ?? new FrictionTerm(pressure, FrictionTerm.UsualPower(pressure), 0, 0, 0);
                higher[key] = JsonOutput.Array([term.K0, term.K1, term.K2]);
                if (power is not null)
                {
                    higher[power] = term.T;
                }
            }
        }

        return higher;
    }

    // CoolProp wants the square of either pr or pr − pid, and both cubes or neither.
    private static bool IsPresent(FrictionPressure pressure, bool hasIdealSquare, bool hasRepulsiveSquare, bool hasCubes) => pressure switch
    {
        FrictionPressure.IdealSquared => hasIdealSquare,
        FrictionPressure.RepulsiveSquared => hasRepulsiveSquare,
        FrictionPressure.ExcessSquared => !hasRepulsiveSquare,
        FrictionPressure.RepulsiveCubed or FrictionPressure.AttractiveCubed => hasCubes,
        FrictionPressure.Attractive or FrictionPressure.Excess or FrictionPressure.Ideal or FrictionPressure.AttractiveSquared => true,
    };
}
