namespace FluidFiles.Validation;

/// <summary>Collects the provisional findings of one validation, and passes them on to its caller.</summary>
/// <param name="receiver">The caller's <see cref="ValidationOptions.Progress"/>.</param>
/// <param name="file">The name of the file, whose findings come before those in a table of check values.</param>
internal sealed class ProgressReporter(IProgress<ValidationProgress> receiver, string file)
{
    private readonly List<Diagnostic> settledSoFar = [];
    private ValidationProgress latest = new([], searchedShare: null);

    /// <summary>Null if the caller has not asked for progress.</summary>
    public static ProgressReporter? For(ValidationOptions options, string file) =>
        options.Progress is { } receiver ? new ProgressReporter(receiver, file) : null;

    /// <summary>Reports findings.</summary>
    /// <param name="settled">Those that stay in all later reports. Any that were given before count once.</param>
    /// <param name="open">Those that stay until findings are next reported, since a search may yet explain them.</param>
    public void ReportFindings(IEnumerable<Diagnostic> settled, IEnumerable<Diagnostic> open)
    {
        settledSoFar.AddRange([.. settled.Except(settledSoFar)]);
        IReadOnlyList<Diagnostic> found = ValidationReport.InOrderOfText(settledSoFar.Concat(open), file);
        if (!found.SequenceEqual(latest.Diagnostics))
        {
            latest = new ValidationProgress(found, latest.SearchedShare);
        }

        Repeat();
    }

    /// <summary>Reports the share of a search that is done, or null for its end.</summary>
    public void ReportSearch(double? share)
    {
        latest = new ValidationProgress(latest.Diagnostics, share);
        Repeat();
    }

    /// <summary>Reports that the work goes on.</summary>
    public void Repeat() => receiver.Report(latest);
}
