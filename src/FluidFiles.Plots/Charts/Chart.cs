namespace FluidFiles.Plots.Charts;

/// <summary>What a plot shows, apart from how it is drawn.</summary>
internal sealed record Chart(string Title, ChartAxis X, ChartAxis Y, IReadOnlyList<Curve> Curves)
{
    public string? Subtitle { get; init; }

    /// <summary>A height at which a thin line is drawn across, such as the zero of deviations.</summary>
    public double? Baseline { get; init; }
}

/// <summary>An axis. Without limits it fits the curves.</summary>
internal sealed record ChartAxis(string Title, bool IsLogarithmic = false, double? Min = null, double? Max = null)
{
    /// <summary>Turns a value in SI molar units into the unit of the axis.</summary>
    public Func<double, double> Scale { get; init; } = value => value;

    /// <summary>The axis with limits that are given in SI molar units.</summary>
    public ChartAxis Between(double min, double max) => this with { Min = Scale(min), Max = Scale(max) };
}

/// <summary>One line, or one set of points. A point that is not finite leaves a gap.</summary>
internal sealed record Curve(string Label, CurveStyle Style, IReadOnlyList<(double X, double Y)> Points)
{
    /// <summary>The legend's one entry for all the lines of a family. Each line carries its own label.</summary>
    public string? Family { get; init; }

    public IEnumerable<(double X, double Y)> Finite => Points.Where(point => double.IsFinite(point.X + point.Y));

    /// <summary>The curve through some states. A null is a gap.</summary>
    public static Curve Through(IEnumerable<State?> states, PlotQuantity x, PlotQuantity y, string label, CurveStyle style) =>
        new(label, style, [.. states.Select(state => (x.Of(state), y.Of(state)))]);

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

    /// <summary>One of a further family, which is thin and grey, and has dashes of its own.</summary>
    MinorFamily,

    /// <summary>A phase boundary.</summary>
    Boundary,

    /// <summary>A fixed point of the fluid.</summary>
    Landmark,

    /// <summary>Measured points.</summary>
    Points,
}
