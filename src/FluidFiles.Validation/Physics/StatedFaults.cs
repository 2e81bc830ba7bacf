using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>What can be wrong with the values that a file gives beside its equation.</summary>
internal static class StatedFaults
{
    public static readonly DiagnosticKind Critical = new("FF5201", Severity.Warning,
        "The file's critical point is not the equation's own. It may be left from an earlier equation, or a coefficient is wrong. "
        + "It is only a remark where the file gives the reducing point in its place, and the equation is known to be intact.");

    public static readonly DiagnosticKind Saturated = new("FF5202", Severity.Warning,
        "The file's pressure or density at the triple point, or at the lowest temperature, is not the equation's at that temperature. "
        + "It is only a remark for a pressure that is off by less than a micropascal.");

    public static readonly DiagnosticKind Boiling = new("FF5203", Severity.Warning,
        "The file's normal boiling point is not where the equation boils at 101325 Pa.");

    public static readonly DiagnosticKind Acentric = new("FF5204", Severity.Warning,
        "The file's acentric factor does not follow from the equation's vapour pressure at 0.7 of the critical temperature.");

    public static readonly DiagnosticKind Stored = new("FF5205", Severity.Warning,
        "A stored enthalpy or entropy, or the pressure at the reducing point, is not the equation's. "
        + "The state was computed from an earlier equation or with another reference state, or a number was mistyped.");

    public static readonly DiagnosticKind Anchor = new("FF5206", Severity.Warning,
        "The equation misses the state `hs_anchor`, which was computed from it. Either has been edited since.");

    private static readonly DiagnosticKind Factor = new("FF5207", Severity.Warning,
        "A value differs from the equation's only in its sign or a power of ten, as when kPa is typed where Pa is meant.");

    private static readonly DiagnosticKind Repeated = new("FF5208", Severity.Warning,
        "A constant is given twice, as in an FLD file's header and its equation, and the two differ. Calculations use the equation's.");

    private static readonly DiagnosticKind ImpossibleLimit = new("FF5209", Severity.Warning,
        "A constant or limit cannot be right: it is not positive, or lies on the wrong side of another.");

    private static readonly DiagnosticKind TwoGasConstants = new("FF5816", Severity.Info,
        "An FLD file's heat-capacity block has another value of the gas constant than its equation, so cp0/R is scaled by their ratio. "
        + "Published files have this too. If you changed one of the two, change the other.");

    public static Diagnostic OtherGasConstant(double own, double multiplier, string otherPlace) => TwoGasConstants.Create(
        $"The gas constant is {own} here, but {multiplier} in the ideal gas {otherPlace}, so cp0/R is scaled by {multiplier / own:F8}.");

    public static Diagnostic Missed(StatedNumber number, double computed)
    {
        int digits = NumberWording.DigitsToDistinguish(number.Value, computed);
        string stated = NumberWording.Value(number.Value, number.Quantity, digits);
        string own = NumberWording.Value(computed, number.Quantity, digits);
        string hint = NumberWording.FactorHint(number.Value, computed);
        if (hint.Length > 0)
        {
            return Factor.Create($"The {number.Name} is stated as {stated}, but the equation gives {own}.{hint}");
        }

        string difference = number.Scale is null
            ? NumberWording.Apart(number.Value, computed)
            : $" ({NumberWording.Value(Math.Abs(number.Value - computed), number.Quantity, 2)} apart)";
        return number.Kind.Create($"The {number.Name} is stated as {stated}, but the equation gives {own}{difference}.");
    }

    public static Diagnostic Inconsistent(string name, Quantity quantity, double here, double there, string otherPlace)
    {
        int digits = NumberWording.DigitsToDistinguish(here, there);
        string one = NumberWording.Value(here, quantity, digits);
        string other = NumberWording.Value(there, quantity, digits);
        return Repeated.Create($"The {name} is {one} here, but {other} {otherPlace}.{NumberWording.FactorHint(here, there)}");
    }

    public static Diagnostic NoBubbleCurve() =>
        ImpossibleLimit.Create($"The fluid is marked as pseudo-pure, but has no bubble and dew curves, so it has no saturation states.");

    public static Diagnostic Negative() => ImpossibleLimit.Create($"This value is negative, but must be above zero.");

    public static Diagnostic Above(Limit limit, Limit other) =>
        ImpossibleLimit.Create($"The {Format(limit)}, is above the {Format(other)}.");

    public static Diagnostic Below(Limit limit, Limit other) =>
        ImpossibleLimit.Create($"The {Format(limit)}, is below the {Format(other)}.");

    public static Diagnostic FarBelow(Limit limit, Limit other) =>
        ImpossibleLimit.Create($"The {Format(limit)}, is far below the {Format(other)}.");

    private static string Format(Limit limit) => $"{limit.Name}, {NumberWording.Value(limit.Value, limit.Quantity)}";
}
