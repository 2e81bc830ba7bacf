using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>Fits some numbers of any equation of state or correlation, whatever its form.</summary>
/// <param name="fluid">The fluid.</param>
/// <param name="model">Its model that is fitted.</param>
/// <param name="predictorOf">Evaluates a fluid at the states of measurements.</param>
/// <param name="job">Takes the findings.</param>
internal sealed class ModelRefit(Fluid fluid, FittedModel model, Func<Fluid, Prediction> predictorOf, FitJob job)
{
    // The weights are renewed between stages. Points are set aside only in the last ones.
    private const int Stages = 4;
    private const int FirstStageThatSetsAside = 2;
    private const int MostSteps = 100;
    private const double RoughTolerance = 1e-3;
    private const double FineTolerance = 1e-5;

    // A last stage that still gains this share of its cost in a step has not converged, unless what is left is nothing.
    private const double Unsettled = 1e-3;
    private const double Negligible = 0.01;

    // A parameter without a pull whose variance grows by this factor through the others is lost in the error of the differences.
    private const double LostInOthers = 1e13;

    // Rounding may move a point by this share of the usual residual, or by this many uncertainties if the fit is exact.
    private const double Noticeable = 0.005;
    private const double Imperceptible = 1e-6;
    private const int FewestDigits = 5;
    private const int MostDigits = 15;

    /// <summary>The fluid with the fitted numbers. It is unchanged if no parameter has an effect on the data.</summary>
    /// <exception cref="FluidFileException">The data do not suffice, or the fit fails.</exception>
    public Fluid Fit(List<Parameter> parameters, IReadOnlyList<Observation> data)
    {
        Observation[] points = Accept(data);
        if (points.Length == 0)
        {
            return fluid;
        }

        Weighting weighting = new(points, i => RegionOf(points[i]));
        parameters = WithEffect(parameters, weighting);
        if (parameters.Count == 0)
        {
            job.NoteUnused(points);
            return fluid;
        }

        job.RequireEnough(points, parameters.Count);
        DifferencedProblem problem = Pose(weighting, parameters);
        double[] values = Round(problem, Solve(problem));
        double[] calculated = problem.Calculate(values);
        Misfits.Review(job, weighting, i => 100 * (1 - (calculated[i] / points[i].Measurement.Value)));
        job.FittedPaths.AddRange(parameters.Select(PathOf));
        return With(parameters, values);
    }

    private static Phase RegionOf(Observation point) => point.IsVaporPressure ? Phase.Undetermined : point.Conditions.Phase;

    // The fewest digits that move no point noticeably.
    private static double[] Round(DifferencedProblem problem, double[] values)
    {
        double[] exact = problem.Residuals(values);
        double noticeable = Math.Max(Noticeable * Weighting.Median(exact.Select(Math.Abs)), Imperceptible);
        for (int digits = FewestDigits; digits <= MostDigits; digits++)
        {
            double[] rounded = [.. values.Select(value => Decimals.Round(value, digits))];
            if (problem.Residuals(rounded).Zip(exact)
                .All(pair => double.IsNaN(pair.Second) || Math.Abs(pair.First - pair.Second) < noticeable))
            {
                return rounded;
            }
        }

        return values;
    }

    private string PathOf(Parameter parameter) => $"{model.Path}.{parameter.Path}";

    private Fluid With(IReadOnlyList<Parameter> parameters, double[] values) =>
        Parameter.Apply(fluid, [.. parameters.Select(each => each with { Path = PathOf(each) })], values);

    private DifferencedProblem Pose(Weighting weighting, List<Parameter> parameters)
    {
        Dictionary<Measurement, Measurement> atDensity = model.IsTransport(fluid) ? SolveDensities(weighting.Points) : [];
        return new DifferencedProblem(weighting, parameters, PredictorAt, job.Cancellation);

        Prediction PredictorAt(IReadOnlyList<Parameter> varied, double[] values)
        {
            Prediction predict = predictorOf(model.Isolate(With(varied, values)));
            return measurement => predict(atDensity.GetValueOrDefault(measurement, measurement));
        }
    }

