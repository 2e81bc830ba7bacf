namespace FluidFiles.Cli.States;

/// <summary>Reports on rows at their place. Every error is shown; what would repeat for a million rows is not.</summary>
internal sealed class RowReporter(Reporter reporter, InputRows rows, string fluidFile)
{
    private const int WarningsPerCode = 1000;

    private readonly HashSet<string> reportedAsUnavailable = new(StringComparer.Ordinal);
    private readonly HashSet<FluidProperty> hinted = [];
    private readonly Dictionary<string, long> warnings = new(StringComparer.Ordinal);

    public void Report(Diagnostic diagnostic)
    {
        if (diagnostic.Severity != Severity.Error)
        {
            long count = warnings.GetValueOrDefault(diagnostic.Code) + 1;
            warnings[diagnostic.Code] = count;
            if (count > WarningsPerCode)
            {
                return;
            }
        }

        reporter.Report(InFluidFile(diagnostic.File is null ? rows.Place(diagnostic) : diagnostic));
    }

    /// <summary>Reports a hint on an input, unless an earlier row has had one on that input.</summary>
    public void ReportOnce(FluidProperty input, Diagnostic hint)
    {
        if (hinted.Add(input))
        {
            Report(hint);
        }
    }

    /// <summary>
    /// Says why a cell is empty. That a property does not exist at a state is no failure. What the file lacks is said once, and is a
    /// failure only if it was asked for. Nor does an extra column fail a row, such as a surface tension that nobody asked for.
    /// </summary>
    public void ReportEmpty(Diagnostic cause, bool wasAskedFor, bool isExtra)
    {
        EvaluationFailure? failure = cause.GetFailure();
        if (failure != EvaluationFailure.Unavailable)
        {
            bool isHarmless = failure == EvaluationFailure.Undefined || (isExtra && !wasAskedFor);
            Report(isHarmless ? cause with { Severity = Severity.Warning } : cause);
            return;
        }

        // The set is bounded, so that messages which differ from row to row cannot fill the memory.
        bool isNew = !reportedAsUnavailable.Contains(cause.Message);
        if (reportedAsUnavailable.Count < WarningsPerCode)
        {
            reportedAsUnavailable.Add(cause.Message);
        }

        if (isNew)
        {
            reporter.Report(InFluidFile(cause) with { Severity = wasAskedFor ? Severity.Error : Severity.Warning });
        }
    }

    /// <summary>Counts what was not shown.</summary>
    public void Finish()
    {
        foreach ((string code, long count) in warnings)
        {
            if (count > WarningsPerCode)
            {
                reporter.Report(ToolFaults.MoreWarnings(code, count - WarningsPerCode));
            }
        }
    }

    private Diagnostic InFluidFile(Diagnostic diagnostic) => diagnostic.File is null ? diagnostic with { File = fluidFile } : diagnostic;
}
