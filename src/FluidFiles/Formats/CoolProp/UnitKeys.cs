using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>The <c>_units</c> key beside a number. It changes nothing, so one that names another unit is a fault.</summary>
internal static class UnitKeys
{
    public const string Kelvin = "K";
    public const string Pascal = "Pa";
    public const string Density = "mol/m^3";
    public const string Energy = "J/mol";
    public const string Entropy = "J/mol/K";
    public const string MolarMass = "kg/mol";
    public const string None = "-";

    private const string Suffix = "_units";

    /// <summary>An optional number, whose unit is checked.</summary>
    public static double? Measure(this JsonObjectReader owner, string key, string unit, string? field)
    {
        Check(owner, key, unit, definesEquation: false);
        return owner.OptionalNumber(key, field);
    }

    /// <summary>A constant of the equation, which must be there, above zero and in its unit.</summary>
    public static double Constant(this JsonObjectReader owner, string key, string unit, string? field)
    {
        Check(owner, key, unit, definesEquation: true);
        return owner.Positive(key, field);
    }

    /// <summary>Sets a number and its unit, unless it is unknown.</summary>
    public static JsonObject WithMeasure(this JsonObject owner, string key, double? value, string unit) =>
        value is null ? owner : owner.With(key, value).With(key + Suffix, unit);

    private static void Check(JsonObjectReader owner, string key, string unit, bool definesEquation)
    {
        if (owner.OptionalText(key + Suffix) is { } found && found != unit && Letters(found) != Letters(unit)
            && owner.Node?[key] is { } value)
        {
            owner.Report(CoolPropFaults.OtherUnit(value, found, unit, Factor(Letters(found), unit), definesEquation), key + Suffix);
        }
    }

    // J/(mol K) and J/mol/K are one unit.
    private static string Letters(string unit) => string.Concat(unit.Where(char.IsLetter));

    private static double? Factor(string letters, string unit) => (letters, unit) switch
    {
        ("kPa", Pascal) or ("kJmol", Energy) or ("kJmolK", Entropy) or ("gmol" or "kgkmol", MolarMass) => 1e3,
        ("molL" or "moll" or "moldm" or "kmolm", Density) => 1e3,
        ("bar", Pascal) => 1e5,
        ("MPa", Pascal) or ("molcm", Density) => 1e6,
        _ => null,
    };
}
