using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Culprits;

/// <summary>Weighs what a repair does to the checks, in decimal digits of agreement won.</summary>
/// <remarks>
/// A value that has nothing to do with an equation agrees with it to one digit more about one time in ten. Counting digits also keeps
/// a file's old faults from drowning a new one: a check that is off before and after a repair adds nothing.
/// </remarks>
internal static class Evidence
{
    /// <summary>The digits that a repair must win beyond its cost, as a rule. A search tries about a thousand tokens and slips.</summary>
    public const double Needed = 3;

    /// <summary>The digits by which a repair must be ahead of any repair of another token.</summary>
    public const double Lead = 1;

    // What a check costs for which the equation gives no value at all.
    private const double Hopeless = 14;

    // Misfits that agree to this many digits are one statement made twice.
    private const int SameDigits = 9;

    public static double Loss(double misfit) =>
        Math.Abs(misfit) < double.PositiveInfinity ? Math.Min(Hopeless, 0.5 * Math.Log10(1 + (misfit * misfit))) : Hopeless;

    public static double Loss(double[] misfits) => misfits.Sum(Loss);

    /// <summary>The digits that a repair wins beyond its cost.</summary>
    public static double For(Slip slip, double[] before, double[] after)
    {
        if (before.Length != after.Length)
        {
            return double.NegativeInfinity;
        }

        double[] gains = [.. before.Index()
            .DistinctBy(old =>
                Loss(old.Item) is > 1 and < Hopeless and double loss ? (Math.Round(loss, SameDigits), Math.Sign(old.Item)) : (0, old.Index))
            .Select(old => Loss(old.Item) - Loss(after[old.Index]))];
        return gains.Sum() - slip.Cost - (slip == Slip.WrongValue ? gains.DefaultIfEmpty().Max() : 0);
    }

    /// <summary>The checks whose verdict a repair improves.</summary>
    public static int Restored(List<Witness> before, List<Witness> after) =>
        before.Zip(after).Count(pair => pair.Second.Verdict < pair.First.Verdict);

    /// <summary>Whether a repair really restores the checks: every sharp one, and far more than it upsets.</summary>
    public static bool Restores(List<Witness> before, List<Witness> after)
    {
        List<(Witness Old, Witness Mended)> touched = [.. before.Zip(after).Where(pair => !pair.First.Misfit.Equals(pair.Second.Misfit))];
        int restored = Restored(before, after);
        int upset = touched.Count(pair => pair.Mended.Verdict > pair.Old.Verdict);

        // A check that the file failed before the slip still fails after the repair, but by far less.
        int left = touched.Count(pair => pair.Mended.Verdict == Verdict.Fails && Loss(pair.Old.Misfit) - Loss(pair.Mended.Misfit) < Lead);
        bool hasSharp = touched.Exists(pair => pair.Old is { IsSharp: true, Verdict: not Verdict.Holds });
        return restored > 2 * upset
            && !after.Exists(each => each is { IsSharp: true, Verdict: Verdict.Fails })
            && (hasSharp || restored > left);
    }
}
