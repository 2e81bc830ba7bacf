using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles;

/// <summary>The value of one property, which can be had in any of the property's units.</summary>
[SuppressMessage("Performance", "CA1815", Justification = "Computed values are compared within a tolerance, not for equality.")]
public readonly struct PropertyValue
{
    private readonly FluidProperty? property;
    private readonly double? molarMass;

    internal PropertyValue(FluidProperty property, double value, double? molarMass)
    {
        this.property = property;
        this.molarMass = molarMass;
        Value = value;
    }

    /// <summary>The value in SI molar units.</summary>
    public double Value { get; }

    /// <summary>The value in SI units with kg in place of mol. For a property such as a pressure it is <see cref="Value"/>.</summary>
    /// <exception cref="EvaluationException">It takes a molar mass, and the fluid has none.</exception>
    public double ByMass => In(Property.MassUnit);

    /// <summary>Whether the state lies outside the range of the equation or the correlation that gave the value.</summary>
    public bool IsExtrapolated { get; internal init; }

    /// <summary>Whether a correlation gave the value, so that its range counts and not the equation's.</summary>
    internal bool IsFromCorrelation { get; init; }

    /// <summary>The molar mass that converts the value, in kg/mol. In a mixture it is that of the phase.</summary>
    internal double? MolarMass => molarMass;

    private FluidProperty Property => property ?? throw new InvalidOperationException("This is a default PropertyValue, which has none.");

    /// <summary>The value in a unit, by amount or by mass.</summary>
    /// <param name="unit">Such as <c>C</c>, <c>bar</c> or <c>kJ/(kg K)</c>.</param>
    /// <exception cref="FormatException">The unit is unknown, or does not fit the property.</exception>
    /// <exception cref="EvaluationException">The unit is by mass, and the fluid has no molar mass.</exception>
    public double In(string unit)
    {
        ArgumentNullException.ThrowIfNull(unit);
        return Property.ParseUnit(unit).TryGet(out Unit? parsed, out Diagnostic? fault)
            ? In(parsed)
            : throw new FormatException(fault.Message);
    }

    /// <summary>Gives the symbol, the value and the SI molar unit.</summary>
    public override string ToString()
    {
        string unit = property is null or { SIUnit: "1" } ? "" : $" {property.SIUnit}";
        return string.Create(CultureInfo.InvariantCulture, $"{property} = {Value:G10}{unit}");
    }

    private double In(Unit unit) => unit.FromSI(Value, PropertyFaults.RequireMolarMass(unit, molarMass));
}
