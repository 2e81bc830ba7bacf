using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation;

/// <summary>The outcome of validating one equation.</summary>
/// <param name="Diagnostics">What was found.</param>
/// <param name="Repaired">The context after the repairs that the diagnostics suggest.</param>
/// <param name="IsReliable">Whether the equation, so repaired, can be used to check correlations.</param>
internal sealed record EquationReport(IReadOnlyList<Diagnostic> Diagnostics, ValidationContext Repaired, bool IsReliable);

/// <summary>Runs the checks of one equation, searches for the typos behind those that fail, and reports causes before effects.</summary>
internal sealed class EquationValidator
{
    private readonly EquationChecks checks;
    private readonly List<Diagnostic> found = [];

    // The paths of the ancillaries whose failure a diagnostic already accounts for.
    private readonly List<string> explainedPaths = [];

    // These three move on each time that a typo is found.
    private ValidationContext context;
    private EquationUnderTest tested;
    private List<CheckResult> results;

    private EquationValidator(ValidationContext context, EquationUnderTest tested, CheckTable? table)
    {
        this.context = context;
        this.tested = tested;
        checks = new EquationChecks(context, tested, table);
        results = checks.Run(tested);
    }

    // hs_anchor and the superancillary are stored with 16 digits, so no coefficient can have changed while they are met.
    private bool IsConfirmedByAnchor =>
        tested.Equation.Stated.Anchor is { Pressure: not null } && results.TrueForAll(each => !each.IsExact || each.IsPassed);

    private bool FailsExactCheck => results.Exists(each => each.IsExact && each.IsFailed);

    private bool HasOnlyCommonDiscrepancies => results.TrueForAll(each => each.IsCommonDiscrepancy || !each.IsFailed);

    // The check of phases and stability is the one under the equation's own path.
    private bool IsReliable => !FailsExactCheck && !results.Exists(each => each.Path == tested.Path && each.IsFailed);

    public static EquationReport Run(ValidationContext context, int index, CheckTable? table, CoverageLog coverage)
    {
        if (EquationUnderTest.Of(context.Fluid, index) is not { } tested)
        {
            const string Need = "an equation that can be evaluated";
            coverage.Needs($"equations[{index}]", Need);
            coverage.Needs($"equations[{index}].idealGas", Need);
            return new EquationReport([], context, IsReliable: true);
        }

        EquationValidator validator = new(context, tested, table);
        validator.SearchEquation();
        validator.SearchStoredStates();
        validator.SearchAncillaries();
        validator.ReportRemainingFailures();
        EquationCoverage.Record(coverage, validator.tested, validator.results, table);
        return new EquationReport(validator.found, validator.context, validator.IsReliable);
    }

    // One diagnostic for each path and code.
    private static IEnumerable<Diagnostic> DescribeFailures(IEnumerable<CheckResult> results, bool isEquationIntact)
    {
        HashSet<(string Path, string Code)> reported = [];
        foreach (CheckResult result in results.Where(each => each.IsFailed))
        {
            Diagnostic? fault = result.Describe?.Invoke();
            if (fault is null || !reported.Add((result.Path, fault.Code)))
            {
                continue;
            }

            // A missed check value has its place in the table, and is no value of the fluid.
            string? path = fault.File is null ? result.Path : null;
            Severity severity = isEquationIntact && result.IsCommonDiscrepancy ? Severity.Info : fault.Severity;
            yield return fault with { Subject = path, Severity = severity };
        }
    }

    private void SearchEquation()
    {
        // The constants beside an alternative equation are often those of the main one, so small deviations start no search there.
        bool needsNoSearch = tested.IsMain ? results.TrueForAll(each => each.IsPassed) : HasOnlyCommonDiscrepancies;
        if (needsNoSearch || IsConfirmedByAnchor)
        {
            return;
        }

        List<CheckResult> before = results;
        Typo? typo = FindAndRepair(SearchScopes.OfEquation(context, tested, checks), isInEquation: true);
        if (typo is not null)
        {
            // One effect of each kind shows what the typo does. All of them would hide their cause.
            IEnumerable<CheckResult> effects = before
                .Where((_, i) => !results[i].IsFailed)
                .Where(each => !each.Path.StartsWith("correlations", StringComparison.Ordinal));
            found.AddRange(DescribeFailures(effects, isEquationIntact: false).DistinctBy(fault => fault.Code));
        }
        else if (ReferenceChecks.ConstantsForStoredStates(tested) is { } constants)
        {
            found.Add(constants);
        }
    }

    // An equation that fails an exact check explains the failure of the saturated states, so only the anchor is searched then.
    private void SearchStoredStates()
    {
        foreach (StoredState state in StoredState.Of(tested).ToList())
        {
            bool isSaturated = state.Role is StateRole.Liquid or StateRole.Vapor && !tested.Equation.IsPseudoPure;
            bool isSearched = state.Role == StateRole.Anchor || (isSaturated && !FailsExactCheck);
            if (isSearched && SearchScopes.OfStoredState(context, tested, state) is { } scope)
            {
                FindAndRepair(scope, isInEquation: false);
            }
        }
    }

    private void SearchAncillaries()
    {
        List<AncillaryCheck> ancillaries = [.. AncillaryCheck.Of(tested)];
        bool onlyAncillariesFail = results.TrueForAll(each => !each.IsFailed || ancillaries.Exists(check => check.Path == each.Path));
        bool isEquationConfirmed = onlyAncillariesFail || results.Exists(each => each.IsExact);
        foreach (AncillaryCheck check in ancillaries.FindAll(each => !each.Run(context.Fluid).IsPassed))
        {
            if (AncillaryForms.FindBetterForm(context, check) is { } wrongForm)
            {
                found.Add(wrongForm);
                explainedPaths.Add(check.Path);
            }
            else if (!FailsExactCheck)
            {
                Typo? typo = FindAndRepair(SearchScopes.OfAncillary(context, check, isEquationConfirmed), isInEquation: false);
                if (typo is not null)
                {
                    explainedPaths.Add(check.Path);
                }
            }
        }
    }

    private void ReportRemainingFailures()
    {
        bool hasExactState = tested.Equation.Stated is { Anchor: not null } or { TrueCritical: not null };
        bool isEquationIntact = hasExactState ? !FailsExactCheck : !tested.IsMain && HasOnlyCommonDiscrepancies;
        found.AddRange(DescribeFailures(results.Where(each => !explainedPaths.Contains(each.Path)), isEquationIntact));
        if (ReferenceChecks.OtherConvention(tested) is { } remark)
        {
            found.Add(remark);
        }

        if (checks.Superancillary is { } stored)
        {
            found.AddRange(SuperancillaryChecks.Discontinuities(stored, context));
        }
    }

    // Reports the typo, if there is one, and goes on with the repaired fluid.
    private Typo? FindAndRepair(SearchScope scope, bool isInEquation)
    {
        Typo? typo = TypoFinder.Find(context, scope);
        if (typo is null || EquationUnderTest.Of(typo.RepairedFluid, tested.Index) is not { } repaired)
        {
            return null;
        }

        found.AddRange(TypoFaults.Describe(typo, context, isInEquation));
        context = context.WithRepaired(typo);
        tested = repaired;
        results = checks.Run(repaired);
        return typo;
    }
}
