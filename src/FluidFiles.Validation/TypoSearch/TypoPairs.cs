namespace FluidFiles.Validation.TypoSearch;

/// <summary>Proposes repairs of two tokens at once, where neither alone restores the checks.</summary>
/// <remarks>
/// The quick misfits are sums over the terms, so the changes that two repairs make in them add up. Every typo of every token is evaluated
/// once, and sorted by its change in one misfit. For each typo, the partners that bring that misfit to zero are then found by bisection.
/// </remarks>
internal sealed class TypoPairs
{
    // Any one check may have an old fault, so the search is made for this many of those that are missed most.
    private const int Keys = 4;

    // The partners that are tried on either side of the ideal one.
    private const int Neighbours = 2;

    private const int ShortlistLength = 6;

    // The misfits of a typo that changes the equation this little tell nothing about it.
    private const double SmallestChange = 3;

    // So many guesses are paired between two checkpoints. There are some ten thousand, and each takes microseconds.
    private const int GuessesPerCheckpoint = 1000;

    private readonly double[] current;
    private readonly double currentLoss;
    private readonly List<Guess> guesses = [];

    private TypoPairs(double[] current)
    {
        this.current = current;
        currentLoss = RepairScore.Loss(current);
    }

    /// <summary>The pairs that gain most, each of other tokens.</summary>
    public static List<TokenRepair> Shortlist(ValidationContext context, IReadOnlyList<CandidateToken> candidates, TokenTrials trials)
    {
        TypoPairs search = new(trials.MisfitsOf(context.Fluid));
        foreach ((int i, CandidateToken candidate) in candidates.Index())
        {
            context.ReportSearch(TypoFinder.ShareOfShortlist * i / candidates.Count);
            search.AddGuesses(candidate, trials.Of(candidate));
        }

        IEnumerable<int> keys = Enumerable.Range(0, search.current.Length)
            .Where(i => double.IsFinite(search.current[i]))
            .OrderByDescending(i => Math.Abs(search.current[i]))
            .Take(Keys);
        List<Pair> pairs = [];
        foreach (int key in keys)
        {
            search.AddPairsThatMeet(key, pairs, context);
        }

        return
        [
            .. pairs.OrderByDescending(pair => pair.Score)
                .DistinctBy(pair => (pair.First.Start, pair.Second.Start))
                .Take(ShortlistLength)
                .Select(pair => TokenRepair.Both(pair.First.Repair, pair.Second.Repair)),
        ];
    }

    private void AddGuesses(CandidateToken candidate, Func<double, double[]> misfitsAt)
    {
        LinearizedMisfits? lines = LinearizedMisfits.IfExact(misfitsAt, candidate.Value, current);
        foreach ((NumberToken token, TypoKind kind) in RepairProposals.Typos(candidate))
        {
            if (kind != TypoKind.PowerOfTen && ClearChange(lines?.MisfitsAt(token.Value) ?? misfitsAt(token.Value)) is { } change)
            {
                guesses.Add(new Guess(new TokenRepair(kind, candidate, token), change));
            }
        }
    }

    // What a repair adds to each misfit; null if that tells nothing, or it removes a check.
    private double[]? ClearChange(double[] misfits)
    {
        if (misfits.Length != current.Length)
        {
            return null;
        }

        double[] change = new double[misfits.Length];
        bool isClear = false;
        for (int i = 0; i < change.Length; i++)
        {
            change[i] = misfits[i] - current[i];
            isClear |= Math.Abs(change[i]) > SmallestChange;
        }

        return isClear ? change : null;
    }

    private void AddPairsThatMeet(int key, List<Pair> pairs, ValidationContext context)
    {
        Guess[] sorted = [.. guesses.Where(guess => double.IsFinite(guess.Change[key])).OrderBy(guess => guess.Change[key])];
        double[] changes = Array.ConvertAll(sorted, guess => guess.Change[key]);
        for (int position = 0; position < sorted.Length; position++)
        {
            if (position % GuessesPerCheckpoint == 0)
            {
                context.Checkpoint();
            }

            Guess guess = sorted[position];
            int found = Array.BinarySearch(changes, -current[key] - guess.Change[key]);
            int nearest = found < 0 ? ~found : found;
            for (int i = Math.Max(0, nearest - Neighbours); i < Math.Min(sorted.Length, nearest + Neighbours); i++)
            {
                Guess partner = sorted[i];
                double score = partner.Start == guess.Start ? 0 : Score(guess, partner);
                if (score > RepairScore.Required)
                {
                    pairs.Add(guess.Start < partner.Start ? new Pair(guess, partner, score) : new Pair(partner, guess, score));
                }
            }
        }
    }

    // Each check lowers the score, so the sum stops once that is too low.
    private double Score(Guess first, Guess second)
    {
        double score = currentLoss - first.Repair.Kind.Penalty - second.Repair.Kind.Penalty;
        for (int i = 0; i < current.Length && score > RepairScore.Required; i++)
        {
            score -= RepairScore.Loss(current[i] + first.Change[i] + second.Change[i]);
        }

        return score;
    }

    /// <summary>A repair of one token, and what it adds to each misfit.</summary>
    private sealed record Guess(TokenRepair Repair, double[] Change)
    {
        public int Start { get; } = Repair.Changes[0].Candidate.Span.Start;
    }

    private sealed record Pair(Guess First, Guess Second, double Score);
}
