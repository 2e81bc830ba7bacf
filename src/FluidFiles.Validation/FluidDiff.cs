using FluidFiles.Validation.Diff;

namespace FluidFiles.Validation;

/// <summary>Compares two fluids by their meaning, whatever their formats, their order of terms and their spelling.</summary>
/// <remarks>Terms are matched by their exponents, and correlations by their values.</remarks>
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
        CancellationToken cancellation = options?.Cancellation ?? default;
        List<DiffLog> logs = CompareInOrder(left, right, cancellation);
        bool hasDifferences = logs.Exists(log => log.Differences.Count > 0);
        if (hasDifferences && (IsConversion(left, right, cancellation) || IsConversion(right, left, cancellation)))
        {
            return new DiffResult([], [.. logs.SelectMany(log => log.Differences), .. logs.SelectMany(log => log.Remarks)], []);
        }

        return Summarize(logs);
    }

    /// <summary>
    /// Lists what differs between two fluids. They have no format, so nothing is put down to a conversion, and no lines.
    /// </summary>
    /// <param name="left">The first fluid.</param>
    /// <param name="right">The second fluid.</param>
    /// <param name="options">How to compare; null for the defaults.</param>
    public static DiffResult Compare(Fluid left, Fluid right, DiffOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(left);
        ArgumentNullException.ThrowIfNull(right);
        DiffLog log = new(new DiffInput(left), new DiffInput(right)) { Cancellation = options?.Cancellation ?? default };
        Fill(log);
        return Summarize([log]);
    }

    private static DiffResult Summarize(List<DiffLog> logs)
    {
        DiffLog? first = logs.Find(log => log.Differences.Count > 0);
        IReadOnlyList<Effect> effects = first is null ? [] : Effects.Between(first.Left, first.Right, first.Cancellation);
        return new DiffResult([.. logs.SelectMany(log => log.Differences)], [.. logs.SelectMany(log => log.Remarks)], effects);
    }

    private static void Fill(DiffLog log)
    {
        log.Cancellation.ThrowIfCancellationRequested();
        EquationDiff.Compare(log);
        IdentityDiff.Compare(log);
        CorrelationListDiff.Compare(log);
    }

    private static List<DiffLog> CompareInOrder(FluidDocument left, FluidDocument right, CancellationToken cancellation)
    {
        List<DiffLog> logs = [];
        for (int i = 0; i < Math.Min(left.Fluids.Count, right.Fluids.Count); i++)
        {
            DiffLog log = new(new DiffInput(left, i), new DiffInput(right, i))
            {
                NamesFluid = left.Fluids.Count > 1,
                Cancellation = cancellation,
            };
            Fill(log);
            logs.Add(log);
        }

        if (left.Fluids.Count != right.Fluids.Count)
        {
            DiffValue leftCount = new(null, $"{left.Fluids.Count}");
            DiffValue rightCount = new(null, $"{right.Fluids.Count}");
            logs[0].Add(Significance.Always, "number of fluids", leftCount, rightCount);
        }

        return logs;
    }

    // A format may hold only the nearest thing to a correlation. If one file is all that its format can make of the other, they agree.
    private static bool IsConversion(FluidDocument source, FluidDocument target, CancellationToken cancellation)
    {
        if (source.Format == target.Format || source.Fluids.Count > 1 || target.Fluids.Count > 1)
        {
            return false;
        }

        try
        {
            using MemoryStream stream = new();
            FluidFile.Write(source.Fluid, stream, new SaveOptions { Format = target.Format, Cancellation = cancellation });
            stream.Position = 0;
            FluidDocument? converted = FluidFile.Read(stream, source.Name).Document;
            return converted is not null && CompareInOrder(converted, target, cancellation).TrueForAll(log => log.Differences.Count == 0);
        }
        catch (FluidFileException)
        {
            return false;
        }
    }
}
