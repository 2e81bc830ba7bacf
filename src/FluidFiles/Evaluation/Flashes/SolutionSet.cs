namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The solutions that a search has met. If any lies inside the equation's <see cref="Domain"/>, those outside are dropped. Of those
/// that are left there must be exactly one.
/// </summary>
internal struct SolutionSet(Domain domain)
{
    public Point Best;

    // Two solutions this close, relatively, are one solution that was met from two sides.
    private const double SameSolution = 5e-9;

    // The same for a near miss, which lies at a double root and is known only to about the square root of the rounding error.
    private const double SameDoubleRoot = 1e-5;

    private SolverStatus failure = SolverStatus.NoSolution;

    /// <summary>Another solution that is as good as <see cref="Best"/>.</summary>
    public (double Temperature, double Density)? SecondSolution { get; private set; }

    public bool HasAny { get; private set; }

    public bool IsInside { get; private set; }

    public readonly SolverStatus Status => (HasAny, SecondSolution) switch
    {
        (false, _) => failure,
        (true, null) => SolverStatus.Solved,
        (true, not null) => SolverStatus.Ambiguous,
    };

    public void Add(in Point point)
    {
        bool inside = domain.Contains(point);
        if (!HasAny || (inside && !IsInside))
        {
            Best = point;
            SecondSolution = null;
            HasAny = true;
            IsInside = inside;
        }
        else if (inside == IsInside && !CoincidesWithBest(point, SameSolution))
        {
            SecondSolution = (point.Temperature, point.Density);
        }
    }

    /// <summary>
    /// Adds a saturated liquid that all but meets the inputs, unless a solution was found beside it. In an anomalous liquid two roots
    /// meet there, and rounding error can hide both, and leave none or a distant third that looks unique.
    /// </summary>
    public void AddNearMiss(in Point point)
    {
        if (!HasAny || !CoincidesWithBest(point, SameDoubleRoot))
        {
            Add(point);
        }
    }

    /// <summary>Records why a solution may have been missed, which is reported if none is found.</summary>
    public void Fail(SolverStatus reason) => failure = reason;

    private readonly bool CoincidesWithBest(in Point point, double tolerance) =>
        Math.Abs(point.Temperature - Best.Temperature) <= tolerance * Best.Temperature
        && Math.Abs(point.Density - Best.Density) <= tolerance * Best.Density;
}
