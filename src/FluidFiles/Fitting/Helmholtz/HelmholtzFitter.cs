using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>
/// Fits a multiparameter equation in stages. Between two stages the weights, the phases of the points and the grid of the shape
/// constraints are renewed, so that within a stage the cost is one smooth function.
/// </summary>
internal sealed class HelmholtzFitter
{
    // A new equation is kept in shape down to this share of Tc at least, which is about the triple point of most fluids.
    private const double UsualTriplePoint = 0.4;

    // Any equation is kept in shape down to this share of Tc.
    private const double LeastColdReach = 0.7;

    // Two coefficients are spent on the critical conditions.
    private const int FewestCoefficients = 3;

    // A start whose isotherm is steeper than this at its reducing point has its critical point elsewhere.
    private const double SteepestCritical = 0.3;

    // A last stage that still gains this share of its cost in a step has not converged.
    private const double Unsettled = 1e-3;

    // In the stages before the ideal gas is chosen, a caloric point that is this many uncertainties off counts as a near miss.
    private const double RoughMiss = 10;

    private static readonly Stage[] ThermalStages = [new(10, 1e-2), new(20, 1e-2)];

    // Each kind of data is brought up to its full weight. Then those that the equation still misses count less again.
    private static readonly Stage[] FullStages =
    [
        new(30, 1e-2) { LargestScale = 30 },
        new(30, 3e-3) { LargestScale = 5 },
        new(60, 1e-3) { LargestScale = 1 },
        new(50, 1e-3),
        new(50, 1e-3, SetsAside: true),
    ];

    private static readonly Stage LastStage = new(200, 1e-4, SetsAside: true);

    private readonly Fluid fluid;
    private readonly FitJob job;
    private readonly bool isNew;
    private TrialEquation trial;
    private double[] values;
    private int stagesDone;

    /// <param name="fluid">The fluid, for its triple point.</param>
    /// <param name="start">An equation that it <see cref="CanFit"/>.</param>
    /// <param name="parameters">What varies.</param>
    /// <param name="job">Takes the findings.</param>
    /// <param name="isNew">Whether the start is only the <see cref="StartingEquation"/>.</param>
    public HelmholtzFitter(Fluid fluid, MultiparameterEquation start, IReadOnlyList<Parameter> parameters, FitJob job, bool isNew)
    {
        this.fluid = fluid;
        this.job = job;
        this.isNew = isNew;
        trial = new TrialEquation(start, parameters);
        values = [.. parameters.Select(each => each.Start)];
    }

    /// <summary>Whether the kernel has the equation's terms and the derivatives, and the critical conditions can be imposed.</summary>
    public static bool CanFit(MultiparameterEquation equation, IReadOnlyList<Parameter> parameters, IReadOnlyList<Observation> data) =>
        TrialEquation.Holds(equation)
        && parameters.All(TrialEquation.CanAdjust)
        && parameters.Count(TrialEquation.IsCoefficient) >= FewestCoefficients
        && data.Any(each => TrialProperties.Find(each.Property) is not null)
        && Math.Abs(new TrialEquation(equation, []).At(1, 1).Stiffness.Value) < SteepestCritical;

    /// <summary>The reason for which the <see cref="StartingEquation"/> cannot be fitted.</summary>
    public static Diagnostic WhyNoNewEquation(IReadOnlyList<Parameter> parameters, IReadOnlyList<Observation> data)
    {
        if (parameters.FirstOrDefault(each => !TrialEquation.CanAdjust(each)) is { } fixedByForm)
        {
            return FitFaults.NoSuchPath($"equations[0].{fixedByForm.Path}", []);
        }

        return data.Any(each => TrialProperties.Find(each.Property) is not null)
            ? FitFaults.ImpossibleStart($"At least {FewestCoefficients} coefficients of a new equation must vary.")
            : FitFaults.Missing(new DataCoverage([]).Missing());
    }

