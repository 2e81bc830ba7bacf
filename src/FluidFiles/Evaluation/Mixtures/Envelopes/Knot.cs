namespace FluidFiles.Evaluation.Mixtures;

/// <summary>A point of a traced curve of splits.</summary>
/// <param name="point">The split.</param>
/// <param name="tangent">The derivative of its unknowns by the curve's length.</param>
/// <param name="contrast">The split's <see cref="TwoPhaseSystem.Contrast"/>, which is zero at a critical point.</param>
/// <param name="neighbor">For a knot that was interpolated, a solved one whose stability it shares.</param>
internal sealed class Knot(Split point, Split tangent, double contrast, Knot? neighbor = null)
{
    // The verdict is a pure function of the point, so threads that race to find it find the same, and no lock is needed.
    private Verdict verdict;

    private enum Verdict
    {
        Untested,
        Stable,
        Unstable,
    }

    public Split Point => point;

    public Split Tangent => tangent;

    public double Contrast => contrast;

    public bool IsCritical => contrast == 0;

    public Knot With(Split newTangent) => new(point, newTangent, contrast, neighbor);

    /// <summary>Whether the split is of a liquid and a vapour, and no other phase would form. It is tested on first use.</summary>
    public bool IsStable(Feed feed)
    {
        if (neighbor is not null)
        {
            return neighbor.IsStable(feed);
        }

        if (verdict == Verdict.Untested)
        {
            Workspace work = new(feed);
            bool isStable = work.System.TryEvaluate(point) && work.Verify(point) == MixtureStatus.Solved;
            verdict = isStable ? Verdict.Stable : Verdict.Unstable;
        }

        return verdict == Verdict.Stable;
    }
}
