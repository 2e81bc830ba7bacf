namespace FluidFiles.Units;

/// <summary>The units of each <see cref="UnitSystem"/>, by the SI molar unit that they stand for.</summary>
internal static class UnitSystems
{
    private static readonly Dictionary<string, (string Engineering, string English)> BySIUnit = new(StringComparer.Ordinal)
    {
        ["1"] = ("1", "1"),
        ["K"] = ("C", "F"),
        ["Pa"] = ("bar", "psia"),
        ["mol/m3"] = ("kg/m3", "lb/ft3"),
        ["m3/mol"] = ("m3/kg", "ft3/lb"),
        ["m6/mol2"] = ("m6/kg2", "ft6/lb2"),
        ["m9/mol3"] = ("m9/kg3", "ft9/lb3"),
        ["J/mol"] = ("kJ/kg", "Btu/lb"),
        ["J/(mol K)"] = ("kJ/(kg K)", "Btu/(lb R)"),
        ["m/s"] = ("m/s", "ft/s"),
        ["K/Pa"] = ("K/bar", "R/psi"),
        ["1/Pa"] = ("1/bar", "1/psi"),
        ["1/K"] = ("1/K", "1/R"),
        ["Pa s"] = ("mPa s", "lb/(ft h)"),
        ["W/(m K)"] = ("W/(m K)", "Btu/(h ft R)"),
        ["N/m"] = ("mN/m", "lbf/ft"),
    };

    /// <summary>The unit that stands for an SI molar unit. A difference of temperatures is in degrees that have no offset.</summary>
    public static string Of(string siUnit, UnitSystem system, bool isDifference) => system switch
    {
        UnitSystem.SI => siUnit,
        UnitSystem.Engineering => isDifference && siUnit == "K" ? "K" : BySIUnit[siUnit].Engineering,
        UnitSystem.English => isDifference && siUnit == "K" ? "R" : BySIUnit[siUnit].English,
    };
}
