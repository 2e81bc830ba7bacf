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

    private static readonly DiagnosticKind MeltingInDoubt = new("FF4020", Severity.Warning,
        "The file's melting line misses the triple point by so much that it cannot tell whether this state is fluid or solid.");

    private static readonly DiagnosticKind GapAtTop = new("FF4021", Severity.Warning,
        "Next to a pseudo-pure fluid's critical point, its fitted bubble and dew curves leave a gap between its two-phase and its "
        + "single-phase states. A state in the gap is that of the equation alone, and other pairs of inputs may not lead back to it.");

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
            Limit.MeltingLine or Limit.None when source.Domain.IsMeltingInDoubt(t, p) => DoubtMelting(t, p, source.Domain),
            Limit.MeltingLine =>
                Frozen.Create($"At {t:G7} K and {p:G7} Pa the substance is solid; the numbers are those of the supercooled fluid."),
            Limit.None when point.Phase != Phase.TwoPhase && (point.IsUnstable || point.ReducedCv < 0) =>
                Unstable.Create($"The fluid is unstable at {t:G7} K and {point.Density:G7} mol/m3."),
            Limit.None when point.MayBeMetastable =>
                PhaseUnknown.Create($"The phase at {t:G7} K and {p:G7} Pa is not certain: {source.Diagram.WhyNoBoundary}."),
            Limit.None when point.IsInGapAtTop => GapAtTop.Create(
                $"The state at {t:G7} K and {p:G7} Pa is uncertain: so near the critical point, the blend's curves and equation disagree."),
            Limit.None when point.Phase == Phase.Vapor && !source.Surface.Model.DescribesLiquid
                && source.Diagram.Condensation?.At(t) is { } limit && p > limit => WouldCondense(t, p, limit),
            Limit.None => null,
            Limit other => throw new UnreachableException($"There is no warning for the limit {other}."),
        };
    }

    private static Diagnostic DoubtMelting(double temperature, double pressure, Domain domain)
    {
        double megapascals = Math.Abs(domain.MeltingPressureError) / 1e6;
        FormattableString cause = $"the file's melting line cannot be trusted, as it misses the triple point by {megapascals:G3} MPa";
        return MeltingInDoubt.Create($"At {temperature:G7} K and {pressure:G7} Pa the substance may be solid or fluid: {cause}.");
    }

    private static Diagnostic WouldCondense(double temperature, double pressure, double vaporPressure)
    {
        FormattableString cause = $"At {temperature:G7} K the fluid condenses at about {vaporPressure / 1e6:G2} MPa";
        return PhaseUnknown.Create(
            $"{cause}, so at {pressure / 1e6:G4} MPa it is probably liquid. This equation gives only the vapour.");
    }
}
