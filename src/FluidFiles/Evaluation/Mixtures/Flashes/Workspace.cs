namespace FluidFiles.Evaluation.Mixtures;

/// <summary>The solvers of one flash, made as they are needed, and the steps that all flashes share. It is for one thread.</summary>
internal sealed class Workspace(Feed feed)
{
    public Feed Feed => feed;

    public TwoPhaseSystem System => field ??= new TwoPhaseSystem(feed);

    public StabilityTest Test => field ??= new StabilityTest(feed.Model);

    /// <summary>The feed as one phase.</summary>
    public MixturePhase Bulk => field ??= CreateBulk();

    /// <summary>Tests <see cref="Bulk"/> at the density that was last found for it.</summary>
    public bool IsBulkStable(double pressure)
    {
        Bulk.Differentiate();
        return Test.IsStable(Bulk, other: null, pressure);
    }

    /// <summary><see cref="Bulk"/> as the stable state.</summary>
    public MixtureSolution DescribeBulk(double pressure)
    {
        Point point = feed.Surface.At(Bulk.Temperature, Bulk.Density, Bulk.Residual);
        point.Pressure = pressure;
        point.Phase = feed.PhaseOf(point);
        return new MixtureSolution(MixtureStatus.Solved, point);
    }

    /// <summary>Whether the split at which <see cref="System"/> stands is a stable liquid and its vapour, or else what it is.</summary>
    /// <param name="split">The split.</param>
    /// <param name="range">The boiling range that it lies in, if there is one. That may spare the test of stability.</param>
    public MixtureStatus Verify(Split split, BoilingRange? range = null)
    {
        double pressure = split.Pressure;
        if (!DensitySolver.IsOnBranch(System.First, pressure, Test.Trial) || !DensitySolver.IsOnBranch(System.Second, pressure, Test.Trial))
        {
            return MixtureStatus.NoConvergence;
        }

        // The tangent plane is taken from the vapour, whose fugacities hardly feel the last digits of its density.
        (MixturePhase vapor, MixturePhase liquid) = System.Contrast > 0 ? (System.Second, System.First) : (System.First, System.Second);
        if (range?.IsKnownStable(feed) != true && !Test.IsStable(vapor, liquid, pressure))
        {
            return MixtureStatus.FurtherPhase;
        }

        return System.HasTwoLiquids ? MixtureStatus.TwoLiquids : MixtureStatus.Solved;
    }

    /// <summary>The split at which <see cref="System"/> stands. With a share of 0 or 1 it is a saturated phase.</summary>
    public MixtureSolution Describe(Split split, MixtureStatus status)
    {
        Split liquidFirst = System.Contrast > 0 ? split : split.Swapped();
        if (split[Split.Share] is > 0 and < 1)
        {
            return new MixtureSolution(status, System.Mix(split), liquidFirst);
        }

        MixturePhase bulk = split[Split.Share] == 0 ? System.First : System.Second;
        Point point = feed.Surface.At(bulk.Temperature, bulk.Density, bulk.Residual);
        point.Pressure = split.Pressure;
        point.Quality = liquidFirst[Split.Share];
        point.Phase = point.Quality == 0 ? Phase.Liquid : Phase.Vapor;
        return new MixtureSolution(status, point, liquidFirst);
    }

    private MixturePhase CreateBulk()
    {
        MixturePhase bulk = new(feed.Model);
        bulk.SetComposition(feed.X);
        return bulk;
    }
}
