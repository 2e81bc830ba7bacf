using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The stable state with a given enthalpy or entropy on an isobar, or a given volume on an isotherm. Each of those is monotonic through
/// all phases, so a candidate that is stable is the solution, however it was found.
/// </summary>
internal sealed class SearchFlash
{
    // These are shares of the variable's natural size: how near an interpolated boundary counts as inside, how far from a saturated
    // phase is still that phase, and how well the end of a search must meet the target.
    private const double NearBoundary = 1e-3;
    private const double Saturated = 1e-10;
    private const double Tolerance = 1e-8;

    // The search covers this far beyond the temperatures of the range, and these pressures in Pa.
    private const double ColdestShare = 0.5;
    private const double HottestMultiple = 3;
    private const double LowestPressure = 1e-30;
    private const double HighestPressure = 1e10;

    // A search starts this far outside a boundary, and takes steps of at most this size, relative to T or in ln p.
    private const double StartOutside = 0.01;
    private const double LongestTemperatureStep = 0.25;
    private const double LongestPressureStep = 5;

    private readonly Workspace work;
    private readonly double held;
    private readonly Variable variable;
    private readonly double target;

    /// <param name="work">The solvers.</param>
    /// <param name="held">The temperature if the variable is the volume, and else the pressure.</param>
    /// <param name="variable">The volume, the enthalpy or the entropy.</param>
    /// <param name="target">Its value.</param>
    public SearchFlash(Workspace work, double held, Variable variable, double target)
    {
        this.work = work;
        this.held = held;
        this.variable = variable;
        this.target = target;
    }

    private HelmholtzSurface Surface => work.Feed.Surface;

    private bool IsIsothermal => variable == Variable.Volume;

    private Condition Held => IsIsothermal ? Condition.Temperature(held) : Condition.Pressure(held);

    public MixtureSolution Solve()
    {
        // A search needs a state at its start. Without a better guess that is the ideal gas, or a fluid too hot to split.
        double start = IsIsothermal ? Math.Log(Surface.GasConstant * held / target) : work.Feed.Envelope.HotTemperature;
        List<Crossing> crossings = Crossing.FindAll(work.Feed.Envelope.Curves, Held.Unknown, Held.Value);
        if (crossings.Count > 2)
        {
            crossings.RemoveAll(crossing => !crossing.IsStable(work.Feed));
        }

        if (BoilingRange.Of(crossings) is { } range && SolveByLeverRule(range, out start) is { IsSolved: true } split)
        {
            return split;
        }

        if (IsIsothermal && TryHomogeneous() is { } homogeneous)
        {
            return homogeneous;
        }

        // Only the result of the first search is verified. If it is not stable, the second verifies every step.
        return Search(start, isVerified: false) is { IsSolved: true } found ? found : Search(start, isVerified: true);
    }

    private double ValueAt(in Point point) => Surface.GradientOf(variable, point).Value;

    private bool MeetsTarget(in Point point) => Math.Abs(ValueAt(point) - target) <= Tolerance * Surface.ScaleOf(variable, point);

    // Also gives the T or ln p from which to search if this fails.
    private MixtureSolution? SolveByLeverRule(BoilingRange range, out double start)
    {
        (Crossing bubble, Crossing dew) = range;
        Point liquid = Surface.At(bubble.Point.Temperature, Math.Exp(bubble.Point[Split.LogFirstDensity]));
        Point vapor = Surface.At(dew.Point.Temperature, Math.Exp(dew.Point[Split.LogFirstDensity]));
        double quality = (target - ValueAt(liquid)) / (ValueAt(vapor) - ValueAt(liquid));
        Split guess = range.Guess(Math.Clamp(quality, 0, 1));
        double outside = quality is > 0 and < 1 ? 0 : Math.CopySign(StartOutside, quality - 0.5);
        start = IsIsothermal ? guess[Split.LogPressure] - outside : guess.Temperature * (1 + outside);
        bool isInside = target > ValueAt(liquid) - (NearBoundary * Surface.ScaleOf(variable, liquid))
            && target < ValueAt(vapor) + (NearBoundary * Surface.ScaleOf(variable, vapor));
        return isInside ? SolveFrom(guess, range) : null;
    }

    // Null unless Newton's method ends on a split with a share from 0 to 1.
    private MixtureSolution? SolveFrom(Split split, BoilingRange? range = null)
    {
        if (!work.System.TrySolve(split, Held, Condition.Of(variable, target)))
        {
            return null;
        }

        double share = split[Split.Share];
        if (IsSaturated(share < 0.5 ? work.System.First : work.System.Second, Math.Min(share, 1 - share)))
        {
            split[Split.Share] = Math.Round(share);
        }
        else if (share is <= 0 or >= 1)
        {
            return null;
        }

        return work.Describe(split, work.Verify(split, range));
    }

