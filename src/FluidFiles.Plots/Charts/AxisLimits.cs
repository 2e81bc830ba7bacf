namespace FluidFiles.Plots.Charts;

/// <summary>Limits that keep an axis on what matters, where the curves run far beyond it.</summary>
internal static class AxisLimits
{
    private const double Margin = 0.05;

    /// <summary>Ends a horizontal axis just past some of the curves.</summary>
    public static ChartAxis EndingWith(this ChartAxis axis, IEnumerable<Curve> curves)
    {
        double[] values = [.. curves.SelectMany(curve => curve.Finite).Select(point => point.X).Order()];
        return values is [double least, .., double most] ? axis with { Max = most + (Margin * (most - least)) } : axis;
    }

    /// <summary>Cuts off a vertical axis one spread beyond the middle 80 % of the values, which leaves out the critical peak.</summary>
    public static ChartAxis WithoutPeaks(this ChartAxis axis, IEnumerable<Curve> curves)
    {
        double[] values = [.. curves.SelectMany(curve => curve.Finite).Select(point => point.Y).Order()];
        if (values.Length == 0)
        {
            return axis;
        }

        double low = values[values.Length / 10];
        double high = values[^(1 + (values.Length / 10))];
        double spread = high - low;
        return spread == 0 ? axis : axis with
        {
            Min = Math.Max(values[0] - (Margin * spread), low - spread),
            Max = Math.Min(values[^1] + (4 * Margin * spread), high + spread),
        };
    }
}
