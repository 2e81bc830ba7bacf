using FluidFiles.Evaluation.Models;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Fitting;

/// <summary>A measurement, with how well it is known and where it was read.</summary>
/// <param name="Measurement">What was measured, and at which state.</param>
/// <param name="Label">The name under which it is reported, such as <c>rhoL</c>.</param>
internal sealed record Observation(Measurement Measurement, string Label)
{
    /// <summary>The standard uncertainty in the unit of the value, if the data give one.</summary>
    public double? Uncertainty { get; init; }

    public TypedNumbers Typed { get; init; }

    /// <summary>In kg/mol, for units by mass. In a mixture it follows the composition of the row.</summary>
    public double? MolarMass { get; init; }

    public string? Source { get; init; }

    public string? File { get; init; }

    public int Line { get; init; }

    public int Column { get; init; } = 1;

    /// <summary>The source or, failing that, the name of the file without its folder.</summary>
    public string Origin => Source ?? Path.GetFileName(File) ?? "";

    public FluidProperty Property => Measurement.Property;

    public Conditions Conditions => Measurement.Conditions;

    public bool IsVaporPressure => Property == PropertyTable.Pressure && Conditions.FixedBy == FixedBy.Saturation;

    /// <summary>In K.</summary>
    public double Temperature => Measurement.Conditions.Temperature;

    /// <summary>The stated uncertainty, or else the usual one of such a measurement.</summary>
    public double StandardUncertainty => Uncertainty ?? UsualUncertainty.Of(Measurement);

    /// <summary>Why no fluid can have this state or this value; null if one may.</summary>
    public Diagnostic? FindImpossibility()
    {
        bool mustBePositive = Property.Symbol is "rho" or "v" or "w" or "cv" or "cp" or "cp0" or "viscosity" or "conductivity"
            || IsVaporPressure;
        return CurveFaults.CheckPositive("temperature", Temperature)
            ?? (Conditions.FixedBy == FixedBy.Pressure ? CurveFaults.CheckPositive("pressure", Conditions.Pressure ?? 0) : null)
            ?? (mustBePositive ? CurveFaults.CheckPositive(Property.Description, Measurement.Value) : null);
    }

    /// <summary>Points a diagnostic at the value.</summary>
    public Diagnostic Place(Diagnostic diagnostic) =>
        File is null ? diagnostic : diagnostic with { File = File, Line = Line, Column = Column };
}
