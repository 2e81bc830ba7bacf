using FluidFiles.Evaluation.Properties;
using FluidFiles.Fitting;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>
/// Replaces an equation that no sum of terms equals, such as a cubic, with a multiparameter equation that is fitted to it.
/// </summary>
internal static class EquationApproximation
{
    // The relative error that the fit aims at within the stated range. Outside, it only has to stay in shape up to the critical point.
    private const double Aim = 1e-4;
    private const double AimOutside = 2e-3;

    // In per cent. A fit that is further off in density, on average, is no stand-in for its source.
    private const double LargestAverage = 1;

    /// <summary>The fluid with a fit in place of each such equation. Each is reported as a loss, with its deviations.</summary>
    /// <param name="fluid">The fluid.</param>
    /// <param name="holdsPlainCubic">Whether the format has a place for Peng and Robinson's equation with their own α(T).</param>
    /// <param name="report">Takes the losses.</param>
    /// <param name="cancellation">Stops a fit.</param>
    public static Fluid Apply(Fluid fluid, bool holdsPlainCubic, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        for (int i = 0; i < fluid.Equations.Count; i++)
        {
            bool isHeld = holdsPlainCubic && (fluid.Equations[i] as PengRobinsonEquation)?.WithOriginalAlpha() is not null;
            if (isHeld || fluid.Equations[i] is not (MartinHouEquation or PengRobinsonEquation or SaftVrEquation))
            {
                continue;
            }

            try
            {
                fluid = Replace(fluid, i, report, cancellation);
            }
            catch (Exception failure) when (failure is FluidFileException or EvaluationException)
            {
                // The conversion goes on to refuse the equation, as it would have without the fit.
                string reason = (failure as FluidFileException)?.Diagnostics[^1].Message ?? failure.Message;
                report.Add(FitFaults.NotApproximated(reason) with { Subject = $"equations[{i}]" });
            }
        }

        return fluid;
    }

    private static Fluid Replace(Fluid fluid, int index, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        Evaluator source = fluid.CreateEvaluator(index);
        EquationSamples samples = new(source);
        Fluid fitted = WithFit(fluid, index, source, Fit(fluid, source, samples, cancellation) with { Range = samples.Range });
        Evaluator result = fitted.CreateEvaluator(index);

        // The deviations are taken half-way between the states that were fitted.
        State[] states = [.. samples.States(offset: 0.5).Where(state => !state.IsExtrapolated)];
        double[] densities = [.. states.Select(state => Percent(StateLike(result, state)?.Density, state.Density))];
        if (!(densities.DefaultIfEmpty(double.NaN).Average() < LargestAverage))
        {
            int missed = densities.Count(each => !(each < LargestAverage));
            throw new FluidFileException([FitFaults.NotRepresented(missed, states.Length, "rho")]);
        }

        List<string> figures = [Figure("density", densities)];
        if (source.Equation.IdealGas is not null)
        {
            IEnumerable<double> speeds = states.Select(state => Percent(StateLike(result, state)?.SpeedOfSound, state.SpeedOfSound));
            figures.Add(Figure("speed of sound", [.. speeds]));
        }

        double[] pressures =
        [
            .. samples.SaturationCurve(offset: 0.5).Where(each => samples.HasLiquid && samples.IsInRange(each.Temperature))
                .Select(each => Percent(result.SaturationAtTemperature(each.Temperature).Pressure, each.Pressure)),
        ];
        if (pressures.Length > 0)
        {
            figures.Add(Figure("vapour pressure", pressures));
        }

        string? liquidOrigin = samples.HasLiquid ? null : samples.LiquidOrigin;
        report.Add(FitFaults.Approximated(figures, liquidOrigin) with { Subject = $"equations[{index}]" });
        return fitted;
    }

    private static MultiparameterEquation Fit(Fluid fluid, Evaluator source, EquationSamples samples, CancellationToken cancellation)
    {
        MultiparameterEquation generic =
            StartingEquation.For(source.Equation.MolarMass, samples.CriticalTemperature, samples.CriticalDensity);
        MultiparameterEquation start = generic with { GasConstant = source.Equation.GasConstant };
        Fluid bare = fluid with { Equations = [start] };
        Observation[] data = [.. samples.States(offset: 0).SelectMany(state => Observe(source, state)), .. Observe(samples)];
        FitJob job = new() { Paths = new([], ["equations[0].reducingDensity"]), TrustsData = true, Cancellation = cancellation };
        List<Parameter> parameters = ParameterChoice.For(bare, new FittedModel(0), data, job, isNew: true);
        return new HelmholtzFitter(bare, start, parameters, job, isNew: true).Fit(data);
    }

