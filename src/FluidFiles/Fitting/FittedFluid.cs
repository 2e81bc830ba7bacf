using System.Globalization;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>Makes a fluid whose numbers were fitted say so: what it was fitted to, over which range, and what follows from it.</summary>
internal static class FittedFluid
{
    // Papers give the constants that follow from their equation to five or six digits.
    private const int StatedDigits = 6;
    private const int LimitDigits = 3;

    // Pitzer defines the acentric factor at this share of the critical temperature.
    private const double PitzerTemperature = 0.7;

    /// <param name="fluid">The fluid with its new numbers.</param>
    /// <param name="model">The model that was fitted.</param>
    /// <param name="data">The points that counted.</param>
    /// <param name="doubts">What the fit left in doubt. The file keeps it, since it travels without the report.</param>
    /// <param name="job">Knows which numbers were fitted.</param>
    public static Fluid Describe(
        Fluid fluid, FittedModel model, IReadOnlyList<Observation> data, IReadOnlyList<Diagnostic> doubts, FitJob job)
    {
        if (model.Correlation is { } index)
        {
            Correlation old = fluid.Correlations[index];
            Correlation described = old with { Citation = Cite(old.Citation, data, doubts), Range = RangeOf(data, null) };
            return fluid with { Correlations = fluid.Correlations.SetItem(index, described) };
        }

        EquationOfState equation = fluid.Equations[model.Equation];
        string[] fitted = [.. job.FittedPaths.Where(path => PathChoice.Covers(model.Path, path))];
        int ofIdealGas = fitted.Count(path => PathChoice.Covers($"{model.Path}.idealGas", path));
        if (ofIdealGas > 0 && equation.IdealGas is { } idealGas)
        {
            Citation citation = Cite(idealGas.Citation, [.. data.Where(each => each.Property.Needs(Requires.IdealGas))], doubts);
            equation = equation with { IdealGas = idealGas with { Citation = citation } };
        }

        if (ofIdealGas < fitted.Length)
        {
            equation = equation with { Citation = Cite(equation.Citation, data, doubts) };
            equation = equation with { Range = RangeOf(data, equation) };
        }

        return WithDerivedValues(fluid, model.Equation, equation, job.HasNewIdealGas);
    }

    /// <summary>
    /// Leaves out the saturation curves that stood beside the main equation, if that has changed and they were not fitted.
    /// </summary>
    public static Fluid WithoutStaleCurves(Fluid fluid, int equation, FitJob job)
    {
        bool hasChanged = equation == 0 && job.FittedPaths.Exists(
            path => PathChoice.Covers("equations[0]", path) && !PathChoice.Covers("equations[0].idealGas", path));
        bool hasFittedCurve = fluid.Correlations.Index().Any(each => IsCurve(each.Item) && IsFitted(each.Index));
        if (!hasChanged || hasFittedCurve || fluid.Equations[0].IsPseudoPure || !fluid.Correlations.Any(IsCurve))
        {
            return fluid;
        }

        // The paths of the fitted numbers and the models of the points follow their correlations to their new positions.
        int[] kept = [.. Enumerable.Range(0, fluid.Correlations.Count).Where(i => !IsCurve(fluid.Correlations[i]))];
        for (int i = 0; i < job.FittedPaths.Count; i++)
        {
            string path = job.FittedPaths[i];
            int position = Array.FindIndex(kept, old => PathChoice.Covers($"correlations[{old}]", path));
            job.FittedPaths[i] = position < 0 ? path : $"correlations[{position}]{path[path.IndexOf('.', StringComparison.Ordinal)..]}";
        }

        foreach ((Observation point, FittedModel model) in job.Models.Where(each => each.Value.Correlation is not null).ToArray())
        {
            job.Models[point] = model with { Correlation = Array.IndexOf(kept, model.Correlation) };
        }

        job.Diagnostics.Add(FitFaults.AncillariesDropped());
        return fluid with { Correlations = [.. kept.Select(i => fluid.Correlations[i])] };

        bool IsFitted(int index) => job.FittedPaths.Exists(path => PathChoice.Covers($"correlations[{index}]", path));

        static bool IsCurve(Correlation each) => each.Property == CorrelatedProperty.VaporPressure || each.Property.IsSaturatedDensity();
    }

    private static Citation Cite(Citation start, IReadOnlyList<Observation> data, IReadOnlyList<Diagnostic> doubts)
    {
        List<string> lines = ["Fitted by FluidFiles to these points, and checked against no others:"];
        foreach (IGrouping<string, Observation> source in data.GroupBy(each => each.Origin))
        {
            IEnumerable<string> counts = source.CountBy(each => each.Label).Select(each => $"{each.Value} of {each.Key}");
            lines.Add($"{source.Key}: {string.Join(", ", counts)}");
        }

        lines.AddRange(doubts.Select(each => $"In doubt: {each.Message}"));
        if ((start.Title ?? start.Doi ?? start.BibTeXKey) is { } earlier)
        {
            lines.Add($"The fit started from: {earlier}");
        }

        string title = string.Create(CultureInfo.InvariantCulture, $"Fitted by FluidFiles to {data.Count} points");
        return new Citation { Title = title, Text = string.Join('\n', lines) };
    }

