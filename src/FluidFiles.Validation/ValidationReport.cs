namespace FluidFiles.Validation;

/// <summary>What validation found in a file, and how far it could check each part.</summary>
public sealed class ValidationReport
{
    internal ValidationReport(IReadOnlyList<Diagnostic> diagnostics, IReadOnlyList<PartCoverage> coverage)
    {
        Diagnostics = diagnostics;
        Coverage = coverage;
    }

    /// <summary>All that was found, in the order of the text. The absence of a fault holds only for the parts that were checked.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>One entry for the residual part and the ideal gas of each equation, and one for each correlation.</summary>
    public IReadOnlyList<PartCoverage> Coverage { get; }

    /// <summary>Each finding once: those in a file by their position, and then those in any other.</summary>
    internal static IReadOnlyList<Diagnostic> InOrderOfText(IEnumerable<Diagnostic> found, string file) =>
        [.. found.Distinct().OrderBy(each => each.File != file).ThenBy(each => each.Line ?? int.MaxValue).ThenBy(each => each.Column)];
}
