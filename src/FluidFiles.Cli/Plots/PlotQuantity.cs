using FluidFiles.Cli.States;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.Plots;

/// <summary>A property in the unit in which diagrams usually show it.</summary>
internal sealed class PlotQuantity
{
    private readonly PropertyName name;
    private readonly Unit unit;
    private readonly double molarMass;

    /// <param name="property">The property.</param>
    /// <param name="byMass">Whether amounts are in kilograms.</param>
    /// <param name="molarMass">In kg/mol.</param>
    public PlotQuantity(TableProperty property, bool byMass = false, double molarMass = double.NaN)
    {
        (name, this.molarMass) = (PropertyName.Of(property), molarMass);
        unit = name.ParseUnit(name.SIUnit switch
        {
            "Pa" => "MPa",
            "mol/m3" => byMass ? "kg/m³" : "mol/dm³",
            "J/mol" => byMass ? "kJ/kg" : "kJ/mol",
            "J/(mol K)" when byMass => "kJ/(kg K)",
            _ => name.SIUnit,
        }).OrThrow();
    }

    /// <summary>The name in words, as at the start of a sentence.</summary>
    public string Description => char.ToUpperInvariant(name.Description[0]) + name.Description[1..];

    public ChartAxis Axis => new($"{Description} ({(unit.Text == "1" ? "dimensionless" : unit.Text)})");

    /// <summary>Converts a value in SI molar units.</summary>
    public double Of(double value) => unit.FromSI(value, molarMass);

    /// <summary>The value at a state; NaN where there is no state or no such property.</summary>
    public double Of(State? state) =>
        state is { } known && name.OfState is { } property && known.TryGet(property, out double value, out _) ? Of(value) : double.NaN;

    /// <summary>A value in SI molar units, for a legend.</summary>
    public string Label(double value) => FormattableString.Invariant($"{Of(value):g4} {unit.Text}");

    /// <exception cref="EvaluationException">The equation can give this property nowhere, as without an ideal-gas part.</exception>
    public void Require(State sample)
    {
        if (name.OfState is { } property && Answer.Of(sample, property) is { Failure: EvaluationFailure.Unavailable, Remark: { } lack })
        {
            throw new EvaluationException(lack);
        }
    }
}
