namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// The traced bubble and dew points of a feed. In each split the first phase is the feed itself, and the second has no share yet. The
/// curves are as the equations give them, so parts of them may be metastable. It is safe to share between threads.
/// </summary>
internal sealed class Envelope
{
    private const double AboveEnvelope = 1.3;

    // States are surveyed for a second liquid on a grid, from above the envelope's hottest point down to its coldest, and up to the
    // feed's highest pressure or this one in Pa.
    private const int SurveyedTemperatures = 24;
    private const double HighestSurveyedPressure = 100e6;
    private const int SurveyedPressures = 3;
    private const double SurveyedPressureRatio = 4;
    private const int SurveyedQualities = 4;

    private readonly Feed feed;
    private readonly Lazy<double> miscibleAbove;
    private readonly Lazy<Knot[]> criticalPoints;

    public Envelope(Feed feed)
    {
        this.feed = feed;
        Curves = Trace(feed);
        IsClosed = Curves is [Knot[] only] && IsClosedCurve(feed, only);
        Hottest = FindTop(Split.LogTemperature);
        HotTemperature = AboveEnvelope * Knots.Select(knot => knot.Point.Temperature).Append(feed.Surface.ReducingTemperature).Max();
        miscibleAbove = new Lazy<double>(Survey, LazyThreadSafetyMode.PublicationOnly);
        criticalPoints = new Lazy<Knot[]>(
            () => [.. Knots.Where(knot => knot.IsCritical && knot.IsStable(feed))], LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>One curve from the coldest dew point to the coldest bubble point, or else the parts that could be traced.</summary>
    public Knot[][] Curves { get; }

    /// <summary>Whether the dew points lead to the bubble points, and those down to the end of the feed's range.</summary>
    public bool IsClosed { get; }

    /// <summary>The knot of the highest temperature; null if a curve ends there, so that it may go higher.</summary>
    public Knot? Hottest { get; }

    /// <summary>A temperature well above that of any knot.</summary>
    public double HotTemperature { get; }

    /// <summary>The critical points that are stable.</summary>
    public Knot[] CriticalPoints => criticalPoints.Value;

    private IEnumerable<Knot> Knots => Curves.SelectMany(curve => curve);

    private double SurveyedPressure => Math.Min(feed.Domain.MaxPressure, HighestSurveyedPressure);

    /// <summary>The knot of the highest ln T or ln p; null if a curve ends there.</summary>
    public Knot? FindTop(int unknown)
    {
        Knot? top = Knots.MaxBy(knot => knot.Point[unknown]);
        return Curves.Any(curve => curve[0] == top || curve[^1] == top) ? null : top;
    }

    /// <summary>
    /// Whether a state above the envelope, or in a narrow boiling range, needs no test of stability. The envelope cannot tell where
    /// two liquids form, so that is surveyed once.
    /// </summary>
    public bool IsSurveyedAsMiscible(double temperature, double pressure) =>
        pressure <= SurveyedPressure && temperature >= miscibleAbove.Value;

    private static bool IsClosedCurve(Feed feed, Knot[] curve) => curve is [{ Contrast: < 0 }, .., { Contrast: > 0 } end]
        && (end.Point.Temperature < feed.Domain.MinTemperature || feed.IsBelowTracedRange(end.Point))
        && end.Point.Pressure < curve.Max(knot => knot.Point.Pressure);

    private static Knot[][] Trace(Feed feed)
    {
        TwoPhaseSystem system = new(feed);
        CurveTracer tracer = new(feed, system, passesCriticalPoints: true);
        List<Knot[]> curves = [];
        IEnumerable<Split> dewPoints = FirstSplit.FindAll(feed, system, quality: 1).Select(dew => dew.Swapped());
        foreach (Split start in dewPoints.Concat(FirstSplit.FindAll(feed, system, quality: 0)))
        {
            if (tracer.TraceIfNew(start, curves) is not { } curve)
            {
                continue;
            }

            bool startsAtBubblePoint = curve.MinBy(knot => Segment.Distance(knot.Point, start)) is { Contrast: > 0 };
            curves.Add(startsAtBubblePoint ? [.. CurveTracer.Reversed(curve)] : curve);
            if (IsClosedCurve(feed, curves[^1]))
            {
                break;
            }
        }

        return [.. curves];
    }

    // Gives the lowest temperature of the grid that is two steps above any unstable state.
    private double Survey()
    {
        Workspace work = new(feed);
        double ratio = Math.Pow(feed.LowestTemperature / HotTemperature, 1.0 / SurveyedTemperatures);
        for (int i = 0; i <= SurveyedTemperatures; i++)
        {
            double temperature = HotTemperature * Math.Pow(ratio, i);
            List<Crossing> crossings = Crossing.FindAll(Curves, Split.LogTemperature, Math.Log(temperature));
            if (!IsStableAbove(work, temperature, crossings) || !IsStableWithin(work, temperature, crossings))
            {
                return i == 0 ? double.PositiveInfinity : temperature / (ratio * ratio);
            }
        }

        return feed.LowestTemperature;
    }

    // Splits in a wide boiling range are not surveyed, since each is tested when it is found.
    private static bool IsStableWithin(Workspace work, double temperature, List<Crossing> crossings)
    {
        if (BoilingRange.Of(crossings) is not { IsNarrow: true } range)
        {
            return true;
        }

        for (int i = 1; i <= SurveyedQualities; i++)
        {
            double quality = i / (SurveyedQualities + 1.0);
            Split split = range.Guess(quality);
            bool isSolved = work.System.TrySolve(split, Condition.Temperature(temperature), Condition.Share(quality));
            if (isSolved && work.Verify(split) != MixtureStatus.Solved)
            {
                return false;
            }
        }

        return true;
    }

    private bool IsStableAbove(Workspace work, double temperature, List<Crossing> crossings)
    {
        double boundary = crossings is [.., var top] ? top.Point.Pressure : 0;
        double pressure = SurveyedPressure;
        for (int i = 0; i < SurveyedPressures && pressure > boundary; i++)
        {
            if (!DensitySolver.TryLowestGibbs(work.Bulk, temperature, pressure) || !work.IsBulkStable(pressure))
            {
                return false;
            }

            pressure /= SurveyedPressureRatio;
        }

        return true;
    }
}
