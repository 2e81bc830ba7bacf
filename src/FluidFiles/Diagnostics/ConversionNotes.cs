namespace FluidFiles.Diagnostics;

/// <summary>The entries of a conversion's report. Every warning among them is a loss.</summary>
/// <remarks>A <c>subject</c> is the path of the field concerned, which places the entry in the file that was converted.</remarks>
internal static class ConversionNotes
{
    private static readonly DiagnosticKind Refusal = new("FF3001", Severity.Error,
        "The main equation cannot be expressed in the target format to rounding error, or lacks something that the target requires.");

    private static readonly DiagnosticKind Loss = new("FF3002", Severity.Warning,
        "Loss: the target format has no place for this, so it was left out.");

    private static readonly DiagnosticKind Difference = new("FF3003", Severity.Warning,
        "Loss: this was written, but the target program is known to evaluate it differently, or its layout could not be checked.");

    private static readonly DiagnosticKind Derivation = new("FF3004", Severity.Info,
        "The target requires a value that the source lacks, so it was computed from the equation.");

    private static readonly DiagnosticKind Restatement = new("FF3005", Severity.Info,
        "This was written in another form that gives the same numbers.");

    private static readonly DiagnosticKind Staleness = new("FF3006", Severity.Warning,
        "Loss: data computed from an equation was dropped, or no longer holds, because the equation was edited.");

    private static readonly DiagnosticKind Strictness = new("FF3007", Severity.Error,
        "Nothing was written, because the conversion is strict and there is a loss.");

    private static readonly DiagnosticKind Omission = new("FF3010", Severity.Info,
        "This was left out, but says nothing that the output lacks: it follows from the equation, or is only layout.");

    private static readonly DiagnosticKind Limitation = new("FF3011", Severity.Info,
        "Nothing is lost, but a program or a version that the message names cannot use the output, or needs more than was asked for.");

    public static Diagnostic Limited(string subject, FormattableString message) => Limitation.Create(message) with { Subject = subject };

    public static Diagnostic Omitted(string subject, FormattableString message) => Omission.Create(message) with { Subject = subject };

    public static Diagnostic Refused(string subject, FormattableString message) => Refusal.Create(message) with { Subject = subject };

    public static Diagnostic Lost(string subject, FormattableString message) => Loss.Create(message) with { Subject = subject };

    public static Diagnostic Differs(string subject, FormattableString message) => Difference.Create(message) with { Subject = subject };

    public static Diagnostic Derived(string subject, FormattableString message) => Derivation.Create(message) with { Subject = subject };

    public static Diagnostic Restated(string subject, FormattableString message) => Restatement.Create(message) with { Subject = subject };

    public static Diagnostic Stale(string subject, FormattableString message) => Staleness.Create(message) with { Subject = subject };

    /// <summary>The reason for refusing a kind that a format's conversion does not list, as a clause.</summary>
    public static string NoCounterpart(string what, string? kind) => $"the format has no counterpart of {what} of the kind '{kind}'";

    public static Diagnostic StrictAndLossy(int losses) =>
        Strictness.Create($"Nothing was written: the conversion is strict, and has {losses} {(losses == 1 ? "loss" : "losses")}.");
}
