using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>
/// Fits each model of a fluid to the measurements that it answers for, or makes an equation for a fluid that has only constants.
/// </summary>
/// <param name="job">The choices and the findings.</param>
/// <param name="equation">The position of the equation of state.</param>
/// <param name="predictorOf">Evaluates a fluid at the states of measurements.</param>
internal sealed class Fitter(FitJob job, int equation, Func<Fluid, Prediction> predictorOf)
{
    /// <exception cref="FluidFileException">The start or the data do not suffice, or the fit fails.</exception>
    public Fluid Fit(Fluid start, IReadOnlyList<Observation> data)
    {
        bool isNew = start.Equations.Count == 0 && data.All(each => ModelOf(each, start) is null);
        Fluid fluid = isNew ? start with { Equations = [StartingEquation.For(start, job)] } : start;
        ILookup<FittedModel?, Observation> byModel = data.ToLookup(each => ModelOf(each, fluid));
        job.NoteUnused(byModel[null]);
        if (byModel[new FittedModel(equation)].Any(each => each.Property.Needs(Requires.IdealGas)))
        {
            fluid = WithIdealGas(fluid, byModel[new FittedModel(equation)], isNew);
        }

        CheckPaths(fluid);

        // The equation comes first, since transport models rest on its densities.
        foreach (FittedModel model in byModel.Select(each => each.Key).OfType<FittedModel>().OrderBy(each => each.Correlation ?? -1))
        {
            fluid = Fit(fluid, model, [.. byModel[model]], isNew);
        }

        if (job.FittedPaths.Count == 0)
        {
            throw job.Failure(FitFaults.NothingToFit());
        }

        return FittedFluid.WithoutStaleCurves(fluid, equation, job);
    }

    private FittedModel? ModelOf(Observation point, Fluid fluid) => FittedModel.Of(point.Measurement, fluid, equation, job.Paths);

    // Only cp0 itself, or a fit of the whole equation, can tell an ideal gas that the start lacks.
    private Fluid WithIdealGas(Fluid fluid, IEnumerable<Observation> data, bool isNew)
    {
        EquationOfState bare = fluid.Equations[equation];
        Observation[] idealValues = [.. data.Where(each => each.Property.Symbol == "cp0")];
        bool canTell = isNew || idealValues.Length > 0 || (bare is MultiparameterEquation sum && TrialEquation.Holds(sum));
        if (bare.IdealGas is not null || !canTell)
        {
            return fluid;
        }

        job.HasNewIdealGas = true;
        IdealGas estimate = StartingIdealGas.Nearest(idealValues, bare.GasConstant);
        return fluid with { Equations = fluid.Equations.SetItem(equation, bare with { IdealGas = estimate }) };
    }

    private void CheckPaths(Fluid fluid)
    {
        string[] known = [.. FieldWalker.Flatten(fluid).Where(field => field.Value is double).Select(field => field.Path)];
        foreach (string pattern in job.Paths.Vary.Concat(job.Paths.Fix))
        {
            if (!known.Any(path => PathChoice.Covers(pattern, path)))
            {
                throw job.Failure(FitFaults.NoSuchPath(pattern, known));
            }
        }
    }

    private Fluid Fit(Fluid fluid, FittedModel model, Observation[] data, bool isNew)
    {
        List<Parameter> parameters = ParameterChoice.For(fluid, model, data, job, isNew);
        if (parameters.Count == 0)
        {
            job.NoteUnused(data);
            return fluid;
        }

        Array.ForEach(data, point => job.Models[point] = model);
        int earlier = job.FittedPaths.Count;
        int earlierFindings = job.Diagnostics.Count;
        Fluid fitted;
        if (model.Correlation is null && fluid.Equations[equation] is MultiparameterEquation sum
            && HelmholtzFitter.CanFit(sum, parameters, data))
        {
            MultiparameterEquation result = new HelmholtzFitter(fluid, sum, parameters, job, isNew).Fit(data);
            job.FittedPaths.AddRange(parameters.Select(each => $"{model.Path}.{each.Path}"));
            fitted = fluid with { Equations = fluid.Equations.SetItem(equation, result) };
        }
        else if (isNew && model.Correlation is null)
        {
            throw job.Failure(HelmholtzFitter.WhyNoNewEquation(parameters, data));
        }
        else
        {
            fitted = new ModelRefit(fluid, model, predictorOf, job).Fit(parameters, data);
        }

        Observation[] used = [.. data.Where(each => !job.SetAside.Contains(each) && !job.Unused.Contains(each))];
        Diagnostic[] doubts = [.. job.Diagnostics.Skip(earlierFindings).Where(FitFaults.IsDoubt)];
        return job.FittedPaths.Count > earlier ? FittedFluid.Describe(fitted, model, used, doubts, job) : fluid;
    }
}
