using FluidFiles.Diagnostics;

namespace FluidFiles.Formats;

/// <summary>What reading finds in a mixture file, beyond the faults of numbers and of JSON that fluid files can have too.</summary>
internal static class MixtureFaults
{
    private static readonly DiagnosticKind MixtureForFluid = new("FF7001", Severity.Error,
        "The file holds pairs, departure functions or blends, where a pure fluid is expected.");

    private static readonly DiagnosticKind NoMixture = new("FF7002", Severity.Error,
        "The file is a pure fluid's, or is in no known format, where a mixture file is expected.");

    private static readonly DiagnosticKind Layout = new("FF7003", Severity.Error,
        "A line of an HMX.BNC or a .MIX file is not what the layout calls for there, so pairs or components would be missed or mixed up.");

    private static readonly DiagnosticKind Width = new("FF7004", Severity.Warning,
        "A pair's row in an HMX.BNC has neither 6 nor 12 numbers. If one was lost or added, those after it are in the wrong columns.");

    private static readonly DiagnosticKind NotUnderstood = new("FF7005", Severity.Warning,
        "A pair's row, a departure function or the end of a .MIX file is not understood. It is kept, and cannot be evaluated.");

    private static readonly DiagnosticKind Ignored = new("FF7006", Severity.Warning,
        "A number of a mixture file stands where its model has no use for one, and is ignored.");

    private static readonly DiagnosticKind Incomplete = new("FF7007", Severity.Error,
        "A pair or a blend does not say which fluids it is of, or a count in a blend or a departure function does not fit its lists.");

    public static bool SaysMixtureFile(Diagnostic diagnostic) => diagnostic.Code == MixtureForFluid.Code;

    public static Diagnostic IsMixtureFile(string description) =>
        MixtureForFluid.Create($"This is {description}, and not a pure fluid's file.");

    public static Diagnostic IsFluidFile() => NoMixture.Create($"This is a pure fluid's file, and not a mixture file.");

    public static Diagnostic NotAMixtureFile() =>
        NoMixture.Create($"This is not a mixture file: no HMX.BNC, no .MIX file, none of CoolProp's three, and no native one.");

    public static Diagnostic Expected(string what, ReadOnlySpan<char> found) =>
        Layout.Create($"Expected {what}, but found {Wording.Quote(found)}.");

    public static Diagnostic NoPairList() => Layout.Create($"The file has no #BNC line, which opens the list of pairs.");

    public static Diagnostic SecondPairList() => Layout.Create($"The file has a list of pairs already. Join the two.");

    public static Diagnostic AfterBlankLine(int blankLine) =>
        Layout.Create($"The blank line {blankLine} ends the list of pairs, so this line and those after it would be missed. Delete it.");

    public static Diagnostic NoSeparator() => Layout.Create($"A line with '!' is missing between this pair and the one before.");

    public static Diagnostic RowOutsidePair() =>
        Layout.Create($"This row belongs to no pair: a line with '!' ends a pair, and the next begins with its two identifiers.");

    public static Diagnostic OddVersion(double version) =>
        NotUnderstood.Create($"Only the versions 3 to 5 of HMX.BNC are known. This one, {version}, is read as the nearest of them.");

    public static Diagnostic OddWidth(string code, int count) =>
        Width.Create($"The {Wording.Quote(code)} row has {count} numbers, where 6 or 12 are usual. Check that none was lost or added.");

    public static Diagnostic UnknownRow(string code) =>
        NotUnderstood.Create($"The form of the {Wording.Quote(code)} row is not known, so the pair cannot be evaluated.");

    public static Diagnostic UnknownFunction(string name, string why) =>
        NotUnderstood.Create($"The departure function {Wording.Quote(name)} is kept as text, and cannot be evaluated: {why}.");

    public static Diagnostic TextAfterBlend() =>
        NotUnderstood.Create($"The file does not end with a single 0. This may be mixing parameters; it is kept, but not used.");

    public static Diagnostic IgnoredNumber(string why) => Ignored.Create($"This number is ignored: {why}.");

    public static Diagnostic NoIdentifier() => Incomplete.Create($"This fluid has no name, CAS number or hash.");

    public static Diagnostic NoComponents() => Incomplete.Create($"The blend has no components.");

    /// <summary>Null if the blend has components, and a fraction for each.</summary>
    public static Diagnostic? OfCounts(Blend blend)
    {
        if (blend.Components.Count != blend.Fractions.Count)
        {
            return Incomplete.Create($"The blend has {blend.Components.Count} components, but {blend.Fractions.Count} fractions.");
        }

        return blend.Components.Count == 0 ? NoComponents() : null;
    }

    public static Diagnostic BadPowerCount(double count, int rows) =>
        Incomplete.Create($"Npower is {count}, but must be a whole number from 0 to the {rows} rows that the function has.");
}
