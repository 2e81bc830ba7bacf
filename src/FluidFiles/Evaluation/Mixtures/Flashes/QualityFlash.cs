namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The states of a given quality at a temperature or a pressure. There may be several, so they are taken from a traced curve of that
/// quality: the envelope for 0 and 1, and otherwise one that is traced for the purpose.
/// </summary>
internal static class QualityFlash
{
    // Two solutions closer than this are one, which two curves both hold.
    private const double SameSolution = 1e-7;

    /// <summary>Finds all stable states, in ascending order of the pressure or the temperature that is not held.</summary>
    /// <param name="work">The solvers.</param>
    /// <param name="held">The temperature or the pressure.</param>
    /// <param name="quality">The molar share of vapour.</param>
    /// <param name="found">Receives the states.</param>
    public static MixtureStatus FindAll(Workspace work, in Condition held, double quality, List<MixtureSolution> found)
    {
        MixtureStatus status = FindOnCurves(work, held, quality, found);
        if (work.Feed.Envelope.IsClosed || status == MixtureStatus.NoConvergence)
        {
            return status;
        }

        bool mayBeOthers = QualityScan.AddMissed(work, held, quality, found);
        for (int i = 0; i < found.Count; i++)
        {
            found[i] = found[i] with { MayBeOneOfSeveral = mayBeOthers };
        }

        return found.Count > 0 ? MixtureStatus.Solved : status;
    }

    private static MixtureStatus FindOnCurves(Workspace work, in Condition held, double quality, List<MixtureSolution> found)
    {
        Feed feed = work.Feed;
        bool isOnEnvelope = quality is 0 or 1;
        List<Crossing> crossings = Crossing.FindAll(feed.Envelope.Curves, held.Unknown, held.Value);
        if (!isOnEnvelope && SolveNarrowBoiling(work, crossings, held, quality) is { } only)
        {
            found.Add(only);
            return MixtureStatus.Solved;
        }

        if (!isOnEnvelope)
        {
            crossings = Crossing.FindAll(TraceQuality(work, quality), held.Unknown, held.Value);
        }

        MixtureStatus failure = MixtureStatus.BeyondEnvelope;
        foreach (Crossing crossing in crossings)
        {
            if (crossing.IsLiquidFirst != (quality < 1))
            {
                continue;
            }

            if (crossing.Solve(work.System, held) is not { Point: var split })
            {
                // To give the others alone might hide that the state is ambiguous.
                return MixtureStatus.NoConvergence;
            }

            MixtureStatus status = isOnEnvelope && crossing.IsStable(feed) ? MixtureStatus.Solved : work.Verify(split);
            if (status != MixtureStatus.Solved)
            {
                failure = status == MixtureStatus.TwoLiquids ? status : MixtureStatus.FurtherPhase;
                continue;
            }

            MixtureSolution solution = work.Describe(split, status);
            if (!IsKnown(found, solution))
            {
                found.Add(solution);
            }
        }

        return found.Count > 0 ? MixtureStatus.Solved : failure;
    }

    private static bool IsKnown(List<MixtureSolution> found, in MixtureSolution solution) =>
        found is [.., { Split: { } last }] && solution.Split is { } split && Segment.Distance(last, split) < SameSolution;

    // In a narrow boiling range the quality is taken to be monotonic, which spares the tracing. In a gas with heavy traces it is not.
    private static MixtureSolution? SolveNarrowBoiling(Workspace work, List<Crossing> crossings, in Condition held, double quality)
    {
        if (BoilingRange.Of(crossings) is not { IsNarrow: true } range)
        {
            return null;
        }

        Split split = range.Guess(quality);
        bool isSolved = work.System.TrySolve(split, held, Condition.Share(quality)) && work.System.Contrast > 0;
        return isSolved && work.Verify(split, range) == MixtureStatus.Solved ? work.Describe(split, MixtureStatus.Solved) : null;
    }

    // The curves of all qualities meet at a critical point. Near it, a tie line of the envelope only has to be moved across the feed.
    private static IEnumerable<Split> BesideCriticalPoints(Workspace work, double quality)
    {
        foreach (Knot[] curve in work.Feed.Envelope.Curves)
        {
            for (int i = 1; i < curve.Length - 1; i++)
            {
                if (!curve[i].IsCritical)
                {
                    continue;
                }

                Split bubble = curve[i + 1].Contrast > 0 ? curve[i + 1].Point : curve[i - 1].Point;
                Split split = new([.. bubble.Values]);
                double shift = quality * (bubble[Split.LogFirstDensity] - bubble[Split.LogSecondDensity]);
                split[Split.LogFirstDensity] += shift;
                split[Split.LogSecondDensity] += shift;
                if (work.System.TrySolve(split, Condition.Share(quality), Condition.Plane(bubble.SeparationGradient(), bubble)))
                {
                    yield return split;
                }
            }
        }
    }

    // A curve that does not reach the critical point may be one of several.
    private static Knot[][] TraceQuality(Workspace work, double quality)
    {
        CurveTracer tracer = new(work.Feed, work.System, passesCriticalPoints: false);
        List<Knot[]> curves = [];
        IEnumerable<Split> starts = FirstSplit.FindAll(work.Feed, work.System, quality).Concat(BesideCriticalPoints(work, quality));
        foreach (Split start in starts)
        {
            if (tracer.TraceIfNew(start, curves) is not { } curve)
            {
                continue;
            }

            curves.Add(curve);
            if (curve.Any(knot => knot.IsCritical))
            {
                break;
            }
        }

        return [.. curves];
    }
}
