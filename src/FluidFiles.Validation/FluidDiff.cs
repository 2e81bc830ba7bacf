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
        List<DiffLog> logs = Logs(left, right);
        (List<Difference> differences, List<Difference> remarks) =
            ([.. logs.SelectMany(log => log.Differences)], [.. logs.SelectMany(log => log.Remarks)]);
        if (logs.Find(log => log.Differences.Count > 0) is not { } first || IsConversion(left, right) || IsConversion(right, left))
        {
            return new DiffResult([], [.. differences, .. remarks], []);
        }

        return new DiffResult(differences, remarks, Effects.Between(first.Left, first.Right));
    }

    private static List<DiffLog> Logs(FluidDocument left, FluidDocument right)
    {
        List<DiffLog> logs =
            [.. Enumerable.Range(0, Math.Min(left.Fluids.Count, right.Fluids.Count)).Select(i => new DiffLog(left, right, i))];
        foreach (DiffLog log in logs)
        {
            EquationDiff.Compare(log);
            IdentityDiff.Compare(log);
            CorrelationListDiff.Compare(log);
        }

        if (left.Fluids.Count != right.Fluids.Count)
        {
            logs[0].Add(Weight.Meaning, "number of fluids", new Side("", $"{left.Fluids.Count}"), new Side("", $"{right.Fluids.Count}"));
        }

        return logs;
    }

    // A format may hold only the nearest thing to a correlation. If one file is all that its format can make of the other, they agree.
    private static bool IsConversion(FluidDocument source, FluidDocument target)
    {
        if (source.Format == target.Format || source.Fluids.Count + target.Fluids.Count > 2)
        {
            return false;
        }

        try
        {
            using MemoryStream converted = new();
            FluidFile.Write(source.Fluid, converted, new SaveOptions { Format = target.Format });
            converted.Position = 0;
            return FluidFile.Read(converted, source.Name).Document is { } document
                && Logs(document, target).TrueForAll(log => log.Differences.Count == 0);
        }
        catch (FluidFileException)
        {
            return false;
        }
    }
}
