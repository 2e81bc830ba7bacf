using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>The three parts of a file in which one typo makes other values look wrong.</summary>
internal static class SearchScopes
{
    // A curve's samples are far from independent, and a published fit is seldom the best one, so its repairs need a higher score.
    // These three values are empirical: they were tuned on the public files that docs/validation.md describes.
    private const double RequiredForCurve = 4;
    private const double CurvePenaltyFactor = 2;

    // A curve is restored if it is within its tolerance, and its worst deviation has shrunk by this factor.
    private const double CurveImprovement = 5;

    /// <summary>The coefficients, exponents and constants of an equation and of its ideal gas.</summary>
    public static SearchScope OfEquation(ValidationContext context, EquationUnderTest tested, EquationChecks checks)
    {
        QuickChecks quick = new(tested, checks);
        return new SearchScope(CandidateTokens.OfEquation(context, tested.Index), checks.Run)
        {
            QuickTrials = new TokenTrials(context, quick.Misfits),
            QuickLossOfIdealGas = quick.LossOfIdealGas(),
        };
    }

    /// <summary>The temperature and the density of a stored state, either of which makes all its other values look wrong.</summary>
    /// <returns>Null if any value of the state passes its check, which shows those two to be right.</returns>
    public static SearchScope? OfStoredState(ValidationContext context, EquationUnderTest tested, StoredState state)
    {
        List<CheckResult> results = RunChecks(context.Fluid);
        if (results.Count < 2 || results.Exists(each => each.IsPassed) || !results.Exists(each => each.IsFailed))
        {
            return null;
        }

        IEnumerable<Field> position = CandidateTokens.NumericFields(state.Values, state.Path)
            .Where(field => field.Quantity is Quantity.Temperature or Quantity.Density);
        return new SearchScope(CandidateTokens.OfFields(context, position), RunChecks)
        {
            IsRestored = (_, after) => !after.Exists(each => each.IsFailed),
        };

        List<CheckResult> RunChecks(Fluid variant)
        {
            StoredState? changed = StoredState.Of(tested with { Fluid = variant }).FirstOrDefault(each => each.Path == state.Path);
            return changed is null ? [] : StateChecks.Run(tested, changed);
        }
    }

    /// <summary>The numbers of one ancillary curve.</summary>
    public static SearchScope OfAncillary(ValidationContext context, AncillaryCheck check, bool isEquationConfirmed)
    {
        Correlation formula = check.CurveIn(context.Fluid) with { Range = new() };
        List<CandidateToken> candidates = CandidateTokens.OfFields(context, CandidateTokens.NumericFields(formula, check.Path));
        return new SearchScope(candidates, variant => [check.Run(variant), check.RunOnMedian(variant)])
        {
            OwnMisfits = check.Misfits,
            RequiredScore = RequiredScore,
            IsRestored = IsRestored,
        };

        // If the equation may be a little off itself, a last digit of the curve could make up for that, so only gross typos count.
        double RequiredScore(TypoKind kind)
        {
            bool isGross = kind.Penalty < TypoKind.WrongDigit.Penalty;
            return isEquationConfirmed || isGross ? RequiredForCurve + (CurvePenaltyFactor * kind.Penalty) : double.PositiveInfinity;
        }

        // A curve that is a poor fit at one end fails even without the typo, which must not hide that the rest of it is restored.
        static bool IsRestored(List<CheckResult> before, List<CheckResult> after)
        {
            bool isWhollyRestored = IsMended(before[0], after[0]);
            bool isMostlyRestored = before[1].IsFailed && IsMended(before[1], after[1]) && after[0].Deviation < Tolerances.PoorestAncillary;
            return isWhollyRestored || isMostlyRestored;
        }

        static bool IsMended(CheckResult before, CheckResult after) => !after.IsFailed && after.Misfit < before.Misfit / CurveImprovement;
    }
}
