namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The solutions that a search has met. Those inside the equation's <see cref="Domain"/> put all others out of the running; of those
/// that are left there must be exactly one.
/// </summary>
internal struct Candidates(Domain domain)
{
    public Point Best;

    // Two finds this close, relatively, are one solution that was met from two sides.
    private const double Same = 5e-9;
    private const double Distant = 1e-5;

    private Outcome failure = Outcome.NoSolution;

    /// <summary>Another solution that is as good as <see cref="Best"/>.</summary>
    public (double Temperature, double Density)? Rival { get; private set; }

    public bool HasAny { get; private set; }

    public bool IsInside { get; private set; }

    public readonly Outcome Outcome => Rival is not null ? Outcome.Ambiguous : HasAny ? Outcome.Solved : failure;

    public void Add(in Point point)
    {
        bool inside = domain.Contains(point);
        if (!HasAny || (inside && !IsInside))
        {
            (Best, Rival, HasAny, IsInside) = (point, null, true, inside);
        }
        else if (inside == IsInside && !IsBest(point, Same))
        {
            Rival = (point.Temperature, point.Density);
        }
    }

    /// <summary>
    /// Adds a saturated liquid that all but meets the inputs, unless a solution was found beside it. In an anomalous liquid two roots
    /// meet there, and rounding error can hide both, and leave none or a distant third that looks unique.
    /// </summary>
    public void AddNearMiss(in Point point)
    {
        if (!HasAny || !IsBest(point, Distant))
        {
            Add(point);
        }
    }

    /// <summary>Records why a solution may have been missed, which is the verdict if none turns up.</summary>
    public void Fail(Outcome reason) => failure = reason;

    private readonly bool IsBest(in Point point, double tolerance) =>
        Math.Abs(point.Temperature - Best.Temperature) <= tolerance * Best.Temperature
        && Math.Abs(point.Density - Best.Density) <= tolerance * Best.Density;
}
