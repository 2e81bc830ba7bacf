using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.Physics;

/// <summary>What can be wrong with the values that a file states beside its equation.</summary>
internal static class StatedFaults
{
    public static readonly DiagnosticKind Critical = new("FF5201", Severity.Warning,
        "The stated critical point is not the equation's own. It may be left from an earlier equation, or a coefficient is wrong. "
        + "It is only a remark where the file states the reducing point and the equation is known to be intact.");

    public static readonly DiagnosticKind Saturated = new("FF5202", Severity.Warning,
        "A stated pressure or density at the triple point, or at the lowest temperature, is not the equation's at that temperature. "
        + "It is only a remark for a pressure that is off by less than a micropascal.");

    public static readonly DiagnosticKind Boiling = new("FF5203", Severity.Warning,
        "The stated normal boiling point is not where the equation boils at 101325 Pa.");

    public static readonly DiagnosticKind Acentric = new("FF5204", Severity.Warning,
        "The stated acentric factor does not follow from the equation's vapour pressure at 0.7 of the critical temperature.");

    public static readonly DiagnosticKind Stored = new("FF5205", Severity.Warning,
        "A stored enthalpy or entropy, or the pressure at the reducing point, is not the equation's. "
        + "The state was computed from an earlier equation or with another reference state, or a number was mistyped.");

    public static readonly DiagnosticKind Anchor = new("FF5206", Severity.Warning,
        "The equation misses the state `hs_anchor`, which was computed from it. Either has been edited since.");

    private static readonly DiagnosticKind Factor = new("FF5207", Severity.Warning,
        "A stated value is the equation's but for its sign or a power of ten, as when kPa is typed where Pa is meant.");

    private static readonly DiagnosticKind Twin = new("FF5208", Severity.Warning,
        "A constant is stated twice, as in an FLD file's header and its equation, and the two differ. Calculations use the equation's.");

    private static readonly DiagnosticKind Limit = new("FF5209", Severity.Warning,
        "A stated constant or limit cannot be right: it is not positive, or lies on the wrong side of another.");

    public static Diagnostic Missed(Claim claim, double computed)
    {
        string factor = Phrases.Factor(claim.Stated, computed);
        int digits = Phrases.DigitsToTell(claim.Stated, computed);
        string gap = claim.Scale is null
            ? Phrases.Percent((claim.Stated / computed) - 1)
            : Phrases.Value(Math.Abs(claim.Stated - computed), claim.Quantity, 2);
        (string stated, string own) =
            (Phrases.Value(claim.Stated, claim.Quantity, digits), Phrases.Value(computed, claim.Quantity, digits));
        return factor.Length > 0
            ? Factor.Say($"The {claim.Name} is stated as {stated}, but the equation gives {own}.{factor}")
            : claim.Kind.Say($"The {claim.Name} is stated as {stated}, but the equation gives {own} ({gap} apart).");
    }

    public static Diagnostic OutOfStep(string name, Quantity quantity, double here, double there, int? line)
    {
        int digits = Phrases.DigitsToTell(here, there);
        (string one, string other) = (Phrases.Value(here, quantity, digits), Phrases.Value(there, quantity, digits));
        return Twin.Say($"The {name} is {one} here, but {other} on line {line}.{Phrases.Factor(here, there)}");
    }

    public static Diagnostic NoBubbleCurve() =>
        Limit.Say($"The fluid is marked as pseudo-pure, but has no bubble and dew curves, so it has no saturation states.");

    public static Diagnostic Negative() => Limit.Say($"This value is negative, but must be above zero.");

    public static Diagnostic OutOfOrder(string name, double value, string side, string otherName, double other, Quantity quantity) =>
        Limit.Say($"The {name}, {Phrases.Value(value, quantity)}, is {side} the {otherName}, {Phrases.Value(other, quantity)}.");
}
