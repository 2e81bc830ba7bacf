using FluidFiles.Validation.Comparing;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation;

/// <summary>How well a fluid reproduces a table of measurements.</summary>
/// <remarks>
/// The table is CSV with a column T, and units in its header. A row with p and other properties is compared at (T, p), in the phase in
/// which it was measured; one with a density and no p at (T, ρ). A row with p alone, with Q, or with a column such as rhoL is saturated.
/// The columns <c>source</c> and <c>phase</c> are optional. The fluid answers with an equation of state or, if it has none, with its
/// correlations. A ThermoML file may stand in for the table.
/// </remarks>
public sealed class Comparison
{
    internal Comparison(IReadOnlyList<ComparedPoint> points, IReadOnlyList<Diagnostic> diagnostics)
    {
        Points = points;
        Diagnostics = diagnostics;
        Statistics = [.. points.GroupBy(point => point.Property).SelectMany(Summarize)];
    }

    /// <summary>Every measured value, in the order of the table.</summary>
    public IReadOnlyList<ComparedPoint> Points { get; }

    /// <summary>For each property, the figures of each named source, and then those of all points unless that would repeat them.</summary>
    public IReadOnlyList<DeviationStatistics> Statistics { get; }

    /// <summary>Why points have no deviation. After an error, in the table or in a calculation, the figures are incomplete.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Compares a fluid with the table in a file.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="path">The CSV or ThermoML file.</param>
    /// <param name="options">Which equation, and at which variables.</param>
    /// <exception cref="IOException">The file cannot be opened.</exception>
    /// <exception cref="EvaluationException">The fluid has no such equation, or it is of a kind that is not understood.</exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static Comparison Of(Fluid fluid, string path, ComparisonOptions? options = null)
    {
        using FileStream stream = File.OpenRead(path);
        return Of(fluid, stream, path, options);
    }

    /// <summary>Compares a fluid with the table in a stream, which is left open.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="table">The CSV or ThermoML.</param>
    /// <param name="name">The name that diagnostics give for it.</param>
    /// <param name="options">Which equation, and at which variables.</param>
    /// <exception cref="EvaluationException">The fluid has no such equation, or it is of a kind that is not understood.</exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static Comparison Of(Fluid fluid, Stream table, string name, ComparisonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        ArgumentNullException.ThrowIfNull(table);
        options ??= new ComparisonOptions();
        Predictor predictor = new(fluid.CreatePropertyEvaluator(options.Transport with { Equation = options.Equation }));
        try
        {
            DiagnosticLog log = new(name);
            PointComparer comparer = new(_ => predictor, log);
            List<ComparedPoint> points = comparer.Compare(MeasurementFile.Read(table, name, fluid, options, log), options.Cancellation);
            return new Comparison(points, log.Diagnostics);
        }
        catch (FluidFileException unreadable)
        {
            return new Comparison([], unreadable.Diagnostics);
        }
    }

    /// <summary>
    /// Compares a mixture with the table in a stream, which is left open. A saturated row is a bubble point, or with Q = 1 a dew point.
    /// The columns x1, x2 and so on give a row its own mole fractions, and beside them y1, y2 and so on are its measured vapour.
    /// </summary>
    /// <param name="mixture">The mixture.</param>
    /// <param name="table">The CSV.</param>
    /// <param name="name">The name that diagnostics give for it.</param>
    /// <param name="options">At which variables. The equation and the models of transport play no part.</param>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static Comparison Of(MixtureEvaluator mixture, Stream table, string name, ComparisonOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(mixture);
        ArgumentNullException.ThrowIfNull(table);
        options ??= new ComparisonOptions();
        try
        {
            DiagnosticLog log = new(name);
            using TableReader reader = TableReader.Open(table, name);
            MixtureColumns compositions = new(reader, mixture, options.NeedsComposition);

            // Each row is compared before the next is read.
            PointComparer comparer = new(_ => new Predictor(compositions.Current.CreatePropertyEvaluator()), log);
            TableMeasurements measurements = new(reader, mixture.MolarMass, options, log, compositions);
            return new Comparison(comparer.Compare(measurements.Read(), options.Cancellation), log.Diagnostics);
        }
        catch (FluidFileException unreadable)
        {
            return new Comparison([], unreadable.Diagnostics);
        }
    }

    private static IEnumerable<DeviationStatistics> Summarize(IGrouping<string, ComparedPoint> property)
    {
        ComparedPoint[] points = [.. property.Where(point => point.Deviation is not null)];
        IGrouping<string?, ComparedPoint>[] named = [.. points.Where(point => point.Source is not null).GroupBy(point => point.Source)];
        foreach (IGrouping<string?, ComparedPoint> source in named)
        {
            yield return new DeviationStatistics(property.Key, source.Key, source);
        }

        if (points.Length > 0 && (named.Length != 1 || named[0].Count() < points.Length))
        {
            yield return new DeviationStatistics(property.Key, null, points);
        }
    }
}
