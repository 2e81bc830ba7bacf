using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Physics;

/// <summary>What can be wrong with an equation, and with the curves that were fitted to it.</summary>
internal static class EquationFaults
{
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

    public static Diagnostic NoPhases(string cause, bool isMain) =>
        NoSaturation.Create($"Liquid and vapour cannot be told apart: {cause}.")
            with
        { Severity = isMain ? Severity.Error : Severity.Warning };

    public static Diagnostic CurveEnds(double end, double lowest) =>
        Unstable.Create($"The equation's saturation curve ends at {end:G5} K, but its range goes down to {lowest} K.");

    public static Diagnostic NoIdealLimit(double residual) =>
        Unstable.Create(
            $"At zero density the residual Helmholtz energy is {residual:G3} RT, not zero: the terms with d = 0 do not cancel.");

    public static Diagnostic NotStable(string symptom, double temperature, double density) =>
        Unstable.Create($"At {temperature:G5} K and {density:G5} mol/m3, within its stated range, the equation gives {symptom}.");

    public static Diagnostic AncillaryDeviates(string name, CurveDeviation fit) =>
        PoorAncillary.Create($"{Deviation(name, fit)}{NumberWording.FactorHint(fit.Value, fit.Expected)}");

    public static Diagnostic WrongForm(string name, CurveDeviation fit, string form, CurveDeviation better) =>
        Form.Create($"{Deviation(name, fit)} With {form} it is within {NumberWording.Percent(better.Relative)}.");

    public static Diagnostic StaleSuperancillary(double deviation, double temperature)
    {
        string gap = double.IsFinite(deviation) ? $"{NumberWording.Percent(deviation)} from the equation" : "no longer the equation's";
        return Stale.Create($"SUPERANCILLARY is {gap} at {temperature:G5} K, and CoolProp will go on using this old curve.");
    }

    public static Diagnostic DiscontinuousSuperancillary(string curve, int index, double jump) => Discontinuous.Create(
        $"SUPERANCILLARY.{curve}[{index}] misses its neighbour by {NumberWording.Percent(jump)}, and CoolProp will use it as it is.");

    private static FormattableString Deviation(string name, CurveDeviation fit)
    {
        string value = NumberWording.Value(fit.Value, fit.Quantity, 5);
        string expected = NumberWording.Value(fit.Expected, fit.Quantity, 5);
        string size = double.IsFinite(fit.Relative) ? $": a deviation of {NumberWording.Percent(fit.Relative)}" : "";
        return $"The ancillary for the {name} gives {value} at {fit.Temperature:G5} K, where the equation gives {expected}{size}.";
    }
}
