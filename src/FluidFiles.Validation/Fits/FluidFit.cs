using FluidFiles.Conversion;
using FluidFiles.Fitting;
using FluidFiles.Validation.Comparing;

namespace FluidFiles.Validation;

/// <summary>A fluid that was fitted to measurements, with the report that a paper would give of it.</summary>
/// <remarks>
/// Each model of the start is refitted to the measurements that it answers for. A start that holds only the molar mass, the critical
/// temperature and a rough critical density gets a Helmholtz equation. The same input gives the same result.
/// </remarks>
public sealed class FluidFit
{
    private FluidFit(Fluid fluid, Comparison comparison)
    {
        Fluid = fluid;
        Comparison = comparison;
    }

    /// <summary>The result, with rounded numbers. Each fitted model states its range and what it was fitted to.</summary>
    public Fluid Fluid { get; }

    /// <summary>The deviations of all points that a fitted model answers for, those that were set aside among them.</summary>
    public Comparison Comparison { get; }

    /// <summary>The points that did not count in the end: likely misprints, and the points of a biased source.</summary>
    public IReadOnlyList<ComparedPoint> SetAside { get; private init; } = [];

    /// <summary>The numbers that were fitted.</summary>
    public IReadOnlyList<FluidValue> Values { get; private init; } = [];

    /// <summary>The physical constraints on a multiparameter equation. Other models have none.</summary>
    public IReadOnlyList<FitConstraint> Constraints { get; private init; } = [];

    /// <summary>
    /// Rows of values in SI molar units, calculated from <see cref="Fluid"/>, by which someone can test their own copy of it. They are no
    /// evidence for the fit.
    /// </summary>
    public IReadOnlyList<IReadOnlyDictionary<FluidProperty, double>> CheckValues { get; private init; } = [];

    /// <summary>
    /// Warnings and notes: on the data, on each point that was set aside, on what is left in doubt, and from validating the result.
    /// </summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; private init; } = [];

    /// <summary>Fits a fluid to the measurements in some files.</summary>
    /// <param name="start">The constants, or the models that are refitted.</param>
    /// <param name="paths">The tables that a <see cref="Validation.Comparison"/> reads, or ThermoML files.</param>
    /// <param name="options">What varies; null for the defaults.</param>
    /// <exception cref="FluidFileException">The data have errors or do not suffice, or the fit fails. The exception says why.</exception>
    /// <exception cref="IOException">A file cannot be opened.</exception>
    /// <exception cref="EvaluationException">The start has no such equation, or it is of a kind that is not understood.</exception>
    /// <exception cref="OperationCanceledException">The token of the options was cancelled.</exception>
    public static FluidFit Of(Fluid start, IEnumerable<string> paths, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(paths);
        return Of(start, OpenInTurn(paths), options);
    }

    /// <summary>Fits a fluid to the measurements in some streams, which are left open.</summary>
    /// <param name="start">The constants, or the models that are refitted.</param>
    /// <param name="data">Each stream, with the name that diagnostics give for it.</param>
    /// <param name="options">What varies; null for the defaults.</param>
    /// <inheritdoc cref="Of(Fluid, IEnumerable{string}, FitOptions?)" path="/exception"/>
    public static FluidFit Of(Fluid start, IEnumerable<(Stream Stream, string Name)> data, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(start);
        ArgumentNullException.ThrowIfNull(data);
        options ??= new FitOptions();
        FitJob job = new()
        {
            Paths = new PathChoice(options.Vary, options.Fix),
            Progress = share => options.Progress?.Report(share),
            Cancellation = options.Cancellation,
        };
        if (options.MartinHou is { } martinHou)
        {
            start = MartinHouConstants.Start(start, martinHou.BoyleTemperature, martinHou.ReducedSlope, job);
        }

        if (start.Equations.Count > 0 || options.Equation != 0)
        {
            // An equation that does not exist or cannot be evaluated is refused before any data are read.
            _ = start.CreateEvaluator(options.Equation);
        }

        List<Observation> points = Read(start, data, options, job);
        Fitter fitter = new(job, options.Equation, fluid => Predict(PredictorOf(fluid, options)));
        Fluid fitted = options.MartinHou is not null && points.Count == 0 ? start : fitter.Fit(start, points);
        return Report(fitted, [.. points.Where(point => !job.Unused.Contains(point))], job, options);
    }

