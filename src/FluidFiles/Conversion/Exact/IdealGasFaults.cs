using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>What can go wrong in taking an ideal-gas part from another file.</summary>
internal static class IdealGasFaults
{
    private static readonly DiagnosticKind Unusable = new("FF3101", Severity.Error,
        "The file that was to supply the ideal-gas part has none, or is of another fluid.");

    private static readonly DiagnosticKind Doubtful = new("FF3102", Severity.Warning,
        "The ideal-gas part that was offered was not used, since none is missing, or it seems to be that of an isomer.");

    public static Diagnostic NoIdealGas(string supplier) => Unusable.Create($"{Wording.Quote(supplier)} has no ideal-gas part to supply.");

    public static Diagnostic OtherMolarMass(string supplier, double theirs, double ours) => Unusable.Create(
        $"{Wording.Quote(supplier)} is another fluid: its molar mass is {theirs * 1000:G7} g/mol, not {ours * 1000:G7}.");

    public static Diagnostic OtherCasNumber(string supplier, string theirs, string ours) => Doubtful.Create(
        $"{Wording.Quote(supplier)} may be an isomer: its CAS number is {Wording.Quote(theirs)}, not {Wording.Quote(ours)}.");

    public static Diagnostic NotNeeded(string supplier) =>
        Doubtful.Create($"The ideal-gas part of {Wording.Quote(supplier)} was not used, since no equation lacks one.");
}