    // A transport model leaves the densities as they are, so they are found once, and no trial needs a phase diagram.
    private Dictionary<Measurement, Measurement> SolveDensities(IReadOnlyList<Observation> points)
    {
        const double SameValue = 1e-9;
        Prediction predict = predictorOf(model.Isolate(fluid));
        Dictionary<Measurement, Measurement> atDensity = [];
        foreach (Measurement given in points.Select(point => point.Measurement))
        {
            double density = ValueOf(new Measurement(PropertyTable.Density, 0, given.Conditions));
            Measurement solved = given with { Conditions = given.Conditions with { FixedBy = FixedBy.Density, Density = density } };

            // Near saturation, the phase of a point may follow from its own value, and the density found here be that of the other.
            if (Math.Abs((ValueOf(solved) / ValueOf(given)) - 1) < SameValue)
            {
                atDensity[given] = solved;
            }
        }

        return atDensity;

        double ValueOf(Measurement measurement) => predict(measurement).TryGet(out double value, out _) ? value : double.NaN;
    }

    // What the model cannot give at all is left out. A point that fails only at the start's values stays, since it may come within reach.
    private Observation[] Accept(IReadOnlyList<Observation> data)
    {
        Prediction predict = predictorOf(model.Isolate(fluid));
        List<Observation> unused = [];
        Diagnostic? firstFailure = null;
        int failures = 0;
        foreach (Observation point in data)
        {
            if (predict(point.Measurement).TryGet(out _, out Diagnostic? fault))
            {
                continue;
            }

            firstFailure ??= point.Place(fault);
            failures++;
            if (fault.Severity != Severity.Error || fault.GetFailure() == EvaluationFailure.Unavailable)
            {
                unused.Add(point);
            }
        }

        if (firstFailure is not null && failures == data.Count)
        {
            job.Diagnostics.Add(firstFailure with { Severity = Severity.Warning });
            unused = [.. data];
        }

        job.NoteUnused(unused);
        return [.. data.Where(point => !job.Unused.Contains(point))];
    }

    // A translation of the volume does not move a vapour pressure. Such a number is left alone, unless it was named.
    private List<Parameter> WithEffect(List<Parameter> parameters, Weighting weighting)
    {
        double[] steps = Pose(weighting, parameters).ChooseSteps([.. parameters.Select(each => each.Start)]);
        string[] namedInVain = [.. parameters.Where((_, i) => double.IsNaN(steps[i])).Select(PathOf).Where(job.Paths.IsNamed)];
        return namedInVain.Length == 0
            ? [.. parameters.Where((_, i) => !double.IsNaN(steps[i]))]
            : throw job.Failure(FitFaults.Undetermined(namedInVain));
    }

    private double[] Solve(DifferencedProblem problem)
    {
        double[] values = [.. problem.Parameters.Select(each => each.Start)];
        for (int stage = 0; ; stage++)
        {
            double[] residuals = problem.Residuals(values);
            problem.Weighting.Rescale(residuals);
            if (stage >= FirstStageThatSetsAside)
            {
                problem.Weighting.SetAside(residuals);
            }

            bool isLast = stage == Stages - 1;
            problem.ChooseSteps(values);
            LevenbergMarquardt solver = new(problem, values);
            solver.Minimize(MostSteps, isLast ? FineTolerance : RoughTolerance, job.Cancellation);
            values = solver.Values;
            job.Progress((stage + 1.0) / Stages);
            if (isLast)
            {
                Check(problem, solver);
                return values;
            }
        }
    }

    private void Check(DifferencedProblem problem, LevenbergMarquardt solver)
    {
        double[] inflation = solver.VarianceInflation();
        string[] lost =
            [.. problem.Parameters.Where((each, i) => double.IsInfinity(each.Spread) && !(inflation[i] < LostInOthers)).Select(PathOf)];
        if (lost.Length > 0)
        {
            throw job.Failure(FitFaults.Undetermined(lost));
        }

        if (solver.LastGain > Unsettled && solver.Cost > Negligible)
        {
            throw job.Failure(FitFaults.NotSettled(MostSteps));
        }
    }
}
