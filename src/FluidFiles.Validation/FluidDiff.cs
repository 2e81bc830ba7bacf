using FluidFiles.Validation.Diff;

namespace FluidFiles.Validation;

/// <summary>Compares two fluids by their meaning, whatever their formats, their order of terms and their spelling.</summary>
/// <remarks>
/// Equations and correlations are compared by their values, and terms are matched by their exponents to show where a difference comes
/// from. Nothing is excused because a conversion would cause it.
/// </remarks>
public static class FluidDiff
{
    /// <summary>Lists what differs between two files, with their edits.</summary>
    /// <param name="left">The first file.</param>
    /// <param name="right">The second file. The fluids of files that hold several are compared in order.</param>
    public static DiffResult Compare(FluidDocument left, FluidDocument right) => Compare(left, right, null);

    /// <summary>Lists what differs between two files, with their edits.</summary>
    /// <param name="left">The first file.</param>
    /// <param name="right">The second file. The fluids of files that hold several are compared in order.</param>
    /// <param name="options">How to compare; null for the defaults.</param>
    public static DiffResult Compare(FluidDocument left, FluidDocument right, DiffOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        List<DiffLog> logs = [];
        for (int i = 0; i < Math.Min(left.Fluids.Count, right.Fluids.Count); i++)
        {
            DiffLog log = new(new DiffInput(left, i), new DiffInput(right, i), options ?? new DiffOptions())
            {
                NamesFluid = left.Fluids.Count > 1,
            };
            Fill(log);
            logs.Add(log);
        }

        if (left.Fluids.Count != right.Fluids.Count)
        {
            DiffValue leftCount = new(null, $"{left.Fluids.Count}");
            DiffValue rightCount = new(null, $"{right.Fluids.Count}");
            logs[0].Add(Significance.UnlessCommonOnly, "number of fluids", leftCount, rightCount);
        }

        return Summarize(logs);
    }

    /// <summary>Lists what differs between two fluids. They are compared like two files of one format, but have no lines.</summary>
    /// <param name="left">The first fluid.</param>
    /// <param name="right">The second fluid.</param>
    /// <param name="options">How to compare; null for the defaults.</param>
    public static DiffResult Compare(Fluid left, Fluid right, DiffOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        DiffLog log = new(new DiffInput(left), new DiffInput(right), options ?? new DiffOptions());
        Fill(log);
        return Summarize([log]);
    }

    private static DiffResult Summarize(List<DiffLog> logs)
    {
        DiffLog? first = logs.Find(log => log.Differences.Count > 0);
        Effects? effects = first is null ? null : Effects.Between(first);
        return new DiffResult([.. logs.SelectMany(log => log.Differences)], [.. logs.SelectMany(log => log.Remarks)])
        {
            Effects = effects?.OfEquation() ?? [],
            FurtherEffects = effects?.Further() ?? [],
        };
    }

    private static void Fill(DiffLog log)
    {
        log.Cancellation.ThrowIfCancellationRequested();
        EquationDiff.Compare(log);
        IdentityDiff.Compare(log);
        CorrelationListDiff.Compare(log);
    }
}
