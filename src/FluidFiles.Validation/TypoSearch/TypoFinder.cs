using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Searches for the one typo whose repair restores the checks.</summary>
/// <remarks>
/// The repairs of every candidate token are ranked by quick checks on the model. The best few are then made in the text, which is read
/// and checked again, so that nothing is reported on the strength of an approximation.
/// </remarks>
internal sealed class TypoFinder
{
    /// <summary>The share of a search that is reported as done when all tokens have been ranked. It is a rough figure.</summary>
    public const double ShareOfShortlist = 0.7;

    // Each of these costs several readings of the file and runs of all checks. The number is empirical, from the public files.
    private const int ShortlistLength = 5;

    // The tokens whose repairs are tried in full, of those that straight lines predict to gain most. It leaves room for poor predictions.
    private const int PromisingTokens = 3 * ShortlistLength;

    // A proposal is no rival to one that passes every check if it has less than half the score, and trails by this many digits.
    // That is empirical: five times the margin, because the quick checks resolve their values only about as the full ones do.
    private const double HopelessDeficit = 5 * RepairScore.Margin;

    // The work grows with the square of this. The longest published equations have under 400 numbers.
    private const int MostCandidates = 1500;

    private readonly ValidationContext context;
    private readonly SearchScope scope;
    private readonly List<CheckResult> results;
    private readonly Baseline baseline;
    private readonly TokenTrials fullTrials;
    private readonly TokenTrials quickTrials;

    private TypoFinder(ValidationContext context, SearchScope scope)
    {
        this.context = context;
        this.scope = scope;
        results = scope.RunChecks(context.Fluid);
        baseline = new Baseline(scope.MisfitsOf(context.Fluid, results));
        fullTrials = new TokenTrials(context, scope.Misfits);
        quickTrials = scope.QuickTrials ?? fullTrials;
    }

    /// <summary>The typo; null if no repair restores the checks, or repairs of several tokens do so about equally well.</summary>
    public static Typo? Find(ValidationContext context, SearchScope scope) =>
        FindBest(context, scope) is { IsAmbiguous: false } typo ? typo : null;

    /// <summary>The repair that restores the checks best, even if that of another token does about as well.</summary>
    public static Typo? FindBest(ValidationContext context, SearchScope scope) => Search(context, scope, finder => finder.Find());

    /// <summary>As <see cref="FindBest"/>, for two typos whose repairs restore the checks only together.</summary>
    public static Typo? FindPair(ValidationContext context, SearchScope scope) => Search(context, scope, finder => finder.FindPair());

    private static Typo? Search(ValidationContext context, SearchScope scope, Func<TypoFinder, Typo?> find)
    {
        if (scope.Candidates.Count > MostCandidates)
        {
            return null;
        }

        // No repair can gain more digits than the checks miss, and a sound file with a marginal value misses too few.
        TypoFinder finder = new(context, scope);
        if (RepairScore.Loss(finder.baseline.Misfits) < RepairScore.Required)
        {
            return null;
        }

        context.ReportSearch(0);
        Typo? typo = find(finder);
        context.ReportSearch(null);
        return typo;
    }

    private Typo? FindPair() => Choose(VerifyAll(TypoPairs.Shortlist(context, scope.Candidates, quickTrials)));

    private Typo? Find()
    {
        // A row that is too long shows where the fault is, and no repair of one number mends a row whose columns have moved.
        List<Typo> ofRows = [.. VerifyAll(LongRows.Repairs(context, scope.Candidates)).DistinctBy(each => each.RepairedFluid)];
        if (Choose(ofRows) is { } ofRow)
        {
            return ofRow;
        }

        List<TokenRepair> swaps = [.. RepairProposals.Swaps(scope.Candidates), .. ColumnRepairs.Of(scope.Candidates)];
        Typo? typo = Choose(RefineAndVerify(ShortlistForLargeError(swaps)));
        if (typo is not null || scope.QuickTrials is null || !results.Exists(each => each.IsExact && each.IsFailed))
        {
            return typo;
        }

        // Swaps are tried again only in the ideal gas, which most quick checks do not depend on.
        context.ReportSearch(null);
        return Choose(RefineAndVerify(ShortlistForSmallError(swaps.FindAll(swap => swap.Changes[0].Candidate.IsInIdealGas))));
    }

    private List<ScoredRepair> ShortlistForLargeError(List<TokenRepair> swaps)
    {
        Func<Fluid, double[]> misfitsOf = quickTrials.MisfitsOf;
        Baseline current = new(misfitsOf(context.Fluid));
        List<List<TokenRepair>> proposals = [];
        foreach ((int i, CandidateToken candidate) in scope.Candidates.Index())
        {
            context.ReportSearch(ShareOfShortlist * i / scope.Candidates.Count);
            bool canBeShortlisted = !candidate.IsInIdealGas || scope.QuickLossOfIdealGas > RepairScore.Margin;
            if (canBeShortlisted)
            {
                proposals.Add(RepairProposals.ForLargeError(candidate, quickTrials.Of(candidate), current.Misfits));
            }
        }

        return Shortlist(proposals, swaps, misfitsOf, current);
    }