    /// <exception cref="FluidFileException">The data do not suffice, or the fit fails.</exception>
    public MultiparameterEquation Fit(IReadOnlyList<Observation> observations)
    {
        List<FittedPoint> points = Accept(observations);
        Weighting weighting = new([.. points.Select(point => point.Observation)], i => points[i].Region);
        FitData data = new(points, weighting, Anchors(points), Coldest(points));

        // Without cp0 data, the size of the ideal gas shows only once the residual part is roughly right.
        foreach (Stage stage in ThermalStages)
        {
            Run(stage, data, usesIdealGas: false);
        }

        if (job.HasNewIdealGas)
        {
            ChooseIdealGas(points);
        }

        foreach (Stage stage in FullStages)
        {
            Run(stage, data, usesIdealGas: true);
        }

        LevenbergMarquardt solver = Run(LastStage, data, usesIdealGas: true);
        if (solver.LastGain > Unsettled)
        {
            throw job.Failure(FitFaults.NotSettled(LastStage.MostSteps));
        }

        EquationReview review = new(job, isNew);
        review.CheckIdealGas(trial, values, solver.Information(), points);
        MultiparameterEquation result = Round(data);
        if (!job.TrustsData)
        {
            review.CheckPoints(trial, points, weighting);
        }

        review.CheckShape(trial, result, data.Coldest, TriplePoint());
        return result;
    }

    private double? TriplePoint() => fluid.TriplePoint(trial.Start)?.Temperature is > 0 and double known ? known : null;

    private List<FittedPoint> Accept(IReadOnlyList<Observation> data)
    {
        List<FittedPoint> points = [];
        List<Observation> unused = [];
        foreach (Observation each in data)
        {
            if (TrialProperties.Find(each.Property) is { } formula)
            {
                points.Add(new FittedPoint(each, formula, trial.Start));
            }
            else
            {
                unused.Add(each);
            }
        }

        job.NoteUnused(unused);
        string[] missing = [.. new DataCoverage(points).Missing()];
        if (isNew && missing.Length > 0)
        {
            throw job.Failure(FitFaults.Missing(missing));
        }

        job.RequireEnough(points.Select(point => point.Observation), values.Length);
        return points;
    }

    // Data of one kind would let the rest of a known equation drift. Where a kind is lacking, the start's own values stand in.
    private List<FittedPoint> Anchors(List<FittedPoint> points)
    {
        const double Uncertainty = 0.003;
        DataCoverage coverage = new(points);
        (bool IsCovered, string Symbol, Phase Phase)[] kinds =
            [(coverage.HasVaporPressures, "p", Phase.Vapor), (coverage.HasLiquidDensities, "rho", Phase.Liquid)];
        List<FittedPoint> anchors = [];
        foreach ((_, string symbol, Phase phase) in kinds.Where(kind => !kind.IsCovered))
        {
            foreach (double share in (double[])[0.6, 0.7, 0.8, 0.9])
            {
                Conditions at = new(FixedBy.Saturation, share * trial.Start.ReducingTemperature, null, null, phase);
                double value = FittedPoint.Of(new Measurement(FluidProperty.Named(symbol), 1, at), 1, trial.Start).Calculate(trial).Value;
                anchors.Add(FittedPoint.Of(new Measurement(FluidProperty.Named(symbol), value, at), Uncertainty * value, trial.Start));
            }
        }

        if (anchors.Count > 0)
        {
            job.Diagnostics.Add(FitFaults.HeldNearStart(coverage.Missing()));
        }

        return anchors;
    }

    // As a share of Tc.
    private double Coldest(List<FittedPoint> points)
    {
        double critical = trial.Start.ReducingTemperature;
        IEnumerable<FittedPoint> states = points.Where(point => !point.Observation.Property.DependsOnTemperatureAlone);
        double ofData = states.Select(point => 1 / point.Tau).Append(LeastColdReach).Min();
        double ofFluid = Math.Min((TriplePoint() ?? critical) / critical, isNew ? UsualTriplePoint : 1);
        return Math.Min(ofData, ofFluid);
    }

    private void ChooseIdealGas(List<FittedPoint> points)
    {
        MultiparameterEquation current = Current();
        FittedPoint[] caloric = [.. points.Where(point => point.IsCaloric)];
        MultiparameterEquation start = trial.Start with { IdealGas = StartingIdealGas.All.MinBy(Misfit) };
        Dictionary<string, object> numbers =
            FieldWalker.Flatten<EquationOfState>(start).ToDictionary(field => field.Path, field => field.Value);
        Parameter[] parameters = [.. trial.Parameters];
        for (int i = 0; i < parameters.Length; i++)
        {
            if (ParameterChoice.IsOfIdealGas(parameters[i]))
            {
                values[i] = (double)numbers[parameters[i].Path];
                parameters[i] = TermRestraints.Apply(parameters[i] with { Start = values[i] }, start);
            }
        }

        trial = new TrialEquation(start, parameters);

        double Misfit(IdealGas candidate)
        {
            TrialEquation equation = new(current with { IdealGas = candidate }, []);
            double sum = 0;
            foreach (FittedPoint point in caloric)
            {
                point.Prepare(equation);
                sum += new Loss(RoughMiss).Cost(point.Residual(equation).Value);
            }

            return sum;
        }
    }

