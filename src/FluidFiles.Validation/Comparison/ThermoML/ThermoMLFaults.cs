using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Comparing;

/// <summary>What can be wrong with a ThermoML file, and what is left of it.</summary>
internal static class ThermoMLFaults
{
    private static readonly DiagnosticKind Unreadable = new("FF8101", Severity.Error,
        "A file of measurements is XML, but is not well-formed, is not ThermoML, or has a document type declaration, which is never read.");

    private static readonly DiagnosticKind WhichCompound = new("FF8102", Severity.Error,
        "A ThermoML file has pure-fluid data of no compound that can be the fluid, or of several. Name the compound.");

    private static readonly DiagnosticKind Chosen = new("FF8103", Severity.Info,
        "This compound of a ThermoML file was taken to be the fluid. Most files identify it by a name and a formula alone, which "
        + "isomers share.");

    private static readonly DiagnosticKind Unused = new("FF8104", Severity.Info,
        "A data set of a ThermoML file was not used, for the reason given.");

    public static Diagnostic Malformed(string reason) => Unreadable.Create($"The XML cannot be read. {reason}");

    public static Diagnostic DocumentType() =>
        Unreadable.Create($"The file has a document type declaration, which ThermoML does not use. Remove the <!DOCTYPE ...>.");

    public static Diagnostic OtherXml(string root) =>
        Unreadable.Create($"The file is XML but not ThermoML: its root is {Wording.Quote(root)}, not 'DataReport'.");

    public static Diagnostic NoSingleCompound(string fluid, IReadOnlyList<ThermoMLCompound> likely, IReadOnlyList<ThermoMLCompound> all)
    {
        if (all.Count == 0)
        {
            return WhichCompound.Create($"The file has no data of a pure fluid.");
        }

        string problem = likely.Count == 0 ? "No compound of the file is" : "Several compounds of the file may be";
        return WhichCompound.Create($"{problem} {Wording.Quote(fluid)}. Choose one of {string.Join(", ", all)}.");
    }

    public static Diagnostic TakenAs(ThermoMLCompound compound, string fluid) =>
        Chosen.Create($"The data of {compound} are taken as those of {Wording.Quote(fluid)}.");

    public static Diagnostic UnusedSet(string property, int count, string reason) =>
        Unused.Create($"The data of {Wording.Quote(property)}, {count} in number, are not used: {reason}.");
}
