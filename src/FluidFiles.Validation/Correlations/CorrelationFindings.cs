using System.Diagnostics;
using FluidFiles.Diagnostics;
using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;
using static System.FormattableString;

namespace FluidFiles.Validation.Correlations;

/// <summary>What validation finds in the correlations other than ancillaries.</summary>
internal static class CorrelationFindings
{
    private static readonly DiagnosticKind Flaw = new("FF4550", Severity.Error,
        "A correlation's formula does not fit its property, lacks a part or has an impossible constant, so it cannot be evaluated.");

    private static readonly DiagnosticKind Sign = new("FF4551", Severity.Warning,
        "A correlation is negative, zero or not a number within its range. Look for a wrong sign or exponent.");

    private static readonly DiagnosticKind Size = new("FF4552", Severity.Warning,
        "A correlation gives a value, or has a constant, that no such fluid has. Look for a mistyped coefficient, exponent or unit.");

    private static readonly DiagnosticKind Monotonicity = new("FF4553", Severity.Warning,
        "The surface tension does not fall steadily with the temperature, or a melting or sublimation pressure turns back.");

    private static readonly DiagnosticKind End = new("FF4554", Severity.Warning,
        "The surface tension does not end at the critical point, or the melting or sublimation line does not meet the triple point.");

    private static readonly DiagnosticKind Continuity = new("FF4555", Severity.Warning,
        "Two pieces of a melting line do not meet. Check the reducing pressure of the second.");

    private static readonly DiagnosticKind Reference = new("FF4556", Severity.Info,
        "The recommended corresponding-states model was not checked, because its reference fluid was not found or cannot be used. "
        + "It is a warning where reference fluids refer to each other in a circle.");

    private static readonly DiagnosticKind Alternatives = new("FF4570", Severity.Warning,
        "Two models of one property in the file differ by more than published models do, so one of them is probably mistyped.");

    private static readonly DiagnosticKind Constant = new("FF4571", Severity.Warning,
        "A constant that a correlation repeats is not the equation's. It is mistyped, or belongs to an earlier equation.");

    private static readonly DiagnosticKind Slope = new("FF4572", Severity.Warning,
        "A melting or sublimation line is steeper or flatter than the equation of state allows. Check its coefficients and exponents.");

    private static readonly DiagnosticKind Typo = new("FF4573", Severity.Warning,
        "This number of a correlation seems mistyped: with the value in the message, it agrees with the equation's constant or with the "
        + "file's other model. Compare it with the publication.");

    public static Diagnostic NotEvaluable(Correlation model, string flaw) =>
        Flaw.Create($"The {model.Name()} cannot be evaluated: {flaw}.");

    public static Diagnostic NotPositive(Correlation model, double temperature) =>
        Sign.Create($"The {model.Name()} gives no positive value at {temperature:G5} K.");

    /// <summary>Names one state and counts the others, which tells a fit that fails in a corner from one that is wrong all over.</summary>
    /// <param name="model">The model.</param>
    /// <param name="sample">The state to name.</param>
    /// <param name="failed">The number of states that the fault accounts for.</param>
    /// <param name="tried">The number of all states.</param>
    /// <param name="place">A clause on where those states lie, led by its comma; or empty.</param>
    public static Diagnostic Implausible(Correlation model, SampledValue sample, int failed, int tried, string place)
    {
        (Expectation expected, double value) = sample;
        FormattableString extent = $"It is implausible at {failed} of the {tried} states that were tried{place}.";
        if (double.IsInfinity(sample.Excess))
        {
            return Sign.Create($"The {model.Name()} gives no positive value {State(expected)}. {extent}");
        }

        string given = $"The {model.Name()} gives {Amount(model, value)} {State(expected)}";
        string bound = value < expected.Low ? $"at least {Amount(model, expected.Low)}" : $"at most {Amount(model, expected.High)}";
        if (expected.Estimate is not { } estimate)
        {
            return Size.Create($"{given}, where a sound model gives {bound}. {extent}");
        }

        string estimated = $"The estimate from {expected.Source} is {Amount(model, estimate)}";
        return Size.Create($"{given}. {estimated}, and a sound model gives {bound}. {extent}");
    }

    public static Diagnostic UnusualConstant(string name, double value, double low, double high, Quantity quantity)
    {
        string usual = $"{NumberWording.Value(low, quantity, 2)} to {NumberWording.Value(high, quantity, 2)}";
        return Size.Create($"The {name} comes to {NumberWording.Value(value, quantity, 4)}, where such a fluid has {usual}.");
    }

    /// <summary>The values of <paramref name="worst"/> are those of <paramref name="other"/> first.</summary>
    public static Diagnostic Disagreement(Correlation model, Correlation other, string otherPlace, ComparedValues worst)
    {
        string given = $"The {model.Name()} gives {Amount(model, worst.OtherValue)} {State(worst.State)}";
        return Alternatives.Create($"{given}, but the {other.Name()} {otherPlace} gives {Amount(model, worst.Value)}.");
    }

