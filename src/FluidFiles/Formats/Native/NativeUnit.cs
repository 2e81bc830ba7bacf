namespace FluidFiles.Formats.Native;

/// <summary>A unit that a native file may declare.</summary>
/// <param name="Key">The key in <c>units</c> under which it may stand.</param>
/// <param name="Name">Its spelling there.</param>
/// <param name="Size">Its size in SI units, times the molar mass to the power <paramref name="MassPower"/>.</param>
/// <param name="MassPower">The power of the molar mass that makes it a molar unit.</param>
internal sealed record NativeUnit(string Key, string Name, double Size, int MassPower = 0)
{
    public const string Pressure = "pressure";
    public const string Density = "density";
    public const string Volume = "volume";
    public const string MolarMass = "molarMass";
    public const string Energy = "energy";
    public const string Entropy = "entropy";
    public const string HeatCapacity = "heatCapacity";
    public const string Length = "length";

    /// <summary>The unit of heat capacities that are divided by the gas constant already.</summary>
    public const string GasConstant = "R";

    private const double ThermochemicalCalorie = 4.184;

    /// <summary>Every unit. The first under each key is the one that holds where none is declared.</summary>
    public static IReadOnlyList<NativeUnit> All { get; } =
    [
        new(Pressure, "Pa", 1), new(Pressure, "kPa", 1e3), new(Pressure, "MPa", 1e6),
        new(Pressure, "bar", 1e5), new(Pressure, "atm", 101325),
        new(Density, "mol/m3", 1), new(Density, "mol/dm3", 1e3), new(Density, "mol/L", 1e3), new(Density, "kmol/m3", 1e3),
        new(Density, "mol/cm3", 1e6), new(Density, "kg/m3", 1, -1), new(Density, "g/cm3", 1e3, -1),
        new(Volume, "m3/mol", 1), new(Volume, "dm3/mol", 1e-3), new(Volume, "L/mol", 1e-3), new(Volume, "m3/kmol", 1e-3),
        new(Volume, "cm3/mol", 1e-6), new(Volume, "m3/kg", 1, 1), new(Volume, "cm3/g", 1e-3, 1),
        new(MolarMass, "kg/mol", 1), new(MolarMass, "g/mol", 1e-3), new(MolarMass, "kg/kmol", 1e-3),
        new(Energy, "J/mol", 1), new(Energy, "kJ/mol", 1e3), new(Energy, "cal/mol", ThermochemicalCalorie),
        new(Energy, "J/kg", 1, 1), new(Energy, "kJ/kg", 1e3, 1),
        .. PerKelvin(Entropy), new(Entropy, "L atm/(mol K)", 101.325), new(Entropy, "L bar/(mol K)", 100),
        new(HeatCapacity, GasConstant, 1), .. PerKelvin(HeatCapacity),
        new(Length, "m", 1), new(Length, "nm", 1e-9), new(Length, "angstrom", 1e-10),
    ];

    public static IReadOnlyList<string> Keys { get; } = [.. All.Select(unit => unit.Key).Distinct()];

    public static IReadOnlyList<string> NamesUnder(string key) => [.. All.Where(unit => unit.Key == key).Select(unit => unit.Name)];

    private static NativeUnit[] PerKelvin(string key) =>
    [
        new(key, "J/(mol K)", 1), new(key, "cal/(mol K)", ThermochemicalCalorie), new(key, "J/(kg K)", 1, 1), new(key, "kJ/(kg K)", 1e3, 1),
    ];
}
