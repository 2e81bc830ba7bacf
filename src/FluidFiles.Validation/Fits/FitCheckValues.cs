using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;
using FluidFiles.Model;

namespace FluidFiles.Validation.Comparing;

/// <summary>
/// Calculates the table by which others can test their copy of a fitted fluid, at round states as the papers choose them.
/// </summary>
internal static class FitCheckValues
{
    private const int StateDigits = 3;

    private static readonly string[] Symbols = ["p", "cv", "cp", "w"];

    /// <param name="fluid">The result of a fit.</param>
    /// <param name="equation">The position of its equation.</param>
    /// <param name="points">What it was fitted to.</param>
    /// <param name="job">Knows the model of each point.</param>
    /// <param name="predictorOf">Evaluates one model of the fluid.</param>
    public static List<IReadOnlyDictionary<FluidProperty, double>> For(
        Fluid fluid, int equation, IReadOnlyList<Observation> points, FitJob job, Func<FittedModel, Prediction> predictorOf)
    {
        List<IReadOnlyDictionary<FluidProperty, double>> rows = [];
        if (points.Count == 0 || points.Any(point => job.Models[point].Correlation is null))
        {
            Evaluator evaluator = fluid.CreateEvaluator(equation);
            rows.AddRange(States(evaluator).Select(state => RowOf(evaluator, state.Temperature, state.Density)));
        }

        // A correlation is given at the coldest and the warmest of its points.
        foreach (IGrouping<FittedModel, Observation> model in points.GroupBy(point => job.Models[point])
            .Where(each => each.Key.Correlation is not null))
        {
            Prediction predict = predictorOf(model.Key);
            Observation[] ordered = [.. model.Where(point => !job.SetAside.Contains(point)).OrderBy(point => point.Temperature)];
            rows.AddRange(ordered.Take(1).Concat(ordered.TakeLast(1)).Select(point => RowOf(point, predict)));
        }

        return rows;
    }

    // The ideal gas, the vapour, the liquid and the neighbourhood of the critical point, which together bring out every term.
    private static IEnumerable<(double Temperature, double Density)> States(Evaluator evaluator)
    {
        double critical = evaluator.Equation.ReducingTemperature;
        double criticalDensity = evaluator.Equation.ReducingDensity;
        double middle = Decimals.Round(0.8 * critical, StateDigits);
        if (evaluator.Equation.IdealGas is not null)
        {
            yield return (middle, 0);
        }

        if (evaluator.TrySaturationAtTemperature(middle, out Saturation phases, out _))
        {
            yield return (middle, Decimals.Round(0.8 * phases.VaporDensity, StateDigits));
            yield return (middle, Decimals.Round(1.02 * phases.LiquidDensity, StateDigits));
        }

        yield return (Math.Ceiling(1.002 * critical), Decimals.Round(criticalDensity, StateDigits));
        yield return (Decimals.Round(1.1 * critical, StateDigits), Decimals.Round(criticalDensity / 2, StateDigits));
    }

    private static Dictionary<FluidProperty, double> RowOf(Evaluator evaluator, double temperature, double density)
    {
        Dictionary<FluidProperty, double> row = new() { [PropertyTable.Temperature] = temperature, [PropertyTable.Density] = density };
        foreach (FluidProperty property in Symbols.Select(FluidProperty.Named))
        {
            if (evaluator.TryHomogeneous(temperature, density, out State state, out _) && state.TryGet(property, out double value, out _))
            {
                row[property] = value;
            }
        }

        return row;
    }

    private static Dictionary<FluidProperty, double> RowOf(Observation point, Prediction predict)
    {
        Conditions at = point.Conditions;
        Dictionary<FluidProperty, double> row = new() { [PropertyTable.Temperature] = at.Temperature };
        if (at is { FixedBy: FixedBy.Pressure, Pressure: { } pressure })
        {
            row[PropertyTable.Pressure] = pressure;
        }
        else if (at is { FixedBy: FixedBy.Density, Density: { } density })
        {
            row[PropertyTable.Density] = density;
        }
        else if (point.Property.Correlation is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity)
        {
            row[PropertyTable.Quality] = at.Phase == Phase.Vapor ? 1 : 0;
        }

        if (predict(point.Measurement).TryGet(out double value, out _))
        {
            row[FluidProperty.Find(point.Label) ?? point.Property] = value;
        }

        return row;
    }
}
