using FluidFiles.Validation.Diff;

namespace FluidFiles.Validation;

/// <summary>Compares two fluid files by their meaning, whatever their formats, their order of terms and their spelling.</summary>
public static class FluidDiff
{
    /// <summary>Lists what differs. Terms are matched by their exponents, and correlations by their values.</summary>
    /// <param name="left">The first file.</param>
    /// <param name="right">The second file. The fluids of files that hold several are compared in order.</param>
    public static DiffResult Compare(FluidDocument left, FluidDocument right)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        List<DiffLog> logs = [.. Enumerable.Range(0, Math.Min(left.Fluids.Count, right.Fluids.Count)).Select(i => new DiffLog(left, right, i))];
        logs.ForEach(Compare);
        if (left.Fluids.Count != right.Fluids.Count)
        {
            logs[0].Add(Weight.Meaning, "number of fluids", new Side("", $"{left.Fluids.Count}"), new Side("", $"{right.Fluids.Count}"));
        }

        IReadOnlyList<Effect> effects = logs.Find(log => log.Differences.Count > 0) is { } first ? Effects.Between(first.Left, first.Right) : [];
        return new DiffResult([.. logs.SelectMany(log => log.Differences)], [.. logs.SelectMany(log => log.Remarks)], effects);
    }

    private static void Compare(DiffLog log)
    {
        IdentityDiff.Compare(log);
        EquationDiff.Compare(log);
        CorrelationListDiff.Compare(log);
    }
}
