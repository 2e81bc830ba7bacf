using FluidFiles.Fitting;

namespace FluidFiles.Validation;

/// <summary>One measured value beside the calculated one, in SI molar units.</summary>
public sealed record ComparedPoint
{
    internal ComparedPoint(string property, FluidProperty quantity)
    {
        Property = property;
        Quantity = quantity;
    }

    /// <summary>The property's name in tables, such as <c>rho</c>, <c>rhoL</c> or <c>w</c>.</summary>
    public string Property { get; }

    /// <summary>The unit of <see cref="Measured"/> and <see cref="Calculated"/>.</summary>
    public string Unit => Quantity.SIUnit;

    /// <summary>The file of measurements, as it was named to the library.</summary>
    public string? File { get; internal init; }

    /// <summary>The line of the table, counted from 1.</summary>
    public int Line { get; internal init; }

    /// <summary>The row's cell in the column <c>source</c>, if it has one; of ThermoML, the first author and the year.</summary>
    public string? Source { get; internal init; }

    /// <summary>In K.</summary>
    public double Temperature { get; internal init; }

    /// <summary>The row's pressure in Pa, if it has one.</summary>
    public double? Pressure { get; internal init; }

    /// <summary>The table's value.</summary>
    public double Measured { get; internal init; }

    /// <summary>The standard uncertainty of <see cref="Measured"/>, if the data give one.</summary>
    public double? Uncertainty { get; internal init; }

    /// <summary>The fluid's value; null where a diagnostic says why there is none.</summary>
    public double? Calculated { get; internal init; }

    /// <summary>Whether the point lies outside the range that the fluid's file states.</summary>
    public bool IsExtrapolated { get; internal init; }

    /// <summary>100 (measured − calculated)/measured, in per cent; null without a calculated value, or for a measured zero.</summary>
    public double? Deviation => Measured == 0 ? null : 100 * (Measured - Calculated) / Measured;

    /// <summary>What was measured.</summary>
    internal FluidProperty Quantity { get; }

    internal TypedNumbers Typed { get; init; }

    /// <summary>In kg/mol, for units by mass.</summary>
    internal double? MolarMass { get; init; }
}