    // The ideal gas and the virial coefficients are often known far beyond the states that were measured, and do not count.
    private static ValidityRange RangeOf(IReadOnlyList<Observation> data, EquationOfState? equation)
    {
        Observation[] states = [.. data.Where(each => !each.Property.DependsOnTemperatureAlone)];
        states = states.Length > 0 ? states : [.. data];
        Evaluator? evaluator =
            equation is null ? null : new Fluid { Identity = new() { Name = "" }, Equations = [equation] }.CreateEvaluator();
        double? highest = states.Max(each => PressureOf(each, evaluator));
        bool isCurve = equation is null && data.All(each => each.Conditions.FixedBy == FixedBy.Saturation);
        return new ValidityRange
        {
            MinTemperature = states.Min(each => each.Temperature),
            MaxTemperature = states.Max(each => each.Temperature),
            MaxPressure = highest > 0 && !isCurve ? RoundUp(highest.Value) : null,
            MaxDensity = HighestDensity(states, equation),
        };
    }

    // The older equations, fitted to a gas, are unstable in the liquid, which a limit on the pressure does not keep out.
    private static double? HighestDensity(Observation[] states, EquationOfState? equation)
    {
        if (equation is not (MartinHouEquation or BenedictWebbRubinEquation))
        {
            return null;
        }

        double[] densities = [.. states.Select(each => each.Conditions.Density).OfType<double>()];
        return densities.Length == states.Length ? RoundUp(densities.Max()) : equation.Range.MaxDensity;
    }

    private static double? PressureOf(Observation point, Evaluator? evaluator)
    {
        Conditions at = point.Conditions;
        if (at.Pressure is not null || evaluator is null)
        {
            return at.Pressure;
        }

        if (at is { FixedBy: FixedBy.Density, Density: { } density })
        {
            return evaluator.Surface.Pressure(at.Temperature, density);
        }

        return at.FixedBy == FixedBy.Saturation && evaluator.TrySolveSaturation(at.Temperature, out var phases) ? phases.Pressure : null;
    }

    private static double RoundUp(double value)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - LimitDigits);
        return Decimals.Round(Math.Ceiling(value / unit) * unit, LimitDigits);
    }

    /// <summary>Puts an equation into a fluid, with the constants that follow from it in place of those that were stated.</summary>
    /// <remarks>The triple point's temperature is a measurement, and stays.</remarks>
    public static Fluid WithDerivedValues(Fluid fluid, int index, EquationOfState equation, bool hasNewIdealGas)
    {
        Evaluator evaluator = (fluid with { Equations = [equation], ReferenceState = null }).CreateEvaluator();
        StatedState? triple = fluid.TriplePoint(equation)?.Temperature is { } known ? new StatedState { Temperature = known } : null;
        StatedValues stated = Derive(evaluator) with { TripleLiquid = triple };
        if (equation.IdealGas is { } idealGas)
        {
            IntegrationConstants? constants =
                fluid.ReferenceState is null && idealGas.Constants is { } old ? old with { Label = null } : null;
            equation = equation with { IdealGas = idealGas with { Constants = constants }, RestatedIdealGas = null };
        }

        fluid = fluid with { Equations = fluid.Equations.SetItem(index, equation with { Stated = stated }) };
        if (index == 0)
        {
            fluid = fluid with { Stated = new StatedValues { MolarMass = fluid.Stated.MolarMass, TripleLiquid = triple } };
        }

        if (hasNewIdealGas && fluid.ReferenceState is null && fluid.Equations.Count == 1)
        {
            ReferenceState standard =
                ReferenceState.IdealGas(PhysicalConstants.StandardTemperature, PhysicalConstants.StandardAtmosphere, 0, 0);
            fluid = fluid with { ReferenceState = stated.NormalBoilingTemperature is null ? standard : ReferenceState.NormalBoilingPoint };
        }

        return fluid;
    }

    private static StatedValues Derive(Evaluator evaluator)
    {
        if (!evaluator.Surface.Model.DescribesLiquid || !evaluator.TryGetCriticalPoint(out State critical))
        {
            return new StatedValues();
        }

        bool boils = evaluator.TrySaturationAtPressure(PhysicalConstants.StandardAtmosphere, out Saturation boiling, out _)
            && boiling.Temperature >= (evaluator.Fluid.TriplePoint(evaluator.Equation)?.Temperature ?? 0);
        bool hasPitzerPoint = evaluator.TrySaturationAtTemperature(PitzerTemperature * critical.Temperature, out Saturation pitzer, out _);
        return new StatedValues
        {
            // A critical point beyond the range is an extrapolation, and is not stated.
            Critical = critical.Temperature > evaluator.Equation.Range.MaxTemperature ? null : new StatedState
            {
                Temperature = Decimals.Round(critical.Temperature, StatedDigits + 1),
                Pressure = Decimals.Round(critical.Pressure, StatedDigits),
                Density = Decimals.Round(critical.Density, StatedDigits),
            },
            NormalBoilingTemperature = boils ? Decimals.Round(boiling.Temperature, StatedDigits) : null,
            AcentricFactor = hasPitzerPoint ? Math.Round(-Math.Log10(pitzer.Pressure / critical.Pressure) - 1, StatedDigits - 2) : null,
        };
    }
}
