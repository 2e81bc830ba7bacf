namespace FluidFiles.Cli.States;

/// <summary>Reports on rows at their place. Every error is shown; what would repeat for a million rows is not.</summary>
internal sealed class RowReporter(Reporter reporter, InputRows rows, string fluidFile)
{
    private const int WarningsPerCode = 1000;

    private readonly HashSet<string> lacks = new(StringComparer.Ordinal);
    private readonly Dictionary<string, long> warnings = new(StringComparer.Ordinal);

    public void Report(Diagnostic diagnostic)
    {
        if (diagnostic.Severity == Severity.Error
            || (warnings[diagnostic.Code] = warnings.GetValueOrDefault(diagnostic.Code) + 1) <= WarningsPerCode)
        {
            reporter.Report(InFluidFile(diagnostic.File is null ? rows.Place(diagnostic) : diagnostic));
        }
    }

    /// <summary>
    /// Says why a cell is empty. That a property does not exist at a state is no failure. What the file lacks is said once, and is a
    /// failure only if it was asked for.
    /// </summary>
    public void ReportEmpty(Diagnostic cause, EvaluationFailure failure, bool wasAskedFor)
    {
        if (failure != EvaluationFailure.Unavailable)
        {
            Report(failure == EvaluationFailure.Undefined ? cause with { Severity = Severity.Warning } : cause);
        }
        else if (lacks.Count >= WarningsPerCode || lacks.Add(cause.Message))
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
