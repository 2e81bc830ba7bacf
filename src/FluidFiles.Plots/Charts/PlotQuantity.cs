using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;
using FluidFiles.Units;

namespace FluidFiles.Plots.Charts;

/// <summary>A property in the unit in which a diagram shows it.</summary>
internal sealed class PlotQuantity
{
    // The multiples of SI units that diagrams usually have, by the SI unit.
    private static readonly Dictionary<string, (string Molar, string ByMass)> CustomaryUnits = new(StringComparer.Ordinal)
    {
        ["Pa"] = ("MPa", "MPa"),
        ["mol/m3"] = ("mol/dm3", "kg/m3"),
        ["J/mol"] = ("kJ/mol", "kJ/kg"),
        ["J/(mol K)"] = ("J/(mol K)", "kJ/(kg K)"),
    };

    private readonly FluidProperty name;
    private readonly Unit unit;
    private readonly double molarMass;

    /// <param name="property">The property.</param>
    /// <param name="units">The system of units.</param>
    /// <param name="molarMass">In kg/mol.</param>
    public PlotQuantity(StateProperty property, OutputUnits units, double molarMass)
        : this(PropertyTable.Of(property), UnitOf(PropertyTable.Of(property), units), molarMass)
    {
    }

    private PlotQuantity(FluidProperty name, Unit unit, double molarMass)
    {
        this.name = name;
        this.unit = unit;
        this.molarMass = molarMass;
    }

    public ChartAxis Axis => new($"{Capitalized(name.Description)} ({(unit.Text == "1" ? "dimensionless" : UnitText)})") { Scale = Of };

    /// <summary>The legend's entry for the lines on which it is constant.</summary>
    public string FamilyName => unit.Text == "1" ? Capitalized(name.Description) : $"{name.Symbol} in {UnitText}";

    /// <summary>A temperature in K or R, for a logarithmic axis.</summary>
    public PlotQuantity Absolute => new(name, name.ParseUnit(unit.Text == "F" ? "R" : "K").OrThrow(), molarMass);

    private string UnitText => unit.Text is "C" or "F" ? "°" + unit.Text : unit.Text.Replace('3', '³');

    /// <summary>Converts a value in SI molar units.</summary>
    public double Of(double value) => unit.FromSI(value, molarMass);

    /// <summary>The value at a state; NaN where there is no state or no such property.</summary>
    public double Of(State? state) => state is { } known && known.TryGet(name, out double value, out _) ? Of(value) : double.NaN;

    /// <summary>The label of the line at a value in SI molar units. An entropy's long unit is left to the legend.</summary>
    public string Label(double value)
    {
        string number = Decimals.Format(Decimals.Round(Math.Round(Of(value), 10), 5));
        if (name == PropertyTable.Entropy)
        {
            return $"s = {number}";
        }

        return unit.Text == "1" ? number : $"{number} {UnitText}";
    }

    /// <summary>The nearest value that has few digits in this unit. Both are in SI molar units.</summary>
    public double Round(double value, int digits) => ToSI(Decimals.Round(Of(value), digits));

    /// <summary>Evenly spaced values between two others that are round in this unit. All are in SI molar units.</summary>
    public double[] RoundValues(double lowest, double highest, int most)
    {
        double first = Of(lowest);
        double last = Of(highest);
        if (!(last > first))
        {
            return [];
        }

        double decade = Math.Pow(10, Math.Floor(Math.Log10((last - first) / most)));
        double[] steps = [decade, 2 * decade, 2.5 * decade, 5 * decade];
        double step = steps.FirstOrDefault(each => (last - first) / each <= most, 10 * decade);
        IEnumerable<double> multiples = Enumerable.Range(0, most + 1).Select(i => (Math.Ceiling(first / step) + i) * step);
        return [.. multiples.Where(each => each <= last).Select(ToSI)];
    }

    /// <exception cref="EvaluationException">The equation can give this property nowhere, as without an ideal-gas part.</exception>
    public void Require(State sample)
    {
        if (!sample.TryGet(name, out _, out Diagnostic? reason) && reason.GetFailure() == EvaluationFailure.Unavailable)
        {
            throw new EvaluationException(reason);
        }
    }

    private static Unit UnitOf(FluidProperty property, OutputUnits units) =>
        units.System == UnitSystem.SI && CustomaryUnits.TryGetValue(property.SIUnit, out (string Molar, string ByMass) customary)
            ? property.ParseUnit(units.ByMass ? customary.ByMass : customary.Molar).OrThrow()
            : units.Of(property);

    private static string Capitalized(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    private double ToSI(double value) => unit.ToSI(Decimals.Format(value), molarMass);
}
