using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.Native;

/// <summary>What can be wrong with a native file, beyond its JSON.</summary>
internal static class NativeFaults
{
    private static readonly DiagnosticKind Version = new("FF2501", Severity.Error,
        "The native file is of a format version that this release does not read. If it is a newer one, update FluidFiles.");

    private static readonly DiagnosticKind Unknown = new("FF2502", Severity.Error,
        "A key is not part of the native format at this place. Correct it, or start it with `//` to make it a remark.");

    private static readonly DiagnosticKind MassUnit = new("FF2503", Severity.Error,
        "A value is in a unit by mass, but no molar mass is known there. Give `molarMass` under `stated`.");

    private static readonly DiagnosticKind Invalid = new("FF2504", Severity.Error,
        "A model lacks its coefficients, has one that its formula cannot take, or is listed for a property that it does not give.");

    private static readonly DiagnosticKind Doubtful = new("FF2505", Severity.Warning,
        "A value is doubtful: the `g` of a term that has no exponential, or a square well outside the span that SAFT-VR was fitted for.");

    private static readonly DiagnosticKind MissingKind = new("FF2506", Severity.Error,
        "An equation, a term, a correlation or a reference state in a native file does not say of which `kind` it is.");

    public static Diagnostic NewerVersion(double version) => Version.Create(
        $"The file is in version {version} of the native format, newer than this release's {NativeKeys.Version}. Update FluidFiles.");

    public static Diagnostic NoSuchVersion(double version) =>
        Version.Create($"The native format has no version {version}; write \"{NativeKeys.Format}\": {NativeKeys.Version}.");

    public static Diagnostic UnknownKey(JsonSyntax member, string? meant, IEnumerable<string> known) => meant is not null
        ? Unknown.Create($"The key {Wording.Quote(member.Path)} is not known. Did you mean '{meant}'?")
        : Unknown.Create($"The key {Wording.Quote(member.Path)} is not known. The keys here are {string.Join(", ", known)}.");

    public static Diagnostic NoKind(JsonSyntax record, IEnumerable<string> kinds) =>
        MissingKind.Create($"{Wording.Quote(record.Path)} needs a \"{NativeKeys.Kind}\": one of {string.Join(", ", kinds)}.");

    public static Diagnostic NoMolarMass(JsonSyntax value) =>
        MassUnit.Create($"{Wording.Quote(value.Path)} is in a unit by mass, which needs \"molarMass\" under the fluid's \"stated\".");

    public static Diagnostic Empty(string path) => Invalid.Create($"{Wording.Quote(path)} is missing or empty.");

    public static Diagnostic WrongProperty(string kind, IEnumerable<CorrelatedProperty> possible) =>
        Invalid.Create(
            $"A correlation of the kind '{kind}' gives {string.Join(" or ", possible.Select(each => NativeKeys.NameOf(each)))}.");

    public static Diagnostic NeedsIsobar() => Invalid.Create($"A polynomial of liquidDensity needs the pressure \"p\" at which it holds.");

    public static Diagnostic SurplusIsobar() =>
        Invalid.Create($"A saturated density takes no \"p\". For an isobar, the property is liquidDensity.");

    public static Diagnostic UnusedFactor() => Doubtful.Create($"\"g\" has no effect: without \"l\", the term has no exponential.");

    public static Diagnostic WellOutsideFit(double range, double lowest, double highest) =>
        Doubtful.Create($"The range of the well is {range}, but SAFT-VR's effective packing fraction holds from {lowest} to {highest}.");
}
