namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The stable state at a temperature and a pressure. The envelope tells most single phases, and gives the start for a split. Where it
/// does not, the feed is tested for stability, and its Gibbs energy is minimized.
/// </summary>
/// <param name="work">The solvers.</param>
/// <param name="temperature">In K.</param>
/// <param name="pressure">In Pa.</param>
/// <param name="isVerified">Whether a phase that the envelope does not know of is looked for. A search leaves that to its result.</param>
internal readonly struct PressureFlash(Workspace work, double temperature, double pressure, bool isVerified)
{
    // Within this of an interpolated boundary in ln p, the boundary is solved for.
    private const double NearBoundary = 2e-3;

    // Within this of a solved boundary, the state is the saturated phase.
    private const double OnBoundary = 2e-11;

    // Bubble and dew pressures that agree to this are those of an azeotrope or of a pure fluid.
    private const double NoGlide = 1e-10;

    // Deeper than this inside the envelope in ln p, a stability test that finds nothing has failed.
    private const double SurelyInside = 1e-6;

    // A split that is not stable gives way to one with a lower Gibbs energy, by more than this over RT, at most so many times.
    private const double LowerGibbs = 1e-11;
    private const int MaxReplacements = 3;

    private readonly double logPressure = Math.Log(pressure);

    private Feed Feed => work.Feed;

    public MixtureSolution Solve()
    {
        List<Crossing> crossings = FindCrossings();
        if (crossings is [var dew, var bubble] && Math.Max(Math.Abs(Height(dew)), Math.Abs(Height(bubble))) < NoGlide)
        {
            return new MixtureSolution(MixtureStatus.Saturated);
        }

        if (FindBranchOutsideEnvelope(crossings) is { } branch && DensitySolver.TryPreferring(work.Bulk, temperature, pressure, branch))
        {
            return work.DescribeBulk(pressure);
        }

        if (crossings is not [var lower, var upper] || Height(lower) < 0 || Height(upper) > 0)
        {
            return MinimizeGibbs();
        }

        if (BoilingRange.Of(crossings) is { } range && SolveWithin(range) is { } split)
        {
            return split;
        }

        MixtureSolution found = MinimizeGibbs();
        bool isSurelyInside = Math.Min(Height(lower), -Height(upper)) > SurelyInside && lower.IsLowerBoundary && !upper.IsLowerBoundary;
        return found is { IsSolved: true, Split: null } && isSurelyInside ? new MixtureSolution(MixtureStatus.NoConvergence) : found;
    }

    // How far the state is above a crossing, in ln p.
    private double Height(Crossing crossing) => logPressure - crossing.Point[Split.LogPressure];

    private List<Crossing> FindCrossings()
    {
        List<Crossing> crossings = Crossing.FindAll(Feed.Envelope.Curves, Split.LogTemperature, Math.Log(temperature));
        for (int i = 0; i < crossings.Count; i++)
        {
            if (Math.Abs(Height(crossings[i])) < NearBoundary)
            {
                crossings[i] = crossings[i].Solve(work.System, Condition.Temperature(temperature)) ?? crossings[i];
            }
        }

        crossings.Sort(Crossing.ByPressure);
        return crossings;
    }

    // Null unless the envelope shows that the feed is one phase.
    private Branch? FindBranchOutsideEnvelope(List<Crossing> crossings)
    {
        if (crossings.Count == 0)
        {
            bool isHotter = Feed.Envelope.Hottest is { } top && temperature >= top.Point.Temperature && top.IsStable(Feed);
            bool isDense = pressure > Feed.Surface.ReducingDensity * Feed.Surface.GasConstant * temperature / 2;
            Branch nearer = isDense ? Branch.Dense : Branch.Dilute;
            return isHotter && IsMiscible() ? nearer : null;
        }

        // Where the glide is lost in rounding, the order of the crossings says nothing.
        Crossing lowest = crossings[0];
        Crossing highest = crossings[^1];
        if (crossings.Count == 2 && Height(lowest) - Height(highest) < NearBoundary && lowest.IsLiquidFirst && !highest.IsLiquidFirst)
        {
            (lowest, highest) = (highest, lowest);
        }

        if (Height(crossings[0]) <= OnBoundary)
        {
            return lowest is { IsLowerBoundary: true, IsLiquidFirst: false } && lowest.IsStable(Feed) ? Branch.Dilute : null;
        }

        bool isAbove = Height(crossings[^1]) >= -OnBoundary && !highest.IsLowerBoundary;
        return isAbove && (!isVerified || highest.IsStable(Feed)) && IsMiscible() ? Branch.Dense : null;
    }

    private bool IsMiscible() => !isVerified || Feed.Envelope.IsSurveyedAsMiscible(temperature, pressure);

    private MixtureSolution? SolveWithin(BoilingRange range)
    {
        Split split = range.Guess(Height(range.Bubble) / (Height(range.Bubble) - Height(range.Dew)));
        bool isSolved = work.System.TrySolve(split, Condition.Temperature(temperature), Condition.Pressure(pressure));
        bool isSplit = isSolved && split[Split.Share] is > 0 and < 1;
        bool isAccepted = isSplit && (!isVerified || work.Verify(split, range) == MixtureStatus.Solved);
        return isAccepted ? work.Describe(split, MixtureStatus.Solved) : null;
    }

    private MixtureSolution MinimizeGibbs()
    {
        MixturePhase bulk = work.Bulk;
        if (!DensitySolver.TryLowestGibbs(bulk, temperature, pressure))
        {
            return new MixtureSolution(MixtureStatus.Unphysical);
        }

        if (work.IsBulkStable(pressure))
        {
            return work.DescribeBulk(pressure);
        }

        GibbsMinimizer minimizer = new(Feed, temperature, pressure);
        double gibbs = Feed.X.Select((x, i) => x * bulk.LogFugacity(i)).Sum();
        Split? next = minimizer.Minimize(bulk, work.Test, gibbs);
        MixtureSolution found = new(MixtureStatus.NoConvergence);
        for (int i = 0; i <= MaxReplacements && next is { } split && work.System.TryEvaluate(split); i++)
        {
            found = work.Describe(split, isVerified ? work.Verify(split) : MixtureStatus.Solved);
            if (found.Status != MixtureStatus.FurtherPhase)
            {
                break;
            }

            // The further phase may take the place of either of the two.
            double ceiling = minimizer.Gibbs - LowerGibbs;
            next = minimizer.Minimize(work.System.First, work.Test, ceiling) ?? minimizer.Minimize(work.System.Second, work.Test, ceiling);
        }

        return found;
    }
}
