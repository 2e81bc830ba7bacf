using System.Diagnostics;
using FluidFiles.Diagnostics;

namespace FluidFiles.Evaluation;

/// <summary>Why a state that was computed is to be doubted.</summary>
internal static class EvaluationWarnings
{
    private static readonly DiagnosticKind Extrapolated = new("FF4010", Severity.Warning,
        "The state lies outside the range that the file states for its equation. It is computed by extrapolation.");

    private static readonly DiagnosticKind Frozen = new("FF4011", Severity.Warning,
        "The state lies beyond the melting line. The numbers are those of a supercooled fluid, not of the solid.");

    private static readonly DiagnosticKind Unstable = new("FF4012", Severity.Warning,
        "The equation gives a negative compressibility or heat capacity here, so no real fluid can be in this state.");

    private static readonly DiagnosticKind PhaseUnknown = new("FF4013", Severity.Warning,
        "The equation has no saturation curve, so a gas that it gives may be one that would condense.");

    public static Diagnostic? About(Evaluator source, in Point point)
    {
        ValidityRange range = source.Equation.Range;
        double t = point.Temperature;
        double p = point.Pressure;
        return source.Domain.ViolatedLimit(t, p, point.Density) switch
        {
            Limit.MinTemperature =>
                Extrapolated.Create($"T = {t:G7} K is below the equation's range, which starts at {range.MinTemperature} K."),
            Limit.MaxTemperature =>
                Extrapolated.Create($"T = {t:G7} K is above the equation's range, which ends at {range.MaxTemperature} K."),
            Limit.MaxPressure => Extrapolated.Create($"p = {p:G7} Pa is above the equation's range, which ends at {range.MaxPressure} Pa."),
            Limit.MaxDensity => Extrapolated.Create(
                $"rho = {point.Density:G7} mol/m3 is above the equation's range, which ends at {range.MaxDensity} mol/m3."),
            Limit.MeltingLine =>
                Frozen.Create($"At {t:G7} K and {p:G7} Pa the substance is solid; the numbers are those of the supercooled fluid."),
            Limit.None when point.Phase != Phase.TwoPhase && (point.IsUnstable || point.ReducedCv < 0) =>
                Unstable.Create($"The fluid is unstable at {t:G7} K and {point.Density:G7} mol/m3."),
            Limit.None when point.MayBeMetastable =>
                PhaseUnknown.Create($"The phase at {t:G7} K and {p:G7} Pa is not certain: {source.Diagram.WhyNoBoundary}."),
            Limit.None => null,
            Limit other => throw new UnreachableException($"There is no warning for the limit {other}."),
        };
    }
}
