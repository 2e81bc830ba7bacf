using FluidFiles.Units;

namespace FluidFiles.Validation.Comparing;

/// <summary>ThermoML's names of the properties that a fluid file gives. Each name fixes its unit.</summary>
internal static class ThermoMLNames
{
    public const string VaporPressure = "Vapor or sublimation pressure, kPa";
    public const string BoilingTemperature = "Boiling temperature at pressure P, K";
    public const string NormalBoilingTemperature = "Normal boiling temperature, K";

    private static readonly Dictionary<string, (string Symbol, string Unit)> Properties = new(StringComparer.Ordinal)
    {
        ["Temperature, K"] = ("T", "K"),
        [BoilingTemperature] = ("T", "K"),
        [NormalBoilingTemperature] = ("T", "K"),
        ["Pressure, kPa"] = ("p", "kPa"),
        [VaporPressure] = ("p", "kPa"),
        ["Mass density, kg/m3"] = ("rho", "kg/m3"),
        ["Amount density, mol/m3"] = ("rho", "mol/m3"),
        ["Specific volume, m3/kg"] = ("v", "m3/kg"),
        ["Molar volume, m3/mol"] = ("v", "m3/mol"),
        ["Compressibility factor"] = ("Z", "1"),
        ["Speed of sound, m/s"] = ("w", "m/s"),
        ["Molar heat capacity at constant pressure, J/K/mol"] = ("cp", "J/(mol K)"),
        ["Specific heat capacity at constant pressure, J/K/kg"] = ("cp", "J/(kg K)"),
        ["Molar heat capacity at constant volume, J/K/mol"] = ("cv", "J/(mol K)"),
        ["Specific heat capacity at constant volume, J/K/kg"] = ("cv", "J/(kg K)"),
        ["Molar enthalpy of vaporization or sublimation, kJ/mol"] = ("hfg", "kJ/mol"),
        ["2nd virial coefficient, m3/mol"] = ("B", "m3/mol"),
        ["3rd virial coefficient, m6/mol2"] = ("C", "m6/mol2"),
        ["2nd acoustic virial coefficient, m3/mol"] = ("Ba", "m3/mol"),
        ["Isothermal compressibility, 1/kPa"] = ("kappa_T", "1/kPa"),
        ["Isobaric coefficient of expansion, 1/K"] = ("alpha_p", "1/K"),
        ["Joule-Thomson coefficient, K/kPa"] = ("joule_thomson", "K/kPa"),
        ["Viscosity, Pa*s"] = ("viscosity", "Pa s"),
        ["Thermal conductivity, W/m/K"] = ("conductivity", "W/(m K)"),
        ["Surface tension liquid-gas, N/m"] = ("surface_tension", "N/m"),
    };

    /// <summary>Null for a name that stands for no property of a fluid file.</summary>
    public static (FluidProperty Property, Unit Unit)? Find(string name)
    {
        if (!Properties.TryGetValue(name, out (string Symbol, string Unit) row))
        {
            return null;
        }

        FluidProperty property = FluidProperty.Named(row.Symbol);
        return (property, property.ParseUnit(row.Unit).OrThrow());
    }
}