    // A typo too small for the quick checks is small enough for the full ones to be linear in it.
    private List<ScoredRepair> ShortlistForSmallError(List<TokenRepair> swaps)
    {
        List<Prediction> predictions = [];
        foreach ((int i, CandidateToken candidate) in scope.Candidates.Index())
        {
            context.ReportSearch(ShareOfShortlist * i / scope.Candidates.Count);
            LinearizedMisfits tangents = LinearizedMisfits.At(fullTrials.Of(candidate), candidate.Value, baseline.Misfits);
            List<TokenRepair> repairs = RepairProposals.ForSmallError(candidate, tangents);
            if (repairs.Count > 0)
            {
                predictions.Add(new Prediction(repairs, repairs.Max(each => baseline.Score(each.Kind, tangents.MisfitsAt(each.NewValue)))));
            }
        }

        // No line predicts what a repair gains in a check that fails without a measure, so then every token is tried.
        int count = Array.TrueForAll(baseline.Misfits, double.IsFinite) ? PromisingTokens : predictions.Count;
        IEnumerable<List<TokenRepair>> promising =
            predictions.OrderByDescending(each => each.Score).Take(count).Select(each => each.Repairs);
        return Shortlist(promising, swaps, scope.Misfits, baseline);
    }

    // The highest-scoring repairs, among the swaps and the better proposal for each token.
    private List<ScoredRepair> Shortlist(
        IEnumerable<List<TokenRepair>> proposals, List<TokenRepair> swaps, Func<Fluid, double[]> misfitsOf, Baseline current)
    {
        IEnumerable<ScoredRepair> ofTokens =
            proposals.Select(ofToken => ofToken.Select(Score).MaxBy(each => each.Score)).OfType<ScoredRepair>();
        return
        [
            .. ofTokens.Concat(swaps.Select(Score))
                .Where(each => each.Score > RepairScore.Margin)
                .OrderByDescending(each => each.Score)
                .Take(ShortlistLength),
        ];

        ScoredRepair Score(TokenRepair repair)
        {
            context.Checkpoint();
            return new ScoredRepair(repair, current.Score(repair.Kind, misfitsOf(repair.ApplyTo(context.Fluid))));
        }
    }

    // The shortlist has the best first. Its hopeless proposals would cost most, since solvers are slow on an equation that stays ruined.
    private List<Typo> RefineAndVerify(List<ScoredRepair> shortlist)
    {
        List<Typo> verified = [];
        double leastOfRival = double.NegativeInfinity;
        foreach ((int i, ScoredRepair proposal) in shortlist.Index())
        {
            if (proposal.Score < leastOfRival)
            {
                break;
            }

            context.ReportSearch(double.Lerp(ShareOfShortlist, 1, (double)i / shortlist.Count));
            List<Typo> ofProposal = VerifyAll(Refine(proposal.Repair));
            verified.AddRange(ofProposal);
            if (ofProposal.Exists(typo => typo.Repair == proposal.Repair && PassesEveryCheck(typo)))
            {
                double deficit = Math.Max(HopelessDeficit, proposal.Score / 2);
                leastOfRival = Math.Max(leastOfRival, proposal.Score - deficit);
            }
        }

        return verified;
    }

    private bool PassesEveryCheck(Typo typo) => scope.RunChecks(typo.RepairedFluid).TrueForAll(each => each.IsPassed);

    private List<Typo> VerifyAll(IEnumerable<TokenRepair> repairs) => [.. repairs.Select(Verify).OfType<Typo>()];

    private Typo? Choose(List<Typo> verified)
    {
        Typo? best = verified.MaxBy(each => each.Score);
        if (best is null || best.Score < scope.RequiredScore(best.Repair.Kind))
        {
            return null;
        }

        bool isAmbiguous =
            verified.Exists(other => other.Repair.CompetesWith(best.Repair) && other.Score > best.Score - RepairScore.Margin);
        return best with { IsAmbiguous = isAmbiguous };
    }

    // The quick checks find the token. The full ones are more precise, and may prefer another value for it.
    private IEnumerable<TokenRepair> Refine(TokenRepair repair) =>
        repair.Changes is [TokenChange only] ? RepairProposals.Refine(repair, fullTrials.Of(only.Candidate)) : [repair];

    // Makes the repair in the text, reads that again, and runs the full checks.
    private Typo? Verify(TokenRepair repair)
    {
        Fluid? repaired = context.ReadWith(repair.Edits);
        if (repaired is null)
        {
            return null;
        }

        List<CheckResult> after = scope.RunChecks(repaired);
        if (after.Count != results.Count || !scope.IsRestored(results, after))
        {
            return null;
        }

        double score = baseline.Score(repair.Kind, scope.MisfitsOf(repaired, after));
        return new Typo(repair, repaired, score, RepairScore.CountImproved(results, after));
    }

    private sealed record ScoredRepair(TokenRepair Repair, double Score);

    /// <summary>The proposals for one token, and the higher of the scores that its tangents give them.</summary>
    private sealed record Prediction(List<TokenRepair> Repairs, double Score);
}
