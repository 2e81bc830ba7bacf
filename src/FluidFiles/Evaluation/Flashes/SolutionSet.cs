using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The solutions that a search has met. If any lies inside the equation's <see cref="Domain"/>, those outside are dropped. Of those
/// that are left there must be exactly one.
/// </summary>
internal struct SolutionSet(Domain domain)
{
    // No public fluid file has more solutions for one pair of inputs. Any further ones would go unnamed.
    private const int Capacity = 4;

    // Two solutions this close, relatively, are one solution that was met from two sides.
    private const double SameSolution = 5e-9;

    // The same for a near miss, which lies at a double root and is known only to about the square root of the rounding error.
    private const double SameDoubleRoot = 1e-5;

    private Points points;
    private SolverStatus failure = SolverStatus.NoSolution;

    public int Count { get; private set; }

    public readonly bool HasAny => Count > 0;

    public bool IsInside { get; private set; }

    /// <summary>The first of the solutions.</summary>
    public readonly Point Best => points[0];

    public readonly SolverStatus Status => Count switch
    {
        0 => failure,
        1 => SolverStatus.Solved,
        _ => SolverStatus.Ambiguous,
    };

    public readonly Point this[int index] => points[index];

    public void Add(in Point point) => Add(point, SameSolution);

    /// <summary>
    /// Adds a state that all but meets the inputs, unless a solution was found beside it. Two roots meet there, as at the saturated
    /// state of an anomalous liquid, and rounding error can hide both, and leave none or a distant third that looks unique.
    /// </summary>
    public void AddNearMiss(in Point point) => Add(point, SameDoubleRoot);

    /// <summary>Records why a solution may have been missed, which is reported if none is found.</summary>
    public void Fail(SolverStatus reason) => failure = reason;

    /// <summary>Takes the outcome of a solver that gives one state or none.</summary>
    public void Record(SolverStatus status, in Point point)
    {
        if (status == SolverStatus.Solved)
        {
            Add(point);
        }
        else
        {
            Fail(status);
        }
    }

    private void Add(in Point point, double tolerance)
    {
        bool inside = domain.Contains(point);
        if (inside && !IsInside)
        {
            Count = 0;
            IsInside = true;
        }

        if (inside == IsInside && Count < Capacity && !Holds(point, tolerance))
        {
            points[Count] = point;
            Count++;
        }
    }

    private readonly bool Holds(in Point point, double tolerance)
    {
        foreach (ref readonly Point known in points[..Count])
        {
            if (Math.Abs(point.Temperature - known.Temperature) <= tolerance * known.Temperature
                && Math.Abs(point.Density - known.Density) <= tolerance * known.Density)
            {
                return true;
            }
        }

        return false;
    }

    [InlineArray(Capacity)]
    private struct Points
    {
        private Point first;
    }
}
