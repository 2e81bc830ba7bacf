using System.Diagnostics;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Finds all the roots along a path: where it changes sign, where it dips through zero and back, and next to where it ends.
/// </summary>
internal static class PathSearch
{
    // Empirical settings. Two roots within one step are still found, by the bisection between samples that both head for zero.
    private const int InsideSteps = 24;
    private const int OutsideSteps = 12;
    private const int Bisections = 40;
    private const int LeastBisections = 3;

    // A root that rounding has put this far outside the end of a path, relatively, still counts.
    private const double EndSlack = 1e-10;

    public static int StepsFor(SearchLevel level) => level switch
    {
        SearchLevel.Direct => 1,
        SearchLevel.InsideRange => InsideSteps,
        SearchLevel.OutsideRange => OutsideSteps,
        _ => throw new UnreachableException($"The level {level} has no number of steps."),
    };

    /// <summary>Searches that part of an interval of temperature which a level covers.</summary>
    public static void ScanTemperatures<TPath>(
        ref TPath path, double from, double to, Domain domain, SearchLevel level, ref SolutionSet found)
        where TPath : struct, IPath
    {
        if (level == SearchLevel.OutsideRange)
        {
            Scan(ref path, from, Math.Min(to, domain.MinTemperature), OutsideSteps, ref found);
            Scan(ref path, Math.Max(from, domain.MaxTemperature), to, OutsideSteps, ref found);
        }
        else
        {
            Scan(ref path, Math.Max(from, domain.MinTemperature), Math.Min(to, domain.MaxTemperature), StepsFor(level), ref found);
        }
    }

    /// <summary>Searches a positive interval in steps of equal ratio.</summary>
    /// <returns>False if the path ended on the way and <paramref name="stopsAtGap"/> was set.</returns>
    public static bool Scan<TPath>(ref TPath path, double from, double to, int steps, ref SolutionSet found, bool stopsAtGap = false)
        where TPath : struct, IPath
    {
        if (!(from <= to))
        {
            return true;
        }

        Node left = SampleEnd(ref path, from, ref found);
        for (int i = 1; i <= steps; i++)
        {
            double x = i == steps ? to : from * Math.Pow(to / from, (double)i / steps);
            Node right = i == steps ? SampleEnd(ref path, x, ref found) : new Node(x, path.At(x));
            if (left.Sample.Exists && right.Sample.Exists)
            {
                SearchBetween(ref path, left, right, ref found);
            }
            else if (left.Sample.Exists || right.Sample.Exists)
            {
                Node onPath = left.Sample.Exists ? left : right;
                double offPath = left.Sample.Exists ? right.X : left.X;
                SearchTowardsGap(ref path, onPath, offPath, ref found);
                if (stopsAtGap && left.Sample.Exists)
                {
                    return false;
                }
            }

            left = right;
        }

        return true;
    }

    private static Node SampleEnd<TPath>(ref TPath path, double x, ref SolutionSet found)
        where TPath : struct, IPath
    {
        Sample sample = path.At(x);
        if (Math.Abs(sample.Value) <= EndSlack * x * Math.Abs(sample.Slope) && path.TryFinish(out Point point))
        {
            found.Add(point);
        }

        return new Node(x, sample);
    }

    private static void SearchBetween<TPath>(ref TPath path, Node left, Node right, ref SolutionSet found)
        where TPath : struct, IPath
    {
        if (left.IsNegative != right.IsNegative)
        {
            Refine(ref path, left, right, ref found);
            return;
        }

        // A path that heads for zero from both ends turns in between, and may have crossed twice.
        for (int i = 0; i < Bisections && left.Approach > 0 && right.Approach < 0; i++)
        {
            double x = 0.5 * (left.X + right.X);
            Node middle = new(x, path.At(x));
            if (middle.Sample.Exists && middle.IsNegative != left.IsNegative)
            {
                Refine(ref path, left, middle, ref found);
                Refine(ref path, middle, right, ref found);
                return;
            }

            if (middle.Approach > 0)
            {
                left = middle;
            }
            else
            {
                right = middle;
            }
        }
    }

    /// <summary>Bisects towards the point at which the path stops having values, for as long as it heads for zero.</summary>
    private static void SearchTowardsGap<TPath>(ref TPath path, Node last, double gap, ref SolutionSet found)
        where TPath : struct, IPath
    {
        for (int i = 0; i < Bisections; i++)
        {
            bool leavesZero = last.Approach * (gap - last.X) < 0;
            if (leavesZero && i >= LeastBisections)
            {
                return;
            }

            double x = 0.5 * (last.X + gap);
            Node next = new(x, path.At(x));
            if (!next.Sample.Exists)
            {
                gap = x;
                continue;
            }

            Node left = x < last.X ? next : last;
            Node right = x < last.X ? last : next;
            SearchBetween(ref path, left, right, ref found);
            last = next;
        }
    }

    private static void Refine<TPath>(ref TPath path, Node left, Node right, ref SolutionSet found)
        where TPath : struct, IPath
    {
        double x = double.Lerp(left.X, right.X, left.Sample.Value / (left.Sample.Value - right.Sample.Value));
        SolverStatus status = Root.Find(ref path, ref x, left.X, right.X, direction: left.IsNegative ? 1 : -1);
        if (status == SolverStatus.Solved && path.TryFinish(out Point point))
        {
            found.Add(point);
        }
        else
        {
            found.Fail(SolverStatus.NoConvergence);
        }
    }

    private readonly record struct Node(double X, Sample Sample)
    {
        public bool IsNegative => Sample.Value < 0;

        /// <summary>Positive where the path nears zero as x grows.</summary>
        public double Approach => IsNegative ? Sample.Slope : -Sample.Slope;
    }
}
