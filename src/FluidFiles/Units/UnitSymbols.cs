using FluidFiles.Model;

namespace FluidFiles.Units;

/// <summary>The symbols of which units are built.</summary>
/// <remarks>Each takes only the prefixes that property tables use, so that few symbols differ by letter case alone.</remarks>
internal static class UnitSymbols
{
    // In SI units, from NIST Special Publication 811: the thermochemical calorie, the International Table Btu, the avoirdupois pound,
    // and the conventional millimetre of mercury.
    private const double Calorie = 4.184;
    private const double BritishThermalUnit = 1055.05585262;
    private const double Pound = 0.45359237;
    private const double PoundForce = 4.4482216152605;
    private const double Rankine = 5.0 / 9;
    private const double FahrenheitZero = 459.67;
    private const double PoundPerSquareInch = 6894.757293168361;
    private const double MillimetreOfMercury = 133.322387415;

    private static readonly Dictionary<string, Unit> Symbols = Build();

    public static IEnumerable<string> All => Symbols.Keys;

    public static Unit? Find(string symbol) => Symbols.GetValueOrDefault(symbol);

    /// <summary>The symbols that differ from <paramref name="symbol"/> at most by letter case.</summary>
    /// <remarks>The nanometre is left out, because <c>Nm</c> is a newton times a metre.</remarks>
    public static string[] InAnyCase(string symbol) =>
        [.. Symbols.Keys.Where(key => key != "nm" && key.Equals(symbol, StringComparison.OrdinalIgnoreCase))];

    /// <summary>Whether a symbol begins with the prefix m or M, rather than with a letter of its own as mol and mmHg do.</summary>
    public static bool HasMilliOrMegaPrefix(string symbol) => symbol is ['m' or 'M', .. string rest] && Symbols.ContainsKey(rest);

    private static Dictionary<string, Unit> Build()
    {
        Dimension temperature = new(Temperature: 1);
        Dimension pressure = new(Mass: 1, Length: -1, Time: -2);
        Dimension energy = new(Mass: 1, Length: 2, Time: -2);
        Dimension force = new(Mass: 1, Length: 1, Time: -2);
        Dictionary<string, Unit> symbols = new(StringComparer.Ordinal);

        Add("K", "", new(temperature));
        Add("C °C degC", "", new(temperature, Offset: PhysicalConstants.IcePoint));
        Add("F °F degF", "", new(temperature, Factor: Rankine, Offset: FahrenheitZero));
        Add("R °R degR", "", new(temperature, Factor: Rankine));
        Add("Pa", "µumhkMG", new(pressure));
        Add("bar", "mk", new(pressure, 5));
        Add("atm", "", new(pressure, Factor: PhysicalConstants.StandardAtmosphere));
        Add("psi psia", "", new(pressure, Factor: PoundPerSquareInch));
        Add("Torr", "", new(pressure, Factor: PhysicalConstants.StandardAtmosphere / 760));
        Add("mmHg", "", new(pressure, Factor: MillimetreOfMercury));
        Add("inHg", "", new(pressure, Factor: 25.4 * MillimetreOfMercury));
        Add("psig", "", Gauge(PoundPerSquareInch));
        Add("barg", "", Gauge(1e5));
        Add("kPag", "", Gauge(1e3));
        Add("J", "kM", new(energy));
        Add("Btu", "", new(energy, Factor: BritishThermalUnit));
        Add("cal", "k", new(energy, Factor: Calorie));
        Add("W", "mk", new(energy with { Time = -3 }));
        Add("N", "m", new(force));
        Add("lbf", "", new(force, Factor: PoundForce));
        Add("dyn", "", new(force, -5));
        Add("cP", "", new(pressure with { Time = -1 }, -3));
        Add("m", "dcmn", new(new Dimension(Length: 1)));
        Add("angstrom", "", new(new Dimension(Length: 1), -10));
        Add("ft", "", new(new Dimension(Length: 1), Factor: 0.3048));
        Add("L", "m", new(new Dimension(Length: 3), -3));
        Add("g", "k", new(new Dimension(Mass: 1), -3));
        Add("lb lbm", "", new(new Dimension(Mass: 1), Factor: Pound));
        Add("mol", "mk", new(new Dimension(Amount: 1)));
        Add("lbmol", "", new(new Dimension(Amount: 1), 3, Pound));
        Add("s", "", new(new Dimension(Time: 1)));
        Add("h hr", "", new(new Dimension(Time: 1), Factor: 3600));
        Add("%", "", new(default, -2));
        return symbols;

        // A gauge pressure counts from one standard atmosphere.
        Unit Gauge(double pascals) => new(pressure, Factor: pascals, Offset: PhysicalConstants.StandardAtmosphere / pascals);

        void Add(string spellings, string prefixes, Unit unit)
        {
            foreach (string spelling in spellings.Split(' '))
            {
                symbols.Add(spelling, unit);
                foreach (char prefix in prefixes)
                {
                    symbols.Add(prefix + spelling, unit with { Shift = unit.Shift + PowerOf(prefix) });
                }
            }
        }
    }

    private static int PowerOf(char prefix) => prefix switch
    {
        'n' => -9,
        'µ' or 'u' => -6,
        'm' => -3,
        'c' => -2,
        'd' => -1,
        'h' => 2,
        'k' => 3,
        'M' => 6,
        'G' => 9,
        _ => throw new ArgumentOutOfRangeException(nameof(prefix), prefix, "There is no such prefix."),
    };
}
