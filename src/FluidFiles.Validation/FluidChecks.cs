using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Correlations;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Identity;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation;

/// <summary>Runs every check of one fluid's meaning: its identity, its limits, each equation, and its correlations.</summary>
internal static class FluidChecks
{
    private const string ImplausibleHeatCapacity = "FF5404";
    private const string UnusualScale = "FF5817";
    private const string FallingHeatCapacity = "FF5818";

    // A gas constant, or a reducing value of an FLD file's heat capacity, that no sound file has.
    private static readonly string[] UnusualConstantCodes = ["FF5104", UnusualScale];

    public static ValidationReport Run(ValidationContext context, ValidationOptions options)
    {
        context.Checkpoint();
        List<Diagnostic> found = [.. IdentityChecks.Run(context.Fluid), .. LimitChecks.Run(context)];
        CoverageLog coverage = new();
        CheckTable? table = null;
        if (options.CheckValues is { } values)
        {
            table = new CheckTable(values, context, options.ReferenceFluids);
            found.Add(table.Summarize(context.Fluid));
        }

        context.ReportFindings(found);
        bool isMainEquationReliable = true;
        for (int i = 0; i < context.Fluid.Equations.Count; i++)
        {
            bool isMain = i == 0;
            EquationReport report = EquationValidator.Run(context, i, isMain ? table : null, coverage);
            found.AddRange(report.Diagnostics);
            context.ReportFindings(found);
            context = report.Repaired;
            if (isMain)
            {
                isMainEquationReliable = report.IsReliable;
            }
        }

        if (table is not null)
        {
            CorrelationCheckValues checks = new(table, coverage);
            context = checks.Run(context, isMainEquationReliable);
            found.AddRange(checks.Found);
            context.ReportFindings(found);
        }

        // Correlations are evaluated at the equation's states, so a broken equation would make sound correlations look wrong.
        if (isMainEquationReliable)
        {
            found.AddRange(CorrelationChecks.Run(context, options.ReferenceFluids, coverage));
        }
        else
        {
            for (int i = 0; i < context.Fluid.Correlations.Count; i++)
            {
                coverage.Needs($"correlations[{i}]", "a sound equation");
            }
        }

        context.ReportFindings(found);
        List<Diagnostic> placed = found.ConvertAll(context.Place);
        IEnumerable<Diagnostic> causes = placed.Where(each => !IsNamedAsTypo(each, placed) && !IsEffectInIdealGas(each, placed));
        return new ValidationReport([.. causes], coverage.Summarize(context));
    }

    // That a constant is unusual adds nothing to a diagnostic that says what it should be.
    private static bool IsNamedAsTypo(Diagnostic finding, List<Diagnostic> all) => finding is { SuggestedRepairs: [], Span: not null }
        && UnusualConstantCodes.Contains(finding.Code)
        && all.Exists(typo => typo.SuggestedRepairs.Count > 0 && typo.Span == finding.Span && typo.Severity >= finding.Severity);

    // A wrong scale accounts for the size and the course of a heat capacity, and a typo in one of its terms for the course.
    private static bool IsEffectInIdealGas(Diagnostic finding, List<Diagnostic> all)
    {
        if (finding.Code is not (ImplausibleHeatCapacity or FallingHeatCapacity))
        {
            return false;
        }

        return all
            .Where(each => each.ValuePath?.StartsWith($"{finding.ValuePath}.", StringComparison.Ordinal) == true)
            .Where(each => each.Severity >= finding.Severity)
            .Any(each => each.Code == UnusualScale || (finding.Code == FallingHeatCapacity && each.SuggestedRepairs.Count > 0));
    }
}
