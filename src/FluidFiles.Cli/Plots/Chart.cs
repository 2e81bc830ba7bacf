namespace FluidFiles.Cli.Plots;

/// <summary>What a plot shows, apart from how it is drawn.</summary>
internal sealed record Chart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Curve> Curves)
{
    public string? Subtitle { get; init; }

    /// <summary>A height at which a thin line is drawn across, such as the zero of deviations.</summary>
    public double? Baseline { get; init; }
}

/// <summary>An axis. Without limits it fits the curves.</summary>
internal sealed record ChartAxis(string Title, bool IsLogarithmic = false, double? Min = null, double? Max = null);

/// <summary>One entry of the legend. A point that is not finite leaves a gap.</summary>
internal sealed record Curve(string Label, CurveStyle Style, IReadOnlyList<(double X, double Y)> Points)
{
    public IEnumerable<(double X, double Y)> Finite => Points.Where(point => double.IsFinite(point.X + point.Y));

    /// <summary>A value, or NaN where the library has none.</summary>
    public static double OrGap(Func<double> evaluate)
    {
        try
        {
            return evaluate();
        }
        catch (EvaluationException)
        {
            return double.NaN;
        }
    }
}

/// <summary>What a curve is to the reader, which decides its look.</summary>
internal enum CurveStyle
{
    /// <summary>A line with a colour of its own.</summary>
    Line,

    /// <summary>One of an ordered family, such as isobars, coloured from cold to warm.</summary>
    Family,

    /// <summary>A phase boundary.</summary>
    Boundary,

    /// <summary>A fixed point of the fluid.</summary>
    Landmark,

    /// <summary>Measured points.</summary>
    Points,
}
