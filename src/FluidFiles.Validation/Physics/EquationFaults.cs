using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Physics;

/// <summary>What can be wrong with an equation, and with the curves that were fitted to it.</summary>
internal static class EquationFaults
{
    private const string NoTypoFound = "No one number could be singled out: look for a missing row, a wrong column or several typos.";

    private static readonly DiagnosticKind NoSaturation = new("FF5301", Severity.Error,
        "The equation has no critical point or no saturation curve, so a coefficient is wrong. "
        + "For an alternative equation it is a warning.");

    private static readonly DiagnosticKind Unstable = new("FF5302", Severity.Warning,
        "Within its range of validity the equation gives a fluid that cannot exist, or its saturation curve ends early. "
        + "A coefficient is wrong, or the range is too wide.");

    private static readonly DiagnosticKind PoorAncillary = new("FF5303", Severity.Warning,
        "An ancillary curve is far from the equation's saturation states. Other programs start their solvers from it; fit it again.");

    private static readonly DiagnosticKind Form = new("FF5304", Severity.Warning,
        "An ancillary curve is far from the equation as it is written, but fits in another functional form, which the message names.");

    private static readonly DiagnosticKind Stale = new("FF5305", Severity.Warning,
        "`SUPERANCILLARY` was computed from another equation than the file has now, and CoolProp trusts it over the equation. "
        + "Undo the edit, or delete the key.");

    private static readonly DiagnosticKind Discontinuous = new("FF5306", Severity.Warning,
        "One expansion in `SUPERANCILLARY` does not join its neighbours, so a number in it was edited. Restore it, or delete the key.");

    private static readonly DiagnosticKind FarFromFile = new("FF5810", Severity.Error,
        "The equation is far from most of what its own file says, and no typo was found that explains it. The values that it misses are "
        + "not listed one by one. Compare every row and column with the publication.");

    private static readonly DiagnosticKind StaleStates = new("FF5815", Severity.Warning,
        "The equation misses values that were computed from it. Either it was mistyped, or it was corrected and they are stale. "
        + "`convert --normalize` recomputes those of a CoolProp file.");

    private static readonly Remedy Recompute = new(RemedyOption.Normalize, "Converting with {0} then recomputes them.");

    /// <param name="missed">How many checks fail.</param>
    /// <param name="example">The failure of one of them.</param>
    public static Diagnostic Ruined(int missed, Diagnostic? example)
    {
        string evidence = example is null ? "" : $" {example.Message}";
        return FarFromFile.Create($"This equation cannot be the one that was meant: it fails {missed} checks.{evidence} {NoTypoFound}");
    }

    public static Diagnostic StaleValues(bool canNormalize) => WithCure(
        StaleStates.Create(
            $"The equation misses the states that were computed from it. Either it has a typo, or it was corrected and they are stale."),
        canNormalize);

    /// <summary>Adds to the diagnostic of a typo that the number may be right, and the values that it misses wrong.</summary>
    public static Diagnostic WithSecondReading(Diagnostic typo, bool canNormalize)
    {
        const string Reading = "But those checks use stored values that were computed from the equation. "
            + "So if this number is a correction, keep it: the stored values are then stale.";
        return WithCure(typo with { Message = $"{typo.Message} {Reading}" }, canNormalize);
    }

    public static Diagnostic NoPhases(string cause, bool isMain) =>
        NoSaturation.Create($"The equation gives no saturation states: {cause}. {NoTypoFound}") with
        {
            Severity = isMain ? Severity.Error : Severity.Warning,
        };

    public static Diagnostic CurveEnds(double end, double lowest) =>
        Unstable.Create($"The equation's saturation curve ends at {end:G5} K, but its range goes down to {lowest} K.");

    public static Diagnostic NoIdealLimit(double residual) =>
        Unstable.Create(
            $"At zero density the residual Helmholtz energy is {residual:G3} RT, not zero: the terms with d = 0 do not cancel.");

    public static Diagnostic NotStable(string symptom, double temperature, double density) =>
        Unstable.Create($"At {temperature:G5} K and {density:G5} mol/m3, within its stated range, the equation gives {symptom}.");

    public static Diagnostic AncillaryDeviates(string name, CurveDeviation fit) => PoorAncillary.Create(Deviation(name, fit));

    public static Diagnostic AncillaryIsWrong(string name, CurveDeviation fit)
    {
        string hint = NumberWording.FactorHint(fit.Value, fit.Expected);
        string cause = hint.Length > 0 ? hint : " That is more than a poor fit explains: check all its numbers.";
        return PoorAncillary.Create($"{Deviation(name, fit)}{cause}");
    }

    public static Diagnostic WrongForm(string name, CurveDeviation fit, string form, CurveDeviation better) =>
        Form.Create($"{Deviation(name, fit)} With {form} it is within {NumberWording.Percent(better.Relative)}.");

    public static Diagnostic StaleSuperancillary(double deviation, double temperature)
    {
        string gap = NumberWording.Gap(1 + deviation, 1) is { } size ? $"differs by {size} from the equation's" : "is not the equation's";
        return Stale.Create(
            $"The vapour density of SUPERANCILLARY {gap} at {temperature:G5} K, and CoolProp will go on using this old curve.");
    }

    public static Diagnostic DiscontinuousSuperancillary(string curve, int index, double jump) => Discontinuous.Create(
        $"SUPERANCILLARY.{curve}[{index}] misses its neighbour by {NumberWording.Percent(jump)}, and CoolProp will use it as it is.");

    private static Diagnostic WithCure(Diagnostic fault, bool canNormalize) => canNormalize ? fault.WithRemedy(Recompute) : fault;

    private static FormattableString Deviation(string name, CurveDeviation fit)
    {
        string value = NumberWording.Value(fit.Value, fit.Quantity, 5);
        string expected = NumberWording.Value(fit.Expected, fit.Quantity, 5);
        string size = NumberWording.Apart(fit.Value, fit.Expected);
        return $"The ancillary for the {name} gives {value} at {fit.Temperature:G5} K, where the equation gives {expected}{size}.";
    }
}
