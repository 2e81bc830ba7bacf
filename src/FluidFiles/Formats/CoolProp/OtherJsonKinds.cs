using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Names the kinds of JSON that lie beside fluid files in CoolProp and teqp, by the keys that each always has.</summary>
internal static class OtherJsonKinds
{
    private static readonly (string Name, string[] Keys)[] Kinds =
    [
        ("one of CoolProp's files of cubic fluids (for SRK and Peng-Robinson)", ["Tc", "pc", "acentric"]),
        ("one of CoolProp's files of PC-SAFT fluids", ["m", "sigma", "u"]),
        ("CoolProp's file of PC-SAFT interaction parameters", ["CAS1", "CAS2", "kij"]),
        ("one of CoolProp's incompressible liquids", ["density", "specific_heat", "Tbase"]),
        ("a model of teqp", ["kind", "model"]),
        ("a JSON Schema", ["$schema", "type"]),
    ];

    /// <summary>What an object seems to be, as it follows "This is"; null if it is of no known kind.</summary>
    public static string? Of(JsonSyntax entry) =>
        Array.Find(Kinds, kind => Array.TrueForAll(kind.Keys, key => entry[key] is not null)).Name;

    /// <summary>Whether a text has all the keys of one such kind. Some share their other keys with CoolProp's mixture files.</summary>
    public static bool Recognizes(ReadOnlySpan<char> text)
    {
        foreach ((_, string[] keys) in Kinds)
        {
            if (HasAll(text, keys))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasAll(ReadOnlySpan<char> text, string[] keys)
    {
        foreach (string key in keys)
        {
            if (!JsonDetection.HasKey(text, key))
            {
                return false;
            }
        }

        return true;
    }
}