    private LevenbergMarquardt Run(Stage stage, FitData data, bool usesIdealGas)
    {
        Restore();
        data.Points.ForEach(point => point.Prepare(trial));
        double[] residuals = [.. data.Points.Select(point => point.Residual(trial).Value)];
        data.Weighting.Rescale(residuals);
        data.Weighting.Insist(stage.LargestScale);
        if (stage.SetsAside && !job.TrustsData)
        {
            data.Weighting.SetAside(residuals);
        }

        return Minimize(stage, Rows(data, usesIdealGas));
    }

    private void Restore()
    {
        new CriticalConditions(trial).Restore(values);
        trial.Set(values, isTracing: false);
    }

    private LevenbergMarquardt Minimize(Stage stage, List<ResidualRow> rows)
    {
        LevenbergMarquardt solver = new(new HelmholtzProblem(trial, rows), values);
        solver.Minimize(stage.MostSteps, stage.Tolerance, job.Cancellation);
        values = solver.Values;
        stagesDone++;
        job.Progress(stagesDone / (ThermalStages.Length + FullStages.Length + 2.0));
        return solver;
    }

    private List<ResidualRow> Rows(FitData data, bool usesIdealGas)
    {
        List<ResidualRow> rows = [.. data.Anchors.Select(anchor => new ResidualRow(anchor.Residual, Loss.Square))];
        foreach ((int i, FittedPoint point) in data.Points.Index())
        {
            double scale = data.Weighting.ScaleOf(i);
            Loss loss = data.Weighting.LossOf(i);
            if (!loss.IsIgnored && (usesIdealGas || !point.IsCaloric))
            {
                rows.Add(new ResidualRow(equation => point.Residual(equation) / scale, loss));
            }
        }

        List<ShapeConstraint> shape = ShapeConstraints.For(trial, data.Coldest, usesIdealGas && trial.Start.IdealGas is not null);
        rows.AddRange(shape.Select(constraint => new ResidualRow(constraint.Residual, constraint.Rule.Loss)));
        rows.AddRange(ColdLiquid.Rows(trial, data.Coldest));
        rows.AddRange(IdealCurveShapes.Rows(trial));
        return rows;
    }

    // As the papers do it: the exponents are rounded, the coefficients fitted again and rounded, and two of them restore the conditions.
    private MultiparameterEquation Round(FitData data)
    {
        trial.Set(values, isTracing: false);
        List<ResidualRow> rows = Rows(data, usesIdealGas: true);
        Parameter[] all = [.. trial.Parameters];
        values = [.. all.Zip(values, PrintedDigits.Round)];
        int[] linear = [.. Enumerable.Range(0, all.Length).Where(i => PrintedDigits.IsLinear(all[i]))];
        trial = new TrialEquation(Current(), [.. linear.Select(i => all[i])]);
        values = [.. linear.Select(i => values[i])];
        Restore();
        Minimize(LastStage, rows);

        values = [.. trial.Parameters.Zip(values, PrintedDigits.Round)];
        CriticalConditions conditions = new(trial);
        conditions.Restore(values);
        values[conditions.Pair.First] = Decimals.Round(values[conditions.Pair.First], PrintedDigits.OfRestoringCoefficient);
        values[conditions.Pair.Second] = Decimals.Round(values[conditions.Pair.Second], PrintedDigits.OfRestoringCoefficient);
        trial.Set(values, isTracing: false);
        return Current();
    }

    private MultiparameterEquation Current() =>
        (MultiparameterEquation)Parameter.Apply<EquationOfState>(trial.Start, trial.Parameters, values);

    /// <param name="MostSteps">The steps of the solver that it may take.</param>
    /// <param name="Tolerance">The share of the cost below which a step's gain is small.</param>
    /// <param name="SetsAside">Whether the fit is near enough by then to tell stray points and biased sources.</param>
    private sealed record Stage(int MostSteps, double Tolerance, bool SetsAside = false)
    {
        /// <summary>The factor by which a kind of data may count less than its uncertainties claim.</summary>
        public double LargestScale { get; init; } = double.PositiveInfinity;
    }

    /// <summary>What all stages of a fit share.</summary>
    private sealed record FitData(List<FittedPoint> Points, Weighting Weighting, List<FittedPoint> Anchors, double Coldest);
}
