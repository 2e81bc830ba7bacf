using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Comparing;

/// <summary>Why measurements were not compared.</summary>
internal static class ComparisonFaults
{
    private static readonly DiagnosticKind Underdetermined = new("FF6101", Severity.Error,
        "A row of measurements does not say at which state it was taken, or says so in a way that is not understood.");

    private static readonly DiagnosticKind NotAvailable = new("FF6102", Severity.Warning,
        "The fluid's model does not give a property of the table, so its points have no deviation.");

    private static readonly DiagnosticKind OtherPhase = new("FF6103", Severity.Warning,
        "The equation has no state, not even a metastable one, in the phase in which a point was measured. The point has no deviation.");

    private static readonly DiagnosticKind NothingCompared = new("FF6104", Severity.Error,
        "No point of the table could be compared, or its units are by mass and the fluid has no molar mass.");

    private static readonly DiagnosticKind PointNote = new("FF6105", Severity.Info,
        "Points lie outside the range that the fluid's file states, or have a measured value of zero and so no relative deviation.");

    private static readonly DiagnosticKind Assumed = new("FF6106", Severity.Warning,
        "A row with T and p alone is taken as a vapour pressure, but the table has other columns. Check for an empty cell or a misspelt "
        + "header, or give such rows Q = 0.");

    private static readonly DiagnosticKind BadUncertainty = new("FF8105", Severity.Warning,
        "An uncertainty cannot be read, or its unit fits no measured value of its row. The point is taken to have none.");

    public static Diagnostic UnusedUncertainty(string reason) => BadUncertainty.Create($"The uncertainty is not used. {reason}");

    public static Diagnostic TakenAsVaporPressure() =>
        Assumed.Create($"This row, and any other with T and p alone, is taken as a vapour pressure. If that is meant, give it Q = 0.");

    public static Diagnostic NoState() =>
        Underdetermined.Create($"The row needs a pressure beside its measured value, or Q = 0 or 1 if it is saturated.");

    public static Diagnostic NoComposition() =>
        Underdetermined.Create($"The row needs mole fractions in the columns x1, x2 and so on, for all components but one.");

    public static Diagnostic NoSide(FluidProperty name) =>
        Underdetermined.Create($"The row is saturated, so {name.Symbol} needs Q = 0 for the liquid or Q = 1 for the vapour.");

    public static Diagnostic TwoPhase(double quality) =>
        Underdetermined.Create($"Q is {quality}, but must be 0 for the saturated liquid or 1 for the saturated vapour.");

    public static Diagnostic UnknownPhase(string text) =>
        Underdetermined.Create($"The phase {Wording.Quote(text)} is none of liquid, vapour, gas and supercritical.");

    public static Diagnostic NotGiven(string property, string reason) => NotAvailable.Create($"{property} is not compared. {reason}");

    public static Diagnostic NoRoot(Phase phase) => OtherPhase.Create(
        $"The point was measured in the {(phase == Phase.Liquid ? "liquid" : "vapour")}, but the equation has none at its T and p.");

    public static Diagnostic NoPoints() => NothingCompared.Create($"No point could be compared.");

    public static Diagnostic NoMolarMass() => NothingCompared.Create($"This value is by mass, but the fluid has no molar mass.");

    public static Diagnostic Extrapolated(int count) =>
        PointNote.Create($"{count} of the points {(count == 1 ? "lies" : "lie")} outside the range that the fluid's file states.");

    public static Diagnostic MeasuredZero() =>
        PointNote.Create($"A value of zero has no relative deviation, so it is left out of the statistics.");
}