    // The density at its pressure, and the residual energy and cv, which together fix every caloric property.
    private static IEnumerable<Observation> Observe(Evaluator source, State state)
    {
        const double HeatCapacityFactor = 30;
        double aim = state.IsExtrapolated ? AimOutside : Aim;
        string origin = state.IsExtrapolated ? "outside" : "inside";
        Conditions at = new(FixedBy.Pressure, state.Temperature, state.Pressure, state.Density, Phase.Undetermined);
        ResidualDerivatives a = source.ResidualDerivativesAt(state.Temperature, state.Density);
        yield return Observe(PropertyTable.Density, state.Density, aim * state.Density, at, origin);

        at = at with { FixedBy = FixedBy.Density };
        yield return Observe(SimulatedDerivatives.A10, a.A10, aim * (1 + Math.Abs(a.A10)), at, origin);
        yield return Observe(SimulatedDerivatives.A20, a.A20, aim * HeatCapacityFactor * (1 + Math.Abs(a.A20)), at, origin);
    }

    private static IEnumerable<Observation> Observe(EquationSamples samples)
    {
        foreach (SaturationPoint point in samples.SaturationCurve(offset: 0))
        {
            bool isInside = samples.HasLiquid && samples.IsInRange(point.Temperature);
            double aim = isInside ? Aim : AimOutside;
            string origin = isInside ? "inside" : "outside";
            Conditions at = new(FixedBy.Saturation, point.Temperature, null, null, Phase.Liquid);
            yield return Observe(PropertyTable.Pressure, point.Pressure, aim * point.Pressure, at, origin);
            yield return Observe(PropertyTable.Density, point.LiquidDensity, aim * point.LiquidDensity, at, origin);
        }
    }

    private static Observation Observe(FluidProperty property, double value, double uncertainty, Conditions at, string origin) =>
        new(new Measurement(property, value, at), property.Symbol) { Uncertainty = uncertainty, Source = origin };

    private static Fluid WithFit(Fluid fluid, int index, Evaluator source, MultiparameterEquation fit)
    {
        EquationOfState old = source.Equation;
        IdealGas? idealGas = old.IdealGas;

        // The state that fixes the zero of a gas may lie on the liquid's side of an estimated curve, so the zero itself is kept.
        if (idealGas is not null && !source.Surface.Model.DescribesLiquid && fluid.Equations.Count == 1 && source.Offsets.Exist)
        {
            idealGas = idealGas with { Constants = source.Constants };
            fluid = fluid with { ReferenceState = null };
        }

        string title = $"Fitted by FluidFiles to the {old.Kind} equation{(old.Citation.Title is { } own ? $": {own}" : "")}";
        fit = fit with
        {
            Citation = old.Citation with { Title = title, Doi = null, BibTeXKey = null },
            Stated = old.Stated,
            Kept = old.Kept,
        };

        // The transfer restates the integration constants for the new reducing point. Its notes are of no interest here.
        Fluid supplier = fluid with { Equations = [old with { IdealGas = idealGas }] };
        EquationOfState complete = IdealGasTransfer.Supply(fluid with { Equations = [fit] }, supplier, []).Equations[0];
        return FittedFluid.WithDerivedValues(fluid, index, complete, hasNewIdealGas: false);
    }

    // At the same temperature and pressure, and on the same side of the saturation curve.
    private static State? StateLike(Evaluator fit, State state)
    {
        bool isFound = state.Temperature < fit.Equation.ReducingTemperature
            ? fit.TryInPhase(state.Temperature, state.Pressure, SideOf(state), out State found, out _)
            : fit.TryAt(InputPair.TemperaturePressure, state.Temperature, state.Pressure, out found, out _);
        return isFound ? found : null;

        Phase SideOf(State each) => each.Density > fit.Equation.ReducingDensity ? Phase.Liquid : Phase.Vapor;
    }

    private static double Percent(double? value, double exact) => 100 * Math.Abs((value / exact) - 1 ?? double.NaN);

    private static string Figure(string property, double[] percents) =>
        FormattableString.Invariant($"{percents.Average():G2} % on average and {percents.Max():G2} % at most in {property}");
}
