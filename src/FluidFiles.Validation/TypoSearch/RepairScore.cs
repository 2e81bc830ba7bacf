using System.Runtime.CompilerServices;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.TypoSearch;

/// <summary>Scores a repair by the decimal digits of agreement that it gains, summed over the checks.</summary>
/// <remarks>
/// An unrelated change improves a check by one digit about one time in ten, so a score of s is reached by chance about once in 10^s tries.
/// Checks are not independent, so this is a heuristic and no probability. Counting digits also keeps a file's old faults from hiding a new
/// one: a check that is equally far off before and after a repair adds nothing.
/// </remarks>
internal static class RepairScore
{
    /// <summary>The score that a repair must reach, as a rule. A search tries of the order of 10³ pairs of a token and a kind.</summary>
    public const double Required = 3;

    /// <summary>The digits by which a repair must beat any repair of another token: a factor of ten, chosen by judgement.</summary>
    public const double Margin = 1;

    /// <summary>The loss of a check for which the equation gives no value, and the cap on any other: all the digits of a double.</summary>
    public const double LargestLoss = 14;

    // A repair must improve more than this many checks for each one that it makes worse. Empirical, from the public files.
    private const int ImprovedPerWorsened = 2;

    /// <summary>The digits by which a check is missed: log₁₀ √(1 + misfit²), which is 0 for a match and tends to log₁₀|misfit|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Loss(double misfit) =>
        double.IsFinite(misfit) ? Math.Min(LargestLoss, 0.5 * Math.Log10(1 + (misfit * misfit))) : LargestLoss;

    public static double Loss(double[] misfits)
    {
        double loss = 0;
        foreach (double misfit in misfits)
        {
            loss += Loss(misfit);
        }

        return loss;
    }

    /// <summary>The number of checks whose status a repair improves.</summary>
    public static int CountImproved(List<CheckResult> before, List<CheckResult> after) =>
        before.Zip(after).Count(pair => pair.Second.Status < pair.First.Status);

    /// <summary>Whether a repair really restores the checks: every exact one, and far more than it makes worse.</summary>
    public static bool RestoresChecks(List<CheckResult> before, List<CheckResult> after)
    {
        if (after.Exists(each => each.IsExact && each.IsFailed))
        {
            return false;
        }

        List<(CheckResult Old, CheckResult New)> affected =
            [.. before.Zip(after).Where(pair => !pair.First.Misfit.Equals(pair.Second.Misfit))];
        int improved = CountImproved(before, after);
        int worsened = affected.Count(pair => pair.New.Status > pair.Old.Status);
        if (improved <= ImprovedPerWorsened * worsened)
        {
            return false;
        }

        if (affected.Exists(pair => pair.Old.IsExact && !pair.Old.IsPassed))
        {
            return true;
        }

        // A check that the file failed before the typo still fails after the repair, but by far less, and is not held against it.
        int unexplained = affected.Count(pair => pair.New.IsFailed && Loss(pair.Old.Misfit) - Loss(pair.New.Misfit) < Margin);
        return improved > unexplained;
    }
}
