using System.Diagnostics;
using FluidFiles.Validation.CheckTables;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.Identity;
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
    // After a repair the equation is searched again, for a typo that the first one hid.
    private const int MostSearches = 2;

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
        results = checks.Run(tested.Fluid);
    }

    // hs_anchor and the superancillary are stored with 16 digits, so no coefficient can have changed while they are met.
    private bool IsConfirmedByAnchor =>
        tested.Equation.Stated.Anchor is { Pressure: not null } && results.TrueForAll(each => !each.IsExact || each.IsPassed);

    private EquationDiagnosis Diagnosis => new(context, tested, checks, results);

    private bool FailsExactCheck => results.Exists(each => each.IsExact && each.IsFailed);

    private bool HasOnlyCommonDiscrepancies => results.TrueForAll(each => each.IsCommonDiscrepancy || !each.IsFailed);

    private bool IsEquationIntact => tested.Equation.Stated is { Anchor: not null } or { TrueCritical: not null }
        ? !FailsExactCheck
        : !tested.IsMain && HasOnlyCommonDiscrepancies;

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
        validator.ReportProgress();
        bool isUsable = validator.SearchEquation();
        if (isUsable)
        {
            validator.SearchStoredStates();
            validator.SearchAncillaries();
            validator.ReportRemainingFailures();
            validator.CompareIdealGases(coverage);
            validator.CheckMolarMass(coverage);
        }

        EquationCoverage.Record(coverage, validator.tested, validator.results, table);
        return new EquationReport(validator.found, validator.context, isUsable && validator.IsReliable);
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
            string? path = fault.File is null ? fault.Subject ?? result.Path : null;
            Severity severity = isEquationIntact && result.IsCommonDiscrepancy ? Severity.Info : fault.Severity;
            yield return fault with { Subject = path, Severity = severity };
        }
    }

    // The failures of these kinds are shown beside their cause, since each calls for an action of its own or is the user's own evidence.
    private static bool IsShownBesideCause(CheckResult result) => result.IsExact && result.Basis != CheckBasis.Constants;

    // One effect of each kind shows what the cause does. All of them would hide it.
    private static IEnumerable<Diagnostic> DescribeEffects(IEnumerable<CheckResult> effects) =>
        DescribeFailures(effects, isEquationIntact: false).DistinctBy(fault => fault.Code);

    // False if the equation has a fault that no repair of its text mends, so that all other failures are its effects.
    private bool SearchEquation()
    {
        // A wrong gas constant has an error of its own. The equation is checked further only if the right value is found.
        if (tested.IsMain && IdentityChecks.IsFarFromGasConstant(tested.Equation.GasConstant))
        {
            if (Diagnosis.FindGasConstant() is not { } meant)
            {
                return false;
            }

            found.AddRange(TypoFaults.DescribeAsError(meant, context));
            GoOnWith(meant);
        }

        Cause? cause = Diagnosis.FindDoubledRow();
        for (int search = 0; search < MostSearches; search++)
        {
            cause ??= NeedsSearch(isFirst: search == 0) ? Diagnosis.Find() : null;
            if (cause is null)
            {
                break;
            }

            found.AddRange(cause.Diagnostics);
            if (cause.Typo is not { } typo)
            {
                found.AddRange(DescribeEffects(results.Where(each => IsShownBesideCause(each) || IsIndependentOfResidual(each))));
                return false;
            }

            List<CheckResult> before = results;
            GoOnWith(typo);
            IEnumerable<CheckResult> mended = before.Where((_, i) => !results[i].IsFailed);
            found.AddRange(DescribeEffects(mended.Where(each => !typo.Repair.Kind.IsOfColumns && IsShownBesideTypo(each))));
            cause = null;
        }

        return true;
    }

    // The constants beside an alternative equation are often those of the main one, so small deviations start no search there.
    private bool NeedsSearch(bool isFirst)
    {
        bool isQuiet = tested.IsMain && isFirst ? results.TrueForAll(each => each.IsPassed) : HasOnlyCommonDiscrepancies;
        bool isConfirmed = IsConfirmedByAnchor && !new Disagreement(tested, results).IsRuined && IsReliable;
        return !isQuiet && !isConfirmed;
    }

    private bool IsShownBesideTypo(CheckResult result) =>
        IsShownBesideCause(result) || result.Basis == CheckBasis.CriticalPoint || result.Path == $"{tested.Path}.idealGas";

    // The bounds of cp0, and a reference state that the fluid lacks even by its stated critical temperature.
    private bool IsIndependentOfResidual(CheckResult result) =>
        result.Path == $"{tested.Path}.idealGas" || (result.Path == "referenceState" && ReferenceChecks.IsAboveStatedCriticalPoint(tested));

    // An equation that fails an exact check explains the failure of the saturated states, so only the anchor is searched then.
    private void SearchStoredStates()
    {
        foreach (StoredState state in StoredState.Of(tested).ToList())
        {
            bool isSaturated = state.Role is StateRole.Liquid or StateRole.Vapor && !tested.Equation.IsPseudoPure;
            bool isSearched = state.Role == StateRole.Anchor || (isSaturated && !FailsExactCheck);
            if (isSearched && SearchScopes.OfStoredState(context, tested, state) is { } scope
                && TypoFinder.Find(context, scope) is { } typo)
            {
                ReportAndRepair(typo);
            }
        }
    }

    private void SearchAncillaries()
    {
        List<AncillaryCheck> ancillaries = [.. AncillaryCheck.Of(tested)];
        bool onlyAncillariesFail = results.TrueForAll(each => !each.IsFailed || ancillaries.Exists(check => check.Path == each.Path));
        Disagreement disagreement = new(tested, results);
        bool isEquationConfirmed = onlyAncillariesFail || disagreement.IsResidualConfirmed;
        foreach (AncillaryCheck check in ancillaries.FindAll(each => !each.Run(context.Fluid).IsPassed))
        {
            if ((FindDoubledRow(check) ?? AncillaryForms.FindBetterForm(context, check)) is { } fault)
            {
                found.Add(fault);
                explainedPaths.Add(check.Path);
            }

            // A sound curve can be bent to follow an equation that is wrong, so it is searched only beside one that is above suspicion.
            else if (!disagreement.IsSuspect
                && TypoFinder.Find(context, SearchScopes.OfAncillary(context, check, isEquationConfirmed)) is { } typo)
            {
                // The search measures a curve in two ways, which to a reader are one check.
                ReportAndRepair(typo with { ImprovedChecks = 1 });
            }
        }
    }

    private Diagnostic? FindDoubledRow(AncillaryCheck check)
    {
        if (DoubledRows.InAncillary(context.Fluid, check.Index) is not { } row
            || check.Run(row.Repaired).Misfit >= check.Run(context.Fluid).Misfit)
        {
            return null;
        }

        return TypoFaults.DoubledRow(row, context, improvedChecks: 1) with { Severity = Severity.Warning };
    }

    private void ReportRemainingFailures()
    {
        Diagnostic? stale = Diagnosis.FindStaleValues();
        ILookup<bool, CheckResult> byStaleness = results
            .Where(each => !explainedPaths.Contains(each.Path))
            .ToLookup(each => stale is not null && each.IsDerived);
        found.AddRange(DescribeFailures(byStaleness[false], IsEquationIntact));
        found.AddRange(DescribeEffects(byStaleness[true]));
        Diagnostic?[] ofWholeEquation =
        [
            IsConfirmedByAnchor ? null : ReferenceChecks.ConstantsForStoredStates(tested),
            ReferenceChecks.OtherConvention(tested),
            stale,
        ];
        found.AddRange(ofWholeEquation.OfType<Diagnostic>());

        if (checks.Superancillary is { } stored)
        {
            found.AddRange(SuperancillaryChecks.Discontinuities(stored, context));
        }
    }

    // An ideal gas that has values of its own is known better from those than from another author's, and one fault is reported once.
    private void CompareIdealGases(CoverageLog coverage)
    {
        bool hasOwnValues = results.Exists(each => each.Basis is { TestsIdealGas: true });
        if (!tested.IsMain || hasOwnValues)
        {
            return;
        }

        bool hasFault = results.Exists(each => each.Path == $"{tested.Path}.idealGas" && each.IsFailed)
            || HeatCapacityScales.Check(context, tested.Path, tested.Equation).Any(each => each.Severity > Severity.Info);
        if (!hasFault && AlternativeIdealGases.Check(context, tested, coverage) is { } fault)
        {
            found.Add(fault);
        }
    }

    // A label on the integration constants has a check of its own, which a wrong molar mass fails too.
    private void CheckMolarMass(CoverageLog coverage)
    {
        bool missesLabel = results.Exists(each => each.Basis == CheckBasis.Constants && each.IsFailed);
        if (tested.IsMain && ImpliedMolarMass.Check(tested, coverage) is { } fault && !missesLabel)
        {
            found.Add(fault);
        }
    }

    // Reports a typo outside the equation, and goes on with the repaired fluid.
    private void ReportAndRepair(Typo typo)
    {
        found.AddRange(TypoFaults.Describe(typo, context, isInEquation: false));
        GoOnWith(typo);
    }

    private void GoOnWith(Typo typo)
    {
        context = context.WithRepaired(typo);
        tested = EquationUnderTest.Of(context.Fluid, tested.Index)
            ?? throw new UnreachableException("A repair is checked before it is made.");
        results = checks.Run(tested.Fluid);
        ReportProgress();
    }

    // Until a search has found their cause, the failing checks are all that there is to show.
    private void ReportProgress()
    {
        IEnumerable<CheckResult> unexplained = results.Where(each => !explainedPaths.Contains(each.Path));
        context.ReportFindings(found, DescribeFailures(unexplained, IsEquationIntact));
    }
}