    public static Diagnostic OtherConstant(Correlation model, string name, double value, double expected, Quantity quantity)
    {
        string given = NumberWording.Value(value, quantity, 6);
        string own = NumberWording.Value(expected, quantity, 6);
        string hint = NumberWording.FactorHint(value, expected);
        return Constant.Create($"The {model.Name()} takes {given} for the {name}, but the equation has {own}.{hint}");
    }

    public static Diagnostic MistypedConstant(Correlation model, TokenRepair repair, string name) =>
        Mistyped(repair, $"the {model.Name()} has the equation's {name}");

    public static Diagnostic MistypedCoefficient(TokenRepair repair, Correlation other) =>
        Mistyped(repair, $"its model agrees with the {other.Name()}");

    public static Diagnostic NotMonotonic(Correlation model, double from, double to) =>
        Monotonicity.Create($"The {model.Name()} runs the wrong way between {from:G5} and {to:G5} K.");

    public static Diagnostic OtherCriticalPoint(Correlation model, double own, double critical) =>
        End.Create($"The {model.Name()} vanishes at {own:G6} K, but the critical point is at {critical:G6} K.");

    public static Diagnostic MeltingMissesTriplePoint(
        Correlation model, double start, double pressure, double triple, double triplePressure)
    {
        string point = triplePressure > 0 ? Invariant($"{triple:G6} K and {Pressure(triplePressure)}") : Invariant($"{triple:G6} K");
        return End.Create($"The {model.Name()} starts at {start:G6} K and {Pressure(pressure)}, and misses the triple point at {point}.");
    }

    public static Diagnostic SublimationMissesTriplePoint(Correlation model, double triple, double pressure, double triplePressure)
    {
        string given = double.IsFinite(pressure) ? Pressure(pressure) : "no pressure";
        return End.Create($"The {model.Name()} gives {given} at {triple:G6} K, but the triple point there has {Pressure(triplePressure)}.");
    }

    public static Diagnostic MeltingSlope(Correlation model, double slope, double least, double greatest)
    {
        string usual = $"{Pressure(least)}/K to {Pressure(greatest)}/K";
        return Slope.Create($"The {model.Name()} starts with a slope of {Pressure(slope)}/K, where such a fluid has {usual}.");
    }

    public static Diagnostic MeltingPressure(Correlation model, double temperature, double pressure, double estimate)
    {
        string expected = $"the liquid should freeze at about {Pressure(estimate)}, where it has the residual entropy of the triple point";
        return Slope.Create($"The {model.Name()} gives {Pressure(pressure)} at {temperature:G4} K, but {expected}.");
    }

    public static Diagnostic SublimationSlope(Correlation model, double temperature, double enthalpy, double vaporization)
    {
        string expected = Invariant($"It should be somewhat above the enthalpy of vaporization, {vaporization / 1000:G3} kJ/mol.");
        return Slope.Create(
            $"The slope of the {model.Name()} at {temperature:G4} K means an enthalpy of {enthalpy / 1000:G3} kJ/mol. {expected}");
    }

    public static Diagnostic Jump(Correlation model, double temperature, double before, double after) =>
        Continuity.Create($"The {model.Name()} jumps from {Pressure(before, 4)} to {Pressure(after, 4)} at {temperature:G6} K.");

    public static Diagnostic NoReferenceFluid(Diagnostic cause, bool isCircular) =>
        Reference.Create($"{cause.Message}") with { Severity = isCircular ? Severity.Warning : Severity.Info };

    private static Diagnostic Mistyped(TokenRepair repair, string effect)
    {
        (CandidateToken candidate, NumberToken meant) = repair.Changes[0];
        Diagnostic finding = Typo.Create($"{candidate.Token} seems to have {repair.Kind.Name}: with {meant}, {effect}.");
        return finding with { Subject = candidate.Path, SuggestedRepairs = [.. repair.Edits] };
    }

    private static string State(Expectation state) => state switch
    {
        { Density: null } => Invariant($"at {state.Temperature:G4} K"),
        { Density: 0 } => Invariant($"for the dilute gas at {state.Temperature:G4} K"),
        { Density: { } density } => Invariant($"at {state.Temperature:G4} K and {Number(density, 4)} mol/m³"),
    };

    // In the units of published tables.
    private static string Amount(Correlation model, double value) => model.Property switch
    {
        CorrelatedProperty.Viscosity => $"{Number(1e6 * value)} µPa s",
        CorrelatedProperty.ThermalConductivity => $"{Number(1e3 * value)} mW/(m K)",
        CorrelatedProperty.SurfaceTension => $"{Number(1e3 * value)} mN/m",
        CorrelatedProperty.DielectricConstant => Number(value),
        _ => throw new UnreachableException($"{model.Property} is not sampled."),
    };

    private static string Pressure(double value, int digits = 3) =>
        Math.Abs(value) < 1e5 ? $"{Number(value, digits)} Pa" : $"{Number(value / 1e6, digits)} MPa";

    private static string Number(double value, int digits = 3) => NumberWording.Value(value, Quantity.None, digits);
}
