using FluidFiles.Units;

namespace FluidFiles.Formats.Native;

/// <summary>A unit that a native file may declare. The format fixes the spellings, and <see cref="UnitParser"/> knows the sizes.</summary>
/// <param name="key">The key in <c>units</c> under which it may stand.</param>
/// <param name="name">Its spelling there.</param>
/// <param name="siName">The SI molar unit of the same quantity.</param>
internal sealed class NativeUnit(string key, string name, string siName)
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

    private Unit? parsed;

    /// <summary>Every unit. The first under each key is the one that holds where none is declared.</summary>
    public static IReadOnlyList<NativeUnit> All { get; } =
    [
        .. Under(Pressure, "Pa", "kPa", "MPa", "bar", "atm"),
        .. Under(Density, "mol/m3", "mol/dm3", "mol/L", "kmol/m3", "mol/cm3", "kg/m3", "g/cm3"),
        .. Under(Volume, "m3/mol", "dm3/mol", "L/mol", "m3/kmol", "cm3/mol", "m3/kg", "cm3/g"),
        .. Under(MolarMass, "kg/mol", "g/mol", "kg/kmol"),
        .. Under(Energy, "J/mol", "kJ/mol", "cal/mol", "J/kg", "kJ/kg"),
        .. Under(Entropy, "J/(mol K)", "cal/(mol K)", "J/(kg K)", "kJ/(kg K)", "L atm/(mol K)", "L bar/(mol K)"),
        new(HeatCapacity, GasConstant, GasConstant),
        .. Under(HeatCapacity, "J/(mol K)", "cal/(mol K)", "J/(kg K)", "kJ/(kg K)"),
        .. Under(Length, "m", "nm", "angstrom"),
    ];

    public static IReadOnlyList<string> Keys { get; } = [.. All.Select(unit => unit.Key).Distinct()];

    public string Key => key;

    public string Name => name;

    /// <summary>The size in SI units, to be multiplied by the molar mass to the power <see cref="MassPower"/>.</summary>
    public LongDecimal Size => LongDecimal.Of(Parsed.Factor) * new LongDecimal(1, Parsed.Shift);

    /// <inheritdoc cref="Unit.MolarMassPower"/>
    public int MassPower => Parsed.MolarMassPower;

    private Unit Parsed => parsed ??= Parse();

    public static IReadOnlyList<string> NamesUnder(string key) => [.. All.Where(unit => unit.Key == key).Select(unit => unit.Name)];

    private static NativeUnit[] Under(string key, params string[] names) => [.. names.Select(name => new NativeUnit(key, name, names[0]))];

    private Unit Parse()
    {
        if (name == GasConstant)
        {
            return Unit.One;
        }

        Unit molar = UnitParser.Parse(siName).OrThrow();
        Unit? unit = UnitParser.Parse(name).OrThrow().AsUnitOf(molar.Dimension);
        return unit ?? throw new InvalidOperationException($"{name} is not a unit of {key}.");
    }
}
