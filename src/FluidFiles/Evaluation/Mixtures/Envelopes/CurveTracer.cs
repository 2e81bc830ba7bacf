namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Follows the splits of a feed that have one share of the second phase. Each step goes along the tangent, and Newton's method returns to
/// the curve at right angles, so that turning points and cusps need no special care.
/// </summary>
internal sealed class CurveTracer(Feed feed, TwoPhaseSystem system, bool passesCriticalPoints)
{
    private const int MaxKnots = 600;

    // Lengths along the curve. The tangent should miss the next knot by the wanted error; the cubics then hold to about 1e-6.
    private const double FirstStep = 0.1;
    private const double LongestStep = 2;
    private const double ShortestStep = 1e-5;
    private const double WantedError = 0.004;
    private const double LargestError = 0.02;
    private const double LargestErrorOverStep = 0.15;

    // The equations are singular at a critical point. Steps cover this share of the way to one, and from this separation of the phases
    // they jump to the same separation on its other side.
    private const double ShareOfApproach = 0.6;
    private const double JumpSeparation = 0.05;

    // Below this separation a step fixes the separation itself, which keeps Newton's method from merging the phases.
    private const double NearCritical = 0.4;

    // A phase whose stiffness is below this is far from stable. A lesser dip may be one of the loops that a curve comes back from.
    private const double SpinodalStiffness = -0.1;

    // A split this near to a curve lies on it.
    private const double SameCurve = 1e-2;

    // A turn that is closer than this to a knot, as a share of its segment, needs no knot of its own.
    private const double TurnAtKnot = 1e-3;

    /// <summary>The knots of a curve that is traced the other way.</summary>
    public static IEnumerable<Knot> Reversed(IEnumerable<Knot> knots) => knots.Reverse().Select(Turned);

    /// <summary>
    /// Traces both ways from a solved split, as far as the curve goes within the feed's range. The knots run in the direction in which the
    /// temperature rises at that split, and between two of them neither the temperature nor the pressure turns back.
    /// </summary>
    /// <returns>The curve; null if the split lies on a known one, or no step can be taken from it.</returns>
    public Knot[]? TraceIfNew(Split start, List<Knot[]> known)
    {
        List<Crossing> crossings = Crossing.FindAll([.. known], Split.LogTemperature, start[Split.LogTemperature]);
        if (crossings.Any(crossing => Segment.Distance(crossing.Point, start) < SameCurve))
        {
            return null;
        }

        Split rising = Split.Create(feed.X.Length);
        rising[Split.LogTemperature] = 1;
        if (Solve(new Split([.. start.Values]), rising.Values) is not { } first)
        {
            return null;
        }

        IEnumerable<Knot> colder = Reversed(Follow(Turned(first)));
        List<Knot> knots = [.. colder, .. Follow(first).Skip(1)];
        AddCriticalPoints(knots);
        AddTurns(knots, Split.LogTemperature);
        AddTurns(knots, Split.LogPressure);
        return knots.Count > 1 ? [.. knots] : null;
    }

    /// <summary>The exact knot near a place of a segment; null if the solver fails.</summary>
    public Knot? Solve(Segment segment, double t)
    {
        Split guess = segment.PointAt(t);
        return Solve(guess, Normal(guess, segment.TangentAt(t)));
    }

    private static Knot Turned(Knot knot) => knot.With(new Split([.. knot.Tangent.Values.Select(slope => -slope)]));

    private static double[] Normal(Split point, Split tangent) => point.Separation < NearCritical
        ? tangent.SeparationGradient()
        : [.. tangent.Values.Select((slope, i) => slope * Segment.Weight(i) * Segment.Weight(i))];

    private static double StepNearCriticalPoint(Knot last, double step)
    {
        double approach = -last.Point.SeparationProduct(last.Tangent);
        double separation = last.Point.Separation;
        double distance = approach > 0 ? separation * separation / approach : double.PositiveInfinity;
        if (step < ShareOfApproach * distance)
        {
            return step;
        }

        return separation < JumpSeparation ? 2 * distance : ShareOfApproach * distance;
    }

    private static bool PassesCriticalPoint(Knot from, Knot to) => from.Point.SeparationProduct(to.Point) < 0;

    private static void AddCriticalPoints(List<Knot> knots)
    {
        for (int i = knots.Count - 1; i > 0; i--)
        {
            if (PassesCriticalPoint(knots[i - 1], knots[i]))
            {
                Segment segment = new(knots[i - 1], knots[i]);
                double t = segment.FindCriticalPoint();
                knots.Insert(i, new Knot(segment.PointAt(t), segment.TangentAt(t), contrast: 0, neighbor: segment.From));
            }
        }
    }

    private List<Knot> Follow(Knot start)
    {
        List<Knot> knots = [start];
        double step = FirstStep;
        while (knots.Count < MaxKnots && step > ShortestStep && feed.IsWithinTracedRange(knots[^1].Point))
        {
            Knot last = knots[^1];
            step = StepNearCriticalPoint(last, step);
            Split predicted = Split.Create(feed.X.Length);
            for (int i = 0; i < predicted.Values.Length; i++)
            {
                predicted[i] = last.Point[i] + (step * last.Tangent[i]);
            }

            Knot? next = Solve(new Split([.. predicted.Values]), Normal(last.Point, last.Tangent));
            double error = next is null ? double.PositiveInfinity : Segment.Distance(next.Point, predicted);
            if (next is null || error > Math.Min(LargestError, LargestErrorOverStep * step))
            {
                step /= 4;
                continue;
            }

            knots.Add(next);

            // Beyond a spinodal the curve wanders among the false roots of the equations.
            bool isBeyondSpinodal = Math.Min(system.First.Stiffness, system.Second.Stiffness) < SpinodalStiffness;
            if (isBeyondSpinodal || (!passesCriticalPoints && PassesCriticalPoint(last, next)))
            {
                break;
            }

            // The tangent's error grows as the square of the step.
            step = Math.Min(LongestStep, step * Math.Min(2, Math.Sqrt(WantedError / error)));
        }

        return knots;
    }

    // Solves on the plane through the guess. The tangent points the way of the normal.
    private Knot? Solve(Split guess, double[] normal)
    {
        if (!system.TrySolve(guess, Condition.Share(guess[Split.Share]), Condition.Plane(normal, guess)))
        {
            return null;
        }

        Split change = system.Sensitivity();
        change[Split.Share] = 0;
        double length = Segment.Distance(change, Split.Create(feed.X.Length));
        return new Knot(guess, new Split([.. change.Values.Select(value => value / length)]), system.Contrast);
    }

    private void AddTurns(List<Knot> knots, int unknown)
    {
        for (int i = knots.Count - 1; i > 0; i--)
        {
            if (knots[i - 1].Tangent[unknown] * knots[i].Tangent[unknown] >= 0)
            {
                continue;
            }

            Segment segment = new(knots[i - 1], knots[i]);
            double t = segment.FindTurn(unknown);
            if (t is > TurnAtKnot and < 1 - TurnAtKnot)
            {
                // Beside a critical point the cubic is more accurate than the solver.
                double contrast = double.Lerp(segment.From.Contrast, segment.To.Contrast, t);
                Knot? solved = segment.From.IsCritical || segment.To.IsCritical ? null : Solve(segment, t);
                knots.Insert(i, solved ?? new Knot(segment.PointAt(t), segment.TangentAt(t), contrast, segment.From));
            }
        }
    }
}
