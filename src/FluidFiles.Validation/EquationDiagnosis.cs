using FluidFiles.Formats.CoolProp;
using FluidFiles.Validation.Physics;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation;

/// <summary>The cause behind the failing checks of an equation.</summary>
/// <param name="Diagnostics">Name it.</param>
/// <param name="Typo">Its repair. Null if there is none in the text, so that no further check of the equation means anything.</param>
internal sealed record Cause(IReadOnlyList<Diagnostic> Diagnostics, Typo? Typo = null);

/// <summary>Searches an equation that fails checks for the one cause, and words it no more firmly than the checks allow.</summary>
internal sealed class EquationDiagnosis(
    ValidationContext context, EquationUnderTest tested, EquationChecks checks, List<CheckResult> results)
{
    // A relative change in cp0 beyond which the typed ideal gas is no mere correction of the one that the stored values belong to.
    private const double LargestCorrection = 0.25;

    // A typo ruins an equation if it changes the liquid by more than this, or a cp0 that the file gives a second time.
    private const double LargestHarmless = 0.01;

    // A conversion to CoolProp's format recomputes the states of a main equation that misses its anchor by more than this.
    private const double RecomputedFrom = 1e-5;

    private readonly Disagreement disagreement = new(tested, results);

    // Two typos or a missing term show in more than one value. A check value is the only exact check that has no basis.
    private bool MissesOneCheckValueOnly => results.FindAll(each => each.IsFailed) is [{ IsExact: true, Basis: null }];

    /// <summary>A term that stands twice, unless the file shows that it is meant to.</summary>
    public Cause? FindDoubledRow()
    {
        if (DoubledRows.InEquation(context.Fluid, tested.Index) is not { } row)
        {
            return null;
        }

        List<CheckResult> after = checks.Run(row.Repaired);
        int improved = RepairScore.CountImproved(results, after);
        int worsened = RepairScore.CountImproved(after, results);
        if (worsened > improved)
        {
            return null;
        }

        Diagnostic fault = TypoFaults.DoubledRow(row, context, improved);
        return new Cause([improved > 0 ? fault : fault with { Severity = Severity.Warning }]);
    }

    /// <summary>The value of the gas constant with which the checks hold again, if there is one.</summary>
    public Typo? FindGasConstant()
    {
        SearchScope scope = SearchScopes.OfEquation(context, tested, checks);
        TextSpan? span = context.Map.Find($"{tested.Path}.gasConstant")?.Span;
        return TypoFinder.Find(context, scope with { Candidates = [.. scope.Candidates.Where(each => each.Span == span)] });
    }

    /// <summary>A typo, a fault of a column, two typos or a missing term; or else the bare fact that the equation is ruined.</summary>
    public Cause? Find()
    {
        SearchScope scope = SearchScopes.OfEquation(context, tested, checks);
        Typo? typo = TypoFinder.FindBest(context, scope);
        MissingTerm? missing = null;

        // One changed number can make up for much of another fault, so a repair that leaves checks failing has to beat the wider searches.
        if (tested.IsMain && disagreement.IsSuspect && !MissesOneCheckValueOnly && (typo is null || !LeavesNoDoubt(typo)))
        {
            Typo? pair = TypoFinder.FindPair(context, scope);
            typo = pair?.Score > (typo?.Score ?? 0) + RepairScore.Required ? pair : typo;
            missing = typo is not null && LeavesNoDoubt(typo) ? null : MissingTerms.Find(context, tested.Index, scope);
        }

        if (missing is not null && missing.Score > (typo?.Score ?? 0) + RepairScore.Margin)
        {
            Diagnostic fault = TypoFaults.MissingTerm(missing);
            bool isCertain = disagreement.IsRuined || missing.Score >= TypoFaults.ErrorScore;
            return new Cause([isCertain ? fault : fault with { Severity = Severity.Warning }]);
        }

        return typo is null or { IsAmbiguous: true } ? FindRuin() : new Cause([.. Describe(typo)], typo);
    }

    /// <summary>A warning for an equation that misses only values that were computed from it, and in which no typo was found.</summary>
    public Diagnostic? FindStaleValues()
    {
        // If the anchor alone is missed, the typo may as well be in the anchor.
        List<CheckResult> missed = results.FindAll(each => each.IsFailed);
        bool areStale = missed.Exists(IsOfAnchor)
            && missed.Exists(each => each.IsDerived && !IsOfAnchor(each))
            && missed.TrueForAll(each => each.IsDerived || !each.IsExact);

        // An equation that gives an impossible fluid is no correction, and recomputing its states would only hide that.
        bool isImpossible = missed.Exists(each => each.Path == tested.Path || each.Path == StabilityChecks.IdealLimitPath(tested));
        if (!tested.IsMain || !areStale || isImpossible)
        {
            return null;
        }

        return EquationFaults.StaleValues(IsRecomputedByNormalizing()) with { Subject = tested.Path };
    }

    private static bool IsOfAnchor(CheckResult result) => result.Path.Contains(".anchor.", StringComparison.Ordinal);

    private bool LeavesNoDoubt(Typo typo)
    {
        List<CheckResult> after = checks.Run(typo.RepairedFluid);
        bool meetsStoredDigits = after.Exists(each => each.Basis == CheckBasis.Anchor && each.IsPassed);
        return meetsStoredDigits || (typo.Repair.Kind != TypoKind.WrongValue && after.TrueForAll(each => each.IsPassed));
    }

    private Cause? FindRuin()
    {
        int missed = results.Count(each => each.IsFailed && each.Path != tested.Path);
        if (tested.DescribesLiquid && tested.Diagram.Trace is null)
        {
            Diagnostic fault = EquationFaults.NoPhases(tested.Diagram.WhyNoBoundary, tested.IsMain);
            return new Cause([fault with { Subject = tested.Path }]);
        }

        if (!tested.IsMain || !disagreement.IsRuined)
        {
            return null;
        }

        CheckResult? example = disagreement.Example ?? results.Find(each => each.IsFailed && each.Describe is not null);
        return new Cause([EquationFaults.Ruined(missed, example?.Describe?.Invoke()) with { Subject = tested.Path }]);
    }

    private IEnumerable<Diagnostic> Describe(Typo typo)
    {
        EquationUnderTest repaired = EquationUnderTest.Of(typo.RepairedFluid, tested.Index) ?? tested;
        double idealGasChange = TypoEffects.OnIdealGas(tested, repaired);
        bool missesSecondForm = results.Exists(each => each.Basis == CheckBasis.SecondForm && each.IsFailed);
        bool isRuined = disagreement.IsRuined || (missesSecondForm && idealGasChange > LargestHarmless);
        IEnumerable<Diagnostic> faults = tested.IsMain && isRuined
            ? TypoFaults.DescribeAsError(typo, context)
            : TypoFaults.Describe(typo, context, isInEquation: true);
        List<CheckResult> after = checks.Run(typo.RepairedFluid);
        List<CheckResult> mended = [.. results.Where((each, i) => each.IsFailed && !after[i].IsFailed)];
        if (mended.Count == 0 || !mended.TrueForAll(each => each.IsDerived))
        {
            return faults;
        }

        // A mistyped number and a corrected one look alike to the values that were computed before either.
        bool isGross = mended.Exists(Disagreement.IsFar)
            || idealGasChange > LargestCorrection
            || TypoEffects.OnLiquid(tested, repaired) > LargestHarmless;
        return faults
            .Select(fault => isGross ? fault : fault with { Severity = Severity.Warning })
            .Select(fault => EquationFaults.WithSecondReading(fault, IsRecomputedByNormalizing()));
    }

    private bool IsRecomputedByNormalizing() => tested.IsMain
        && context.Parsed is CoolPropFile
        && results.Exists(each => IsOfAnchor(each) && Math.Abs(each.Deviation) > RecomputedFrom);
}
