using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>Why a fit gave no result, and what a result leaves out or leaves in doubt.</summary>
internal static class FitFaults
{
    private static readonly DiagnosticKind BadStart = new("FF8001", Severity.Error,
        "The fluid from which a fit starts lacks a constant that the fit needs, or holds no model that gives what was measured.");

    private static readonly DiagnosticKind TooFewData = new("FF8002", Severity.Error,
        "The data are too few, or lack a kind of measurement, to determine what is fitted. Nothing is written.");

    private static readonly DiagnosticKind NoConvergence = new("FF8003", Severity.Error,
        "A fit did not settle, does not represent its data, or gave an unstable fluid. Nothing is written.");

    private static readonly DiagnosticKind BadPath = new("FF8004", Severity.Error,
        "A path that was given to vary or to fix names no number that can be fitted.");

    private static readonly DiagnosticKind Stray = new("FF8005", Severity.Warning,
        "A point lies so far from the fit and from its neighbours that it was set aside. Check it for a misprint.");

    private static readonly DiagnosticKind Bias = new("FF8006", Severity.Warning,
        "The points of one source lie to one side of those of the other sources, far beyond their uncertainty. They were set aside.");

    private static readonly DiagnosticKind Unused = new("FF8007", Severity.Warning,
        "Measurements were not fitted, because no model that varies gives their property.");

    private static readonly DiagnosticKind Doubt = new("FF8008", Severity.Warning,
        "A part of a fitted equation rests on few or no data, breaks a physical constraint, or misses its data by more than their "
        + "uncertainty.");

    private static readonly DiagnosticKind Note = new("FF8009", Severity.Info,
        "A fitted fluid lacks something that no data gave it, or that belonged to the equation from which the fit started.");

    private static readonly DiagnosticKind Approximation = new("FF8010", Severity.Warning,
        "Loss: the format cannot hold this equation, so a multiparameter equation was fitted to it, or that was tried in vain.");

    /// <param name="figures">The deviations, each in words.</param>
    /// <param name="liquidOrigin">Where the liquid comes from, if the source has none.</param>
    public static Diagnostic Approximated(IEnumerable<string> figures, string? liquidOrigin)
    {
        string liquid = liquidOrigin is null
            ? ""
            : $" The source has no liquid, so that range ends at the critical density, and the saturation curve rests on {liquidOrigin}.";
        return Approximation.Create(
            $"The equation was replaced by a fit. In its range that is off by {string.Join("; ", figures)}.{liquid}");
    }

    public static Diagnostic NotApproximated(string reason) => Approximation.Create($"No fit can stand in for the equation. {reason}");

    public static Diagnostic MissingConstants(IEnumerable<string> paths) =>
        BadStart.Create($"To make a new equation, the start must give a positive value of {string.Join(" and of ", paths)}.");

    public static Diagnostic ImpossibleStart(string reason) => BadStart.Create($"{reason}");

    public static Diagnostic NothingToFit() => BadStart.Create(
        $"No number that varies has any effect on the data. Name what is to vary, or start from constants alone for a new equation.");

    public static Diagnostic TooFewPoints(int points, int parameters) => TooFewData.Create(
        $"There are {points} usable points at different states for {parameters} parameters. Add data, or fix some of the parameters.");

    public static Diagnostic Missing(IEnumerable<string> kinds) =>
        TooFewData.Create($"The data do not determine an equation of state. They lack {string.Join(", and ", kinds)}.");

    public static Diagnostic Undetermined(IEnumerable<string> paths) =>
        TooFewData.Create(
            $"The data do not determine {string.Join(", ", paths)}. Add data over a wider range, or fix what they cannot tell.");

    public static Diagnostic NotSettled(int steps) =>
        NoConvergence.Create($"The fit was still moving after {steps} steps. Start nearer to the data, or vary fewer parameters.");

    public static Diagnostic NotRepresented(int missed, int count, string label) => NoConvergence.Create(
        $"The fit misses {missed} of the {count} points of {label} by far. Check their units, the molar mass and the critical point.");

    public static Diagnostic Unusable(string statement, double temperature) => NoConvergence.Create(
        $"The fit is unusable, since this fails at {temperature:G4} K: {statement}. Check the data's units and the stated constants.");

    public static Diagnostic NoSuchPath(string path, IEnumerable<string> known) =>
        BadPath.Create($"{Wording.Quote(path)} names no number that can be fitted.{Wording.Suggest(path, known)}");

    public static Diagnostic StrayPoint(string label, double percent) => double.IsFinite(percent)
        ? Stray.Create($"This {label} lies {Size(percent, 3)} % {Side(percent)} the fit, and was set aside. Is it misprinted?")
        : Stray.Create($"This {label} was set aside, since the fit has no such state.");

    public static Diagnostic MoreStrayPoints(int count) => Stray.Create($"{count} more points were set aside.");

    public static Diagnostic BiasedSource(string source, string label, int count, double percent)
    {
        string set = FormattableString.Invariant($"The {count} points of {label} from {Wording.Quote(source)}");
        return Bias.Create($"{set} lie {Size(percent, 2)} % {Side(percent)} the others, and were set aside.");
    }

    public static Diagnostic NotFitted(string label, int count) =>
        Unused.Create($"No model that varies gives {label}, so its points, {count} in number, were not fitted.");

    public static Diagnostic BrokenConstraint(string statement, double temperature) =>
        Doubt.Create($"A physical constraint fails at {temperature:G4} K: {statement}.");

    public static Diagnostic HeldNearStart(IEnumerable<string> kinds) =>
        Doubt.Create($"The data lack {string.Join(", and ", kinds)}. The fit was held near the start's values of those.");

    public static Diagnostic NoVaporData() =>
        Doubt.Create($"No density or speed of sound of the vapour was given, so the vapour is an estimate from corresponding states.");

    public static Diagnostic VagueIdealGas(double percent) =>
        Doubt.Create($"The data fix cp0 only to about {percent:G2} %, and the heat capacities are no better. Add values of cp0.");

    public static Diagnostic Scatter(string label, string source, double factor) =>
        Doubt.Create($"The points of {label} from {Wording.Quote(source)} lie up to about {factor} times their uncertainty from the fit.");

    public static Diagnostic NoIdealGas() => Note.Create(
        $"The data have no w, cv, cp or cp0, so the equation has no ideal gas. It gives pressures and densities, but no caloric property.");

    public static Diagnostic AncillariesDropped() =>
        Note.Create(
            $"The saturation curves of the start were left out, since they belong to another equation. Converting derives new ones.");

    public static bool IsDoubt(Diagnostic diagnostic) => diagnostic.Code == Doubt.Code;

    // A format such as G2 would spell 900 as 9E+02.
    private static double Size(double deviation, int digits) => Decimals.Round(Math.Abs(deviation), digits);

    private static string Side(double deviation) => deviation > 0 ? "above" : "below";
}
