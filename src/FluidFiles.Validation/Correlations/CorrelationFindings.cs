using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Correlations;

/// <summary>What validation finds in the correlations other than ancillaries.</summary>
internal static class CorrelationFindings
{
    private static readonly DiagnosticKind Flaw = new("FF4550", Severity.Error,
        "A correlation's formula does not fit its property, lacks a part or has an impossible constant, so it cannot be evaluated.");

    private static readonly DiagnosticKind Sign = new("FF4551", Severity.Warning,
        "A correlation is negative, zero or not a number within its range. Look for a wrong sign or exponent.");

    private static readonly DiagnosticKind Size = new("FF4552", Severity.Warning,
        "A correlation gives a value that no such fluid has. Look for a wrong unit or power of ten.");

    private static readonly DiagnosticKind Monotonicity = new("FF4553", Severity.Warning,
        "The surface tension does not fall steadily with the temperature, or a melting or sublimation pressure turns back.");

    private static readonly DiagnosticKind End = new("FF4554", Severity.Warning,
        "The surface tension does not end at the critical point, or the melting or sublimation line does not meet the triple point.");

    private static readonly DiagnosticKind Continuity = new("FF4555", Severity.Warning,
        "Two pieces of a melting line do not meet. Check the reducing pressure of the second.");

    private static readonly DiagnosticKind Reference = new("FF4556", Severity.Info,
        "The recommended corresponding-states model was not checked, because its reference fluid was not found or cannot be used. "
        + "It is a warning where reference fluids refer to each other in a circle.");

    public static Diagnostic NotEvaluable(Correlation model, string flaw) =>
        Flaw.Create($"The {model.Name()} cannot be evaluated: {flaw}.");

    public static Diagnostic NotPositive(Correlation model, double temperature, double? density) =>
        Sign.Create($"The {model.Name()} gives no positive value at {State(temperature, density)}.");

    public static Diagnostic Implausible(Correlation model, double value, double temperature, double? density, double bound)
    {
        string limit = value < bound ? "at least" : "at most";
        return Size.Create($"The {model.Name()} gives {value:G3} (SI) at {State(temperature, density)}; {limit} {bound:G2} is expected.");
    }

    public static Diagnostic NoMolecularLength(Correlation model, double length) =>
        Size.Create(
            $"This gives the critical enhancement of the {model.Name()} a length of {length:G4} m, where about 1e-10 to 1e-9 is usual.");

    public static Diagnostic NotMonotonic(Correlation model, double from, double to) =>
        Monotonicity.Create($"The {model.Name()} runs the wrong way between {from:G5} and {to:G5} K.");

    public static Diagnostic OtherCriticalPoint(Correlation model, double own, double critical) =>
        End.Create($"The {model.Name()} vanishes at {own:G6} K, but the critical point is at {critical:G6} K.");

    public static Diagnostic MeltingMissesTriplePoint(Correlation model, double melting, double triple) => End.Create(
        $"The {model.Name()} heads for {melting:G4} K at the triple-point pressure, but the triple point is stated at {triple:G6} K.");

    public static Diagnostic SublimationMissesTriplePoint(Correlation model, double pressure, double triple) =>
        End.Create($"The {model.Name()} gives {pressure:G5} Pa at the triple point, whose pressure is stated as {triple:G6} Pa.");

    public static Diagnostic Jump(Correlation model, double temperature, double before, double after) =>
        Continuity.Create($"The {model.Name()} jumps from {before:G5} to {after:G5} Pa at {temperature:G6} K.");

    public static Diagnostic NoReferenceFluid(Diagnostic cause, bool isCircular) =>
        Reference.Create($"{cause.Message}") with { Severity = isCircular ? Severity.Warning : Severity.Info };

    private static string State(double temperature, double? density) => density is null
        ? string.Create(CultureInfo.InvariantCulture, $"{temperature:G5} K")
        : string.Create(CultureInfo.InvariantCulture, $"{temperature:G5} K and {density:G5} mol/m³");
}
