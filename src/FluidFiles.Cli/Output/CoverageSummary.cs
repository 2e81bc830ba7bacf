using FluidFiles.Validation;
using FluidFiles.Validation.Coverage;

namespace FluidFiles.Cli.Output;

/// <summary>Tells people how far <c>validate</c> could check their files: part by part for a few files, and in counts for many.</summary>
internal static class CoverageSummary
{
    private const int MostFilesInFull = 3;

    /// <param name="files">The coverage of each file.</param>
    public static IEnumerable<string> Lines(IReadOnlyList<IReadOnlyList<PartCoverage>> files) =>
        files.Count <= MostFilesInFull ? files.SelectMany(InFull) : InCounts(files);

    private static IEnumerable<string> InFull(IReadOnlyList<PartCoverage> parts)
    {
        foreach (IGrouping<string, PartCoverage> level in parts.OrderByDescending(part => part.Evidence).GroupBy(Heading))
        {
            IEnumerable<string> clauses = level.GroupBy(Details, part => part.Name)
                .Select(alike => $"{CoverageNotes.Listed([.. alike.Distinct()])} ({alike.Key})");
            yield return $"{level.First().Diagnostic.File}: {level.Key}: {string.Join("; ", clauses)}.";
            foreach (PartCoverage part in level.Where(each => each.Caveat is not null).DistinctBy(each => each.Caveat))
            {
                yield return $"{part.Diagnostic.File}: {part.Caveat}";
            }
        }
    }

    private static IEnumerable<string> InCounts(IReadOnlyList<IReadOnlyList<PartCoverage>> files)
    {
        var entries = files.SelectMany(parts => parts.DistinctBy(part => (part.Evidence, part.Group)));
        foreach (IGrouping<string, PartCoverage> level in entries.OrderByDescending(part => part.Evidence).GroupBy(Heading))
        {
            IEnumerable<string> counts = level.CountBy(part => part.Group).Select(count => $"{count.Key} in {count.Value}");
            yield return $"Of {files.Count} files, {level.Key}: {string.Join(", ", counts)}.";
        }

        yield return "Validate one file, or give --format json, for what each part was held against and what would check it.";
    }

    private static string Heading(PartCoverage part) => part.Evidence switch
    {
        Evidence.CheckValues => "held against check values",
        Evidence.OwnValues => "held against the file's own values",
        Evidence.Plausibility => "could not be checked, except for plausibility",
        Evidence.None => "could not be checked",
    };

    private static string Details(PartCoverage part) =>
        part.WouldBeCheckedBy is { } need ? $"that takes {need}" : string.Join(", ", part.HeldAgainst);
}