    // At a low pressure even the rounding error of the share, as vapour, would change the density of a liquid.
    private bool IsSaturated(MixturePhase main, double otherShare)
    {
        if (Math.Abs(otherShare) > NearBoundary)
        {
            return false;
        }

        Point point = Surface.At(main.Temperature, main.Density, main.Residual);
        return Math.Abs(ValueAt(point) - target) <= Saturated * Surface.ScaleOf(variable, point);
    }

    // One phase is the stable state if the stable state at its pressure is that phase.
    private MixtureSolution? TryHomogeneous()
    {
        Point point = Surface.At(held, 1 / target);
        if (point.Pressure is not (> 0 and < double.PositiveInfinity) || point.IsUnstable)
        {
            return null;
        }

        MixtureSolution stable = new PressureFlash(work, held, point.Pressure, isVerified: true).Solve();
        bool isSame = stable is { IsSolved: true, Split: null } && MeetsTarget(stable.Point);
        return isSame ? stable with { Point = point with { Phase = stable.Point.Phase } } : null;
    }

    private MixtureSolution Flash(double x, bool isVerified) => IsIsothermal
        ? new PressureFlash(work, held, Math.Exp(x), isVerified).Solve()
        : new PressureFlash(work, x, held, isVerified).Solve();

    private MixtureSolution Search(double x, bool isVerified)
    {
        Domain domain = work.Feed.Domain;
        Mismatch mismatch = new(this, isVerified);
        SolverStatus status = IsIsothermal
            ? Root.Find(ref mismatch, ref x, Math.Log(LowestPressure), Math.Log(HighestPressure), direction: -1, unit: 1)
            : Root.Find(ref mismatch, ref x, ColdestShare * domain.MinTemperature, HottestMultiple * domain.MaxTemperature);
        if (mismatch.Solved is { } solved)
        {
            return solved;
        }

        MixtureSolution last = isVerified ? mismatch.Last : Flash(x, isVerified: true);
        if (last.Point.Density > 0 && MeetsTarget(last.Point))
        {
            return last;
        }

        // The variable jumps where a binary has three phases, and the search then ends on the jump.
        MixtureStatus failure = status == SolverStatus.NoSolution ? MixtureStatus.NoSolution : MixtureStatus.NoConvergence;
        return new MixtureSolution(mismatch.Obstacle ?? failure);
    }

    /// <summary>The variable's distance from its target, against T or ln p. From each split it tries to go straight to the end.</summary>
    private struct Mismatch(SearchFlash flash, bool isVerified) : ICurve
    {
        public MixtureSolution Last { get; private set; }

        /// <summary>The result, if Newton's method has ended the search.</summary>
        public MixtureSolution? Solved { get; private set; }

        /// <summary>What may have kept the search from its end: phases other than a liquid and a vapour, or a flash that failed.</summary>
        public MixtureStatus? Obstacle { get; private set; }

        public Sample At(double x)
        {
            Last = flash.Flash(x, isVerified);
            Note(Last.Status);
            if (Last.Split is not { } split)
            {
                return Last.IsSolved ? InOnePhase(Last.Point) : Sample.None;
            }

            if (flash.SolveFrom(new Split([.. split.Values])) is { } direct)
            {
                Note(direct.Status);
                if (direct.Status is MixtureStatus.Solved or MixtureStatus.TwoLiquids || !isVerified)
                {
                    Solved = direct;
                    return new Sample(0);
                }
            }

            return new Sample(Value(Last.Point));
        }

        private void Note(MixtureStatus status)
        {
            if (status is MixtureStatus.TwoLiquids or MixtureStatus.FurtherPhase)
            {
                Obstacle = MixtureStatus.FurtherPhase;
            }
            else if (status == MixtureStatus.NoConvergence)
            {
                Obstacle ??= status;
            }
        }

        private readonly double Value(in Point point) =>
            flash.IsIsothermal ? -Math.Log(point.Density * flash.target) : flash.ValueAt(point) - flash.target;

        private readonly Sample InOnePhase(in Point point)
        {
            double value = Value(point);
            if (flash.IsIsothermal)
            {
                double compressibility = flash.Surface.FlowWork(point) / (flash.Surface.GasConstant * point.Temperature * point.Stiffness);
                return new Sample(value, -Math.Max(compressibility, Math.Abs(value) / LongestPressureStep));
            }

            double cp = flash.Surface.GasConstant * point.ReducedCp;
            double slope = flash.variable == Variable.Entropy ? cp / point.Temperature : cp;
            return new Sample(value, Math.Max(slope, Math.Abs(value) / (LongestTemperatureStep * point.Temperature)));
        }
    }
}
