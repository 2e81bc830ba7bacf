namespace FluidFiles.Formats;

/// <summary>Collects and places the diagnostics of reading one file, up to <see cref="Limits.Diagnostics"/>.</summary>
internal sealed class ReadLog(SourceText source)
{
    private readonly List<Diagnostic> diagnostics = [];

    public SourceText Source => source;

    /// <summary>The errors so far, counting those past the limit.</summary>
    public int ErrorCount { get; private set; }

    /// <summary>The diagnostics in the order of the text.</summary>
    public IReadOnlyList<Diagnostic> Sorted => [.. diagnostics.Distinct().OrderBy(each => each.Span?.Start ?? int.MaxValue)];

    /// <summary>The rows of numbers that have been read by their position.</summary>
    public List<NamedRow> Rows { get; } = [];

    public void Report(Diagnostic diagnostic, TextSpan? span)
    {
        bool isError = diagnostic.Severity == Severity.Error;
        ErrorCount += isError ? 1 : 0;

        // A file that failed always shows an error, however many warnings came first.
        if (diagnostics.Count < Limits.Diagnostics || (isError && ErrorCount == 1))
        {
            diagnostics.Add(source.Place(diagnostic, span));
        }
        else if (diagnostics.Count == Limits.Diagnostics)
        {
            diagnostics.Add(source.Place(FileFaults.TooManyDiagnostics(), null));
        }
    }
}
