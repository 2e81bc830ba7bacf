namespace FluidFiles.Fitting;

/// <summary>The residuals of any model of a fluid, from the evaluators that users call, with derivatives by differences.</summary>
/// <remarks>
/// Such models have a handful of parameters, and most are linear in them, which makes a difference exact but for rounding.
/// </remarks>
internal sealed class DifferencedProblem : ILeastSquaresProblem
{
    // A step is to change some residual by this many uncertainties: far above rounding, and far below the reach of curvature.
    private const double IdealChange = 1e-3;
    private const double Imperceptible = 1e-7;

    // The search for that step starts at this share of the value, or at this size for a zero, and grows by this factor.
    private const double FirstShare = 1e-6;
    private const double FirstSize = 1e-30;
    private const double Growth = 1000;

    private readonly Func<IReadOnlyList<Parameter>, double[], Prediction> predictorAt;
    private readonly CancellationToken cancellation;
    private double[] steps = [];

    /// <param name="weighting">The points and their weights.</param>
    /// <param name="parameters">What is adjusted.</param>
    /// <param name="predictorAt">Evaluates the fluid that has some values of parameters.</param>
    /// <param name="cancellation">Stops an evaluation.</param>
    public DifferencedProblem(
        Weighting weighting,
        IReadOnlyList<Parameter> parameters,
        Func<IReadOnlyList<Parameter>, double[], Prediction> predictorAt,
        CancellationToken cancellation)
    {
        Weighting = weighting;
        Parameters = parameters;
        this.predictorAt = predictorAt;
        this.cancellation = cancellation;
    }

    public Weighting Weighting { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    public IEnumerable<Loss> Losses => Enumerable.Range(0, Weighting.Points.Count).Select(Weighting.LossOf);

    /// <summary>Chooses the step of each parameter anew. It is NaN for one that has no effect on any point.</summary>
    public double[] ChooseSteps(double[] values)
    {
        double[] center = Residuals(values);
        steps = [.. Enumerable.Range(0, values.Length).Select(i => ChooseStep(values, center, i))];
        return steps;
    }

    /// <summary>The fluid's value at each point, or NaN.</summary>
    public double[] Calculate(double[] values)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Prediction predict = predictorAt(Parameters, values);
            return [.. Weighting.Points.Select(point => predict(point.Measurement).TryGet(out double value, out _) ? value : double.NaN)];
        }
        catch (EvaluationException)
        {
            return [.. Weighting.Points.Select(_ => double.NaN)];
        }
    }

    /// <summary>Calculated less measured, in units of each point's own uncertainty.</summary>
    public double[] Residuals(double[] values) => [.. Calculate(values).Zip(Weighting.Points, Residual)];

    public void Evaluate(double[] values, double[] residuals, Jacobian? jacobian)
    {
        double[] center = Residuals(values);
        for (int row = 0; row < center.Length; row++)
        {
            residuals[row] = center[row] / Weighting.ScaleOf(row);
        }

        for (int i = 0; jacobian is not null && i < values.Length; i++)
        {
            double[] moved = double.IsNaN(steps[i]) ? center : Residuals(Moved(values, i, steps[i]));
            for (int row = 0; row < center.Length; row++)
            {
                double slope = (moved[row] - center[row]) / (steps[i] * Weighting.ScaleOf(row));
                jacobian.Row(row)[i] = double.IsFinite(slope) ? slope : 0;
            }
        }
    }

    public void Restore(double[] values)
    {
        // These models have no conditions to meet.
    }

    // A vapour pressure spans many decades, and its logarithm is linear in the coefficients of its curves.
    private static double Residual(double calculated, Observation point)
    {
        double measured = point.Measurement.Value;
        return (point.IsVaporPressure ? measured * Math.Log(calculated / measured) : calculated - measured) / point.StandardUncertainty;
    }

    private static double[] Moved(double[] values, int position, double step)
    {
        double[] moved = [.. values];
        moved[position] += step;
        return moved;
    }

    private double ChooseStep(double[] values, double[] center, int position)
    {
        double size = Math.Abs(values[position]);
        for (double step = size > 0 ? FirstShare * size : FirstSize; step <= Math.Max(size, 1); step *= Growth)
        {
            double[] changes = [.. Residuals(Moved(values, position, step)).Zip(center, (x, y) => Math.Abs(x - y)).Where(double.IsFinite)];
            if (changes.Length == 0)
            {
                break;
            }

            if (changes.Max() > Imperceptible)
            {
                return step * IdealChange / changes.Max();
            }
        }

        return double.NaN;
    }
}
