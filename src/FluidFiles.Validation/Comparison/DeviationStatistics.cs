namespace FluidFiles.Validation;

/// <summary>The deviations of one property, from one source or from all. The figures are in per cent.</summary>
public sealed record DeviationStatistics
{
    internal DeviationStatistics(string property, string? source, IEnumerable<ComparedPoint> points)
    {
        double[] deviations = [.. points.Select(point => point.Deviation).OfType<double>()];
        Property = property;
        Source = source;
        Count = deviations.Length;
        AverageAbsolute = deviations.Average(Math.Abs);
        Bias = deviations.Average();
        RootMeanSquare = Math.Sqrt(deviations.Average(deviation => deviation * deviation));
        Maximum = deviations.Max(Math.Abs);
    }

    /// <inheritdoc cref="ComparedPoint.Property"/>
    public string Property { get; }

    /// <summary>The source; null for all points of the property.</summary>
    public string? Source { get; }

    /// <summary>The number of points that have a deviation.</summary>
    public int Count { get; }

    /// <summary>The average absolute deviation, AAD.</summary>
    public double AverageAbsolute { get; }

    /// <summary>The average deviation, which is positive where the measurements lie above the fluid's values.</summary>
    public double Bias { get; }

    /// <summary>The root of the average squared deviation.</summary>
    public double RootMeanSquare { get; }

    /// <summary>The largest absolute deviation.</summary>
    public double Maximum { get; }
}
