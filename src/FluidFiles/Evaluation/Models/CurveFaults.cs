using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Models;

/// <summary>Why a correlation of vapour pressure or density gives no value.</summary>
internal static class CurveFaults
{
    private const string FarOutside = "which is far outside its range";

    private static readonly DiagnosticKind NotAvailable = new("FF4051", Severity.Error,
        "The file has no correlation that gives this. A file without an equation of state answers only what its correlations hold.");

    private static readonly DiagnosticKind OutOfRange = new("FF4052", Severity.Error,
        "A correlation has no value here: above its critical point, off the one isobar that it describes, or far outside its range.");

    private static readonly DiagnosticKind InvalidInput = new("FF4053", Severity.Error,
        "A correlation was given a temperature or a pressure that is not a number above zero.");

    public static EvaluationException Missing(Fluid fluid, CorrelatedProperty property) =>
        new(NotAvailable.Create(
            $"{Wording.Quote(fluid.Identity.Name)} has no correlation of the {property.CurveNoun()}."));

    public static EvaluationException NotUnderstood(Correlation curve) => new(NotAvailable.Create(
        $"The correlation {Wording.Quote(curve.Code ?? curve.Kind)} of the {curve.Property.CurveNoun()} cannot be evaluated."));

    public static EvaluationException NoCompressibility(double isobar) => new(NotAvailable.Create(
        $"The liquid density is correlated at {isobar} Pa alone, so there is no compressibility."));

    public static EvaluationException OffIsobar(double pressure, double isobar) =>
        new(OutOfRange.Create($"The liquid density is correlated at {isobar} Pa alone, not at {pressure} Pa."));

    public static EvaluationException Supercritical(double temperature, double critical) =>
        new(OutOfRange.Create($"There is no saturation at {temperature} K: the curve ends at {critical} K."));

    public static EvaluationException NoValue(Correlation curve, double temperature) => new(OutOfRange.Create(
        $"The correlation of the {curve.Property.CurveNoun()} gives no possible value at {temperature} K, {FarOutside}."));

    public static EvaluationException NoTemperature(double pressure) =>
        new(OutOfRange.Create($"The correlation of the vapour pressure does not reach {pressure} Pa."));

    /// <summary>The error for an input that is not a number above zero; null for one that is.</summary>
    public static Diagnostic? CheckPositive(string what, double value) =>
        value is > 0 and < double.PositiveInfinity ? null : InvalidInput.Create($"The {what} is {value}, but must be a number above zero.");
}