    private static IEnumerable<(Stream, string)> OpenInTurn(IEnumerable<string> paths)
    {
        foreach (string path in paths)
        {
            using FileStream stream = File.OpenRead(path);
            yield return (stream, path);
        }
    }

    private static Predictor PredictorOf(Fluid fluid, FitOptions options) =>
        new(fluid.CreatePropertyEvaluator(new TransportOptions { ReferenceFluids = options.ReferenceFluids }));

    private static Prediction Predict(Predictor predictor) =>
        measurement => predictor.Predict(measurement).TryGet(out PropertyValue value, out Diagnostic? fault) ? value.Value : fault;

    // A fit to what is left of a faulty table would look sound, so any error stops it.
    private static List<Observation> Read(Fluid start, IEnumerable<(Stream Stream, string Name)> data, FitOptions options, FitJob job)
    {
        ComparisonOptions reading = new()
        {
            Equation = options.Equation,
            AtDensity = options.AtDensity,
            Compound = options.Compound,
            Cancellation = options.Cancellation,
        };
        List<Observation> points = [];
        foreach ((Stream stream, string name) in data)
        {
            DiagnosticLog log = new(name);
            foreach (Observation point in MeasurementFile.Read(stream, name, start, reading, log))
            {
                if ((Predictor.FindAmbiguity(point.Measurement) ?? point.FindImpossibility()) is { } fault)
                {
                    log.Report(point.Place(fault));
                }

                points.Add(point);
            }

            job.Diagnostics.AddRange(log.Diagnostics);
        }

        return job.Diagnostics.Exists(each => each.Severity == Severity.Error) ? throw new FluidFileException(job.Diagnostics) : points;
    }

    private static FluidFit Report(Fluid fitted, List<Observation> points, FitJob job, FitOptions options)
    {
        IEnumerable<FittedModel> models = points.Select(point => job.Models[point]).Distinct();
        Dictionary<FittedModel, Predictor> predictors =
            models.ToDictionary(each => each, each => PredictorOf(each.Isolate(fitted), options));
        DiagnosticLog log = new(null);
        PointComparer comparer = new(point => predictors[job.Models[point]], log);
        List<ComparedPoint> compared = points.Count > 0 ? comparer.Compare(points, options.Cancellation) : [];

        // A point that was set aside is named already. Any other that the result cannot give is a doubt about the result.
        HashSet<(string?, int?)> named = [.. job.SetAside.Select(point => (point.File, (int?)point.Line))];
        IEnumerable<Diagnostic> doubts = log.Diagnostics
            .Where(each => each.Severity != Severity.Info && !named.Contains((each.File, each.Line)))
            .Select(each => each with { Severity = Severity.Warning });
        ValidationOptions checking = new() { ReferenceFluids = options.ReferenceFluids, Cancellation = options.Cancellation };

        // What the start's file had computed from its old equation is never written, and says nothing against the new one.
        Fluid written = StaleData.Drop(fitted, []);
        IEnumerable<Diagnostic> faults = FluidValidator.Validate(written, checking).Where(each => each.Severity != Severity.Info);
        job.Diagnostics.AddRange(doubts.Concat(faults));
        if (job.Diagnostics.Exists(each => each.Severity == Severity.Error))
        {
            throw new FluidFileException(job.Diagnostics);
        }

        job.Progress(1);
        return new FluidFit(fitted, new Comparison(compared, log.Diagnostics))
        {
            SetAside = [.. compared.Where((_, i) => job.SetAside.Contains(points[i]))],
            Values = [.. fitted.ListValues().IntersectBy(job.FittedPaths, value => value.Path)],
            Constraints = [.. job.Constraints.Select(each => new FitConstraint(each.Statement, each.FailsAt))],
            CheckValues = FitCheckValues.For(fitted, options.Equation, points, job, model => Predict(predictors[model])),
            Diagnostics = job.Diagnostics,
        };
    }
}
