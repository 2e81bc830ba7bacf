namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The solutions that a search has met. Those inside the equation's <see cref="Domain"/> put all others out of the running; of those
/// that are left there must be exactly one.
/// </summary>
internal struct Candidates(Domain domain)
{
    public Point Best;

    // Two finds this close, relatively, are one solution that was met from two sides.
    private const double Same = 1e-7;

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
        else if (inside == IsInside && !(IsSame(point.Temperature, Best.Temperature) && IsSame(point.Density, Best.Density)))
        {
            Rival = (point.Temperature, point.Density);
        }
    }

    /// <summary>Records why a solution may have been missed, which is the verdict if none turns up.</summary>
    public void Fail(Outcome reason) => failure = reason;

    private static bool IsSame(double left, double right) => Math.Abs(left - right) <= Same * right;
}
