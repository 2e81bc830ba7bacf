using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Coverage;

/// <summary>The diagnostics that say how far a part of a file was checked.</summary>
internal static class CoverageNotes
{
    private static readonly DiagnosticKind Checked = new("FF5801", Severity.Info,
        "This part of the file was held against the values that the message names. The file's own values show an edit, but only check "
        + "values show a fault that the part had when those were computed from it.");

    private static readonly DiagnosticKind OnlyPlausibility = new("FF5802", Severity.Info,
        "This part of the file was held only against bounds or estimates, so a mistyped digit in it goes unnoticed. "
        + "The message says what would check it.");

    private static readonly DiagnosticKind NotChecked = new("FF5803", Severity.Info,
        "Nothing could check this part of the file, so any fault in it goes unnoticed. The message says what would check it.");

    public static Diagnostic Describe(string part, Evidence evidence, IReadOnlyList<string> against, string need) => evidence switch
    {
        Evidence.None => NotChecked.Create($"The {part} could not be checked. Checking it takes {need}."),
        Evidence.Plausibility => OnlyPlausibility.Create(
            $"The {part} could not be checked, except for plausibility against {Listed(against)}. Checking it takes {need}."),
        Evidence.OwnValues => Checked.Create($"The {part} was held against the file's own values: {Listed(against)}."),
        Evidence.CheckValues => Checked.Create($"The {part} was held against {Listed(against)}."),
    };

    /// <summary>The one entry of a file from which no fluid could be read.</summary>
    public static PartCoverage Unread(string? file)
    {
        const string Name = "physics";
        const string Need = "a file that can be read";
        Diagnostic note = Describe(Name, Evidence.None, [], Need) with { File = file };
        return new PartCoverage(Name, Name, note) { WouldBeCheckedBy = Need };
    }

    /// <summary>As in "a, b and c".</summary>
    public static string Listed(IReadOnlyList<string> items) =>
        items.Count < 2 ? string.Concat(items) : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";
}
