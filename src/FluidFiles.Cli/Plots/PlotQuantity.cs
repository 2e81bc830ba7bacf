using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles.Cli.Plots;

/// <summary>A property in the unit in which diagrams usually show it.</summary>
internal sealed class PlotQuantity
{
    // By the SI unit. Any other property is shown in SI units.
    private static readonly Dictionary<string, (string Molar, string ByMass)> CustomaryUnits = new(StringComparer.Ordinal)
    {
        ["Pa"] = ("MPa", "MPa"),
        ["mol/m3"] = ("mol/dm³", "kg/m³"),
        ["J/mol"] = ("kJ/mol", "kJ/kg"),
        ["J/(mol K)"] = ("J/(mol K)", "kJ/(kg K)"),
    };

    private readonly FluidProperty name;
    private readonly Unit unit;
    private readonly double molarMass;

    /// <param name="property">The property.</param>
    /// <param name="byMass">Whether amounts are in kilograms.</param>
    /// <param name="molarMass">In kg/mol.</param>
    public PlotQuantity(StateProperty property, bool byMass = false, double molarMass = double.NaN)
    {
        name = PropertyTable.Of(property);
        this.molarMass = molarMass;
        if (CustomaryUnits.TryGetValue(name.SIUnit, out (string Molar, string ByMass) customary))
        {
            unit = name.ParseUnit(byMass ? customary.ByMass : customary.Molar).OrThrow();
        }
        else
        {
            unit = byMass ? name.MassUnit : name.MolarUnit;
        }
    }

    /// <summary>The name in words, as at the start of a sentence.</summary>
    public string Description => char.ToUpperInvariant(name.Description[0]) + name.Description[1..];

    public ChartAxis Axis => new($"{Description} ({(unit.Text == "1" ? "dimensionless" : unit.Text)})");

    /// <summary>Converts a value in SI molar units.</summary>
    public double Of(double value) => unit.FromSI(value, molarMass);

    /// <summary>The value at a state; NaN where there is no state or no such property.</summary>
    public double Of(State? state) => state is { } known && known.TryGet(name, out double value, out _) ? Of(value) : double.NaN;

    /// <summary>A value in SI molar units, for a legend.</summary>
    public string Label(double value) => FormattableString.Invariant($"{Of(value):g4} {unit.Text}");

    /// <exception cref="EvaluationException">The equation can give this property nowhere, as without an ideal-gas part.</exception>
    public void Require(State sample)
    {
        if (!sample.TryGet(name, out _, out Diagnostic? reason) && reason.GetFailure() == EvaluationFailure.Unavailable)
        {
            throw new EvaluationException(reason);
        }
    }
}
