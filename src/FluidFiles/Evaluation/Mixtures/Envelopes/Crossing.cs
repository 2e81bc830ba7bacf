namespace FluidFiles.Evaluation.Mixtures;

/// <summary>A place where a traced curve has a given temperature or pressure.</summary>
/// <param name="Segment">The segment that holds it.</param>
/// <param name="Point">The split, interpolated to about six digits until it is solved.</param>
internal readonly record struct Crossing(Segment Segment, Split Point)
{
    /// <summary>Whether the first phase is the liquid. On the envelope, where it is the feed, that makes a bubble point.</summary>
    public bool IsLiquidFirst => Segment.From.Contrast + Segment.To.Contrast > 0;

    /// <summary>Whether two phases lie at higher pressures. The envelope is traced with them on its left in the plane of T and p.</summary>
    public bool IsLowerBoundary => Segment.To.Point[Split.LogTemperature] > Segment.From.Point[Split.LogTemperature];

    /// <summary>Finds where curves have a value of ln T or ln p, in ascending order of the other of the two.</summary>
    public static List<Crossing> FindAll(Knot[][] curves, int unknown, double value)
    {
        List<Crossing> found = [];
        foreach (Knot[] curve in curves)
        {
            bool wasBelow = curve[0].Point[unknown] < value;
            for (int i = 1; i < curve.Length; i++)
            {
                bool isBelow = curve[i].Point[unknown] < value;
                if (isBelow != wasBelow)
                {
                    Segment segment = new(curve[i - 1], curve[i]);
                    found.Add(new Crossing(segment, segment.PointAt(segment.Find(unknown, value))));
                }

                wasBelow = isBelow;
            }
        }

        found.Sort(unknown == Split.LogTemperature ? ByPressure : ByTemperature);
        return found;
    }

    public static int ByPressure(Crossing one, Crossing other) => one.Point[Split.LogPressure].CompareTo(other.Point[Split.LogPressure]);

    /// <summary>Whether the knots on both sides are stable.</summary>
    public bool IsStable(Feed feed) => Segment.From.IsStable(feed) && Segment.To.IsStable(feed);

    /// <summary>The exact crossing, at which the system is left evaluated. Null if the solver fails, or ends somewhere else.</summary>
    public Crossing? Solve(TwoPhaseSystem system, in Condition held)
    {
        Split exact = new([.. Point.Values]);
        bool isSolved = system.TrySolve(exact, held, Condition.Share(Point[Split.Share]));
        bool isSame = isSolved && exact.SeparationProduct(Point) > 0 && Segment.Distance(exact, Point) < Segment.Length;
        return isSame ? this with { Point = exact } : null;
    }

    private static int ByTemperature(Crossing one, Crossing other) =>
        one.Point[Split.LogTemperature].CompareTo(other.Point[Split.LogTemperature]);
}
