using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The convention that fixes the zero of enthalpy and entropy.</summary>
public sealed record ReferenceState : IPart<ReferenceState>
{
    private ReferenceState(ReferenceConvention convention, Datum? datum = null)
    {
        Convention = convention;
        Datum = datum;
    }

    /// <summary>NBP: h = s = 0 for the saturated liquid at 101325 Pa.</summary>
    public static ReferenceState NormalBoilingPoint { get; } = new(ReferenceConvention.Nbp);

    /// <summary>IIR: h = 200 kJ/kg and s = 1 kJ/(kg K) for the saturated liquid at 273.15 K.</summary>
    public static ReferenceState Iir { get; } = new(ReferenceConvention.Iir);

    /// <summary>ASH: h = s = 0 for the saturated liquid at 233.15 K.</summary>
    public static ReferenceState Ashrae { get; } = new(ReferenceConvention.Ash);

    /// <summary>The convention's code: NBP, IIR, ASH, OTH or OT0.</summary>
    public string Code => Convention.ToString().ToUpperInvariant();

    /// <summary>The temperature, pressure, enthalpy and entropy that define OTH or OT0. Null for the other conventions.</summary>
    public StatedState? DefiningState => Datum is { } datum
        ? new() { Temperature = datum.Temperature, Pressure = datum.Pressure, Enthalpy = datum.Enthalpy, Entropy = datum.Entropy }
        : null;

    internal ReferenceConvention Convention { get; }

    /// <summary>The state and its values, for <see cref="ReferenceConvention.Oth"/> and <see cref="ReferenceConvention.Ot0"/>.</summary>
    internal Datum? Datum { get; }

    static IEnumerable<ReferenceState> IPart<ReferenceState>.Prototypes =>
        [NormalBoilingPoint, Iir, Ashrae, RealFluid(0, 0, 0, 0), IdealGas(0, 0, 0, 0)];

    string IPart<ReferenceState>.Kind => Code;

    /// <summary>OTH: the real fluid has the given enthalpy and entropy at a temperature and a pressure.</summary>
    /// <param name="temperature">In K.</param>
    /// <param name="pressure">In Pa.</param>
    /// <param name="enthalpy">In J/mol.</param>
    /// <param name="entropy">In J/(mol K).</param>
    public static ReferenceState RealFluid(double temperature, double pressure, double enthalpy, double entropy) =>
        new(ReferenceConvention.Oth, new Datum(temperature, pressure, enthalpy, entropy));

    /// <summary>OT0: the ideal gas has the given enthalpy and entropy at a temperature and a pressure.</summary>
    /// <inheritdoc cref="RealFluid" path="/param"/>
    public static ReferenceState IdealGas(double temperature, double pressure, double enthalpy, double entropy) =>
        new(ReferenceConvention.Ot0, new Datum(temperature, pressure, enthalpy, entropy));

    /// <summary>Returns <see cref="Code"/>.</summary>
    public override string ToString() => Code;

    ReferenceState IPart<ReferenceState>.Map(IFieldMapper fields) => Datum is not { } datum
        ? this
        : new(Convention, new Datum(
            fields.Number("T", datum.Temperature, Quantity.Temperature),
            fields.Number("p", datum.Pressure, Quantity.Pressure),
            fields.Number("h", datum.Enthalpy, Quantity.Energy),
            fields.Number("s", datum.Entropy, Quantity.Entropy)));
}

/// <summary>The reference states, under the codes by which they are known.</summary>
internal enum ReferenceConvention
{
    Nbp,
    Iir,
    Ash,
    Oth,
    Ot0,
}

/// <summary>Enthalpy in J/mol and entropy in J/(mol K) at a temperature in K and a pressure in Pa.</summary>
internal readonly record struct Datum(double Temperature, double Pressure, double Enthalpy, double Entropy);
