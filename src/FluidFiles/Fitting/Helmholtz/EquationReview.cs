namespace FluidFiles.Fitting;

/// <summary>
/// Looks over a fitted multiparameter equation. It refuses one that is unusable, and notes what is doubtful in any other.
/// </summary>
/// <param name="job">Takes the findings.</param>
/// <param name="isNew">Whether the equation was made from nothing, so that nothing but the fit vouches for it.</param>
internal sealed class EquationReview(FitJob job, bool isNew)
{
    // In per cent. Beyond it, cp0 is worse than an estimate from the molecule's groups.
    private const double VagueIdealGas = 2;

    // A fit of this many terms is never this many per cent off the vapour pressures or the liquid's densities of a real fluid.
    private const double Unrepresented = 2;

    // Thirteen digits of two coefficients leave less than this of the slope and the curvature.
    private const double Flat = 1e-10;

    /// <summary>Notes an ideal gas that is absent, or that the data leave vague.</summary>
    public void CheckIdealGas(TrialEquation trial, double[] values, NormalEquations? information, IReadOnlyList<FittedPoint> points)
    {
        if (trial.Start.IdealGas is null)
        {
            job.Diagnostics.Add(FitFaults.NoIdealGas());
        }

        if (!job.HasNewIdealGas || information is null)
        {
            return;
        }

        double[] gradient = new double[values.Length];
        trial.Set(values, isTracing: true);
        trial.Differentiate(Traced.Log(1 + trial.IdealCv(Weighting.Median(points.Select(point => point.Tau)))), gradient);
        double percent = 100 * Math.Sqrt(information.Solve(gradient).Zip(gradient, (x, y) => x * y).Sum());
        if (percent > VagueIdealGas)
        {
            job.Diagnostics.Add(FitFaults.VagueIdealGas(percent));
        }
    }

    /// <exception cref="FluidFileException">The equation does not represent its data.</exception>
    public void CheckPoints(TrialEquation trial, IReadOnlyList<FittedPoint> points, Weighting weighting)
    {
        foreach (IGrouping<string, FittedPoint> kind in points.Where(DataCoverage.IsFundamental).GroupBy(point => point.Observation.Label))
        {
            int missed = kind.Count(point => !(Math.Abs(point.Deviation(trial)) < Unrepresented));
            if (2 * missed > kind.Count() && missed > FitJob.FewPoints)
            {
                throw job.Failure(FitFaults.NotRepresented(missed, kind.Count(), kind.Key));
            }
        }

        Misfits.Review(job, weighting, i => points[i].Deviation(trial));
        if (isNew && !new DataCoverage(points).HasVapor)
        {
            job.Diagnostics.Add(FitFaults.NoVaporData());
        }
    }

    /// <summary>Lists each constraint with its outcome.</summary>
    /// <param name="trial">The equation, at its final values.</param>
    /// <param name="equation">The same as a model.</param>
    /// <param name="coldest">The reduced temperature down to which the constraints were imposed.</param>
    /// <param name="triplePoint">In K, if it is known.</param>
    /// <exception cref="FluidFileException">A new equation is unstable where the fluid exists.</exception>
    public void CheckShape(TrialEquation trial, MultiparameterEquation equation, double coldest, double? triplePoint)
    {
        double critical = equation.ReducingTemperature;
        TracedState top = trial.At(1, 1);
        bool isFlat = Math.Abs(top.Stiffness.Value) + Math.Abs(top.Curvature.Value) < Flat;
        Note(new ShapeRule("The critical isotherm is flat at the critical point", IsEssential: true), isFlat ? null : critical);

        double lowest = Math.Max(triplePoint ?? 0, coldest * critical);
        foreach (IGrouping<ShapeRule, ShapeConstraint> rule in ShapeConstraints.For(trial, lowest / critical, equation.IdealGas is not null)
            .GroupBy(constraint => constraint.Rule))
        {
            Note(rule.Key, critical / rule.FirstOrDefault(constraint => !(constraint.Quantity(trial).Value > 0))?.Tau);
        }

        // The solvers that users call share nothing with the fit's own, and look between the points of its grid.
        ValidityRange range = new() { MinTemperature = lowest };
        Evaluator evaluator = new Fluid { Identity = new() { Name = "" }, Equations = [equation with { Range = range }] }.CreateEvaluator();
        bool hasCurve = evaluator.TrySolveSaturation(lowest, out _);
        Note(new ShapeRule("The saturation curve reaches down to the triple point", IsEssential: true), hasCurve ? null : lowest);
        if (hasCurve)
        {
            double? kink =
                Enum.GetValues<IdealCurve>().Select(curve => FindKink(evaluator, curve)).FirstOrDefault(each => each is not null);
            Note(new ShapeRule("The four ideal curves are arches, each with one maximum of the pressure"), kink);
        }
    }

    // The temperature above Tc at which the pressure rises for a second time. A curve that does not exist fails at Tc.
    private static double? FindKink(Evaluator evaluator, IdealCurve curve)
    {
        try
        {
            State[] states =
                [.. evaluator.TraceIdealCurve(curve).TakeWhile(state => state.Temperature > evaluator.Equation.ReducingTemperature)];
            return states.Zip(states.Skip(1))
                .SkipWhile(pair => pair.Second.Pressure > pair.First.Pressure)
                .Where(pair => pair.Second.Pressure > pair.First.Pressure)
                .Select(pair => (double?)pair.First.Temperature)
                .FirstOrDefault();
        }
        catch (EvaluationException)
        {
            return evaluator.Equation.ReducingTemperature;
        }
    }

    private void Note(ShapeRule rule, double? failsAt)
    {
        job.Constraints.Add((rule.Statement, failsAt));
        if (failsAt is not { } temperature)
        {
            return;
        }

        if (rule.IsEssential && isNew)
        {
            throw job.Failure(FitFaults.Unusable(rule.Statement, temperature));
        }

        job.Diagnostics.Add(FitFaults.BrokenConstraint(rule.Statement, temperature));
    }
}
