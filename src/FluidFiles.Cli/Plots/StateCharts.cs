using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.Plots;

/// <summary>The diagrams of an equation's states: its saturation curve, with isotherms, isobars or isochores.</summary>
internal sealed class StateCharts(Evaluator evaluator, bool byMass)
{
    private readonly StatePaths paths = new(evaluator);

    private PlotQuantity Temperature => Quantity(TableProperty.Temperature);

    private PlotQuantity Pressure => Quantity(TableProperty.Pressure);

    public Chart PressureEnthalpy()
    {
        PlotQuantity enthalpy = Quantity(TableProperty.Enthalpy);
        ChartAxis pressures = Pressure.Axis with { IsLogarithmic = true, Min = Pressure.Of(paths.MinPressure), Max = Pressure.Of(paths.MaxPressure) };
        IEnumerable<Curve> isotherms = paths.Temperatures().Select(t => Trace(Temperature.Label(t), CurveStyle.Family, paths.Isotherm(t), enthalpy, Pressure));
        return new Chart("pressure-enthalpy diagram", enthalpy.Axis, pressures, [.. isotherms, .. Saturation(enthalpy, Pressure)]);
    }

    public Chart TemperatureEntropy()
    {
        PlotQuantity entropy = Quantity(TableProperty.Entropy);
        Curve[] isobars = Isobars(entropy, Temperature, joined: true);

        // The entropy of the cold vapour, at almost no pressure, would push all else aside.
        return new Chart("temperature-entropy diagram", Framing(entropy.Axis, isobars), Temperature.Axis, [.. isobars, .. Saturation(entropy, Temperature)]);
    }

    public Chart TemperatureDensity()
    {
        PlotQuantity density = Quantity(TableProperty.Density);
        return new Chart("temperature-density diagram", density.Axis, Temperature.Axis,
            [.. Isobars(density, Temperature, joined: true), .. Saturation(density, Temperature)]);
    }

    public Chart PressureTemperature()
    {
        TransportEvaluator solid = evaluator.Fluid.CreateTransportEvaluator();
        PlotQuantity density = Quantity(TableProperty.Density);
        const double FurtherDown = 100;
        double lowest = paths.SaturationCurve().Select(each => each.Pressure).FirstOrDefault(paths.MinPressure);
        ChartAxis pressures = Pressure.Axis with
        {
            IsLogarithmic = true,
            Min = Pressure.Of(Math.Max(lowest, paths.MinPressure / FurtherDown) / 10),
            Max = Pressure.Of(paths.MaxPressure),
        };
        return new Chart("pressure-temperature diagram", Temperature.Axis, pressures,
        [
            .. paths.Densities.Select(rho => Trace(density.Label(rho), CurveStyle.Family, paths.Isochore(rho), Temperature, Pressure)),
            .. Saturation(Temperature, Pressure),
            SolidBoundary("Melting", solid, CorrelatedProperty.MeltingPressure, Geometric(Math.Max(lowest, paths.MinPressure / 1e4), paths.MaxPressure)
                .Select(p => (Curve.OrGap(() => solid.MeltingTemperature(p)), p))),
            SolidBoundary("Sublimation", solid, CorrelatedProperty.SublimationPressure, StatePaths.Between(0.7 * paths.MinTemperature, paths.MinTemperature)
                .Select(t => (t, Curve.OrGap(() => solid.SublimationPressure(t))))),
        ]);
    }

    /// <summary>A property against temperature, along isobars and the saturation curve.</summary>
    public Chart AlongIsobars(TableProperty property)
    {
        PlotQuantity quantity = Quantity(property);
        bool diverges = property is TableProperty.IsobaricHeatCapacity or TableProperty.IsochoricHeatCapacity or TableProperty.PhaseIdentificationParameter;
        Curve[] curves = [.. Isobars(Temperature, quantity, joined: false), Trace("Saturation", CurveStyle.Boundary, paths.Dome(diverges), Temperature, quantity)];
        return new Chart($"{PropertyName.Of(property).Description} along isobars", Temperature.Axis, diverges ? WithoutPeaks(quantity.Axis, curves) : quantity.Axis, curves)
        {
            // Above 1 the phase identification parameter calls a state liquid-like.
            Baseline = property == TableProperty.PhaseIdentificationParameter ? 1 : null,
        };
    }

    /// <summary>The curves on which the fluid shares one property with the ideal gas.</summary>
    public Chart IdealCurves()
    {
        (IdealCurve Curve, string Label)[] kinds =
        [
            (IdealCurve.Classical, "Ideal curve (Z = 1)"), (IdealCurve.Boyle, "Boyle"),
            (IdealCurve.JouleThomsonInversion, "Joule-Thomson inversion"), (IdealCurve.JouleInversion, "Joule inversion"),
        ];
        return new Chart("ideal curves", Temperature.Axis with { IsLogarithmic = true },
            Pressure.Axis with { IsLogarithmic = true, Min = Pressure.Of((paths.Critical?.Pressure ?? paths.MinPressure) / 20) },
            [.. kinds.Select(kind => Trace(kind.Label, CurveStyle.Line, IdealStates(kind.Curve), Temperature, Pressure)), .. Saturation(Temperature, Pressure)]);
    }

    private static Curve Trace(string label, CurveStyle style, IEnumerable<State?> states, PlotQuantity x, PlotQuantity y) =>
        new(label, style, [.. states.Select(state => (x.Of(state), y.Of(state)))]);

    private static IEnumerable<double> Geometric(double first, double last) => StatePaths.Between(Math.Log(first), Math.Log(last)).Select(Math.Exp);

    private static ChartAxis Framing(ChartAxis axis, Curve[] curves) => curves.SelectMany(curve => curve.Finite).Select(point => point.X).ToArray() is { Length: > 1 } all
        ? axis with { Max = all.Max() + (0.05 * (all.Max() - all.Min())) }
        : axis;

    // Cuts off what lies far beyond the bulk of the values, as the peak at the critical point does.
    private static ChartAxis WithoutPeaks(ChartAxis axis, Curve[] curves)
    {
        double[] values = [.. curves.Where(curve => curve.Style == CurveStyle.Family).SelectMany(curve => curve.Finite).Select(point => point.Y).Order()];
        if (values.Length < 2)
        {
            return axis;
        }

        (double low, double high) = (values[values.Length / 10], values[^(1 + (values.Length / 10))]);
        double margin = 0.05 * (high - low);
        return high > low ? axis with { Min = Math.Max(values[0] - margin, low - (high - low)), Max = Math.Min(values[^1] + (4 * margin), high + (high - low)) } : axis;
    }

    private PlotQuantity Quantity(TableProperty property)
    {
        PlotQuantity quantity = new(property, byMass, evaluator.Equation.MolarMass);
        quantity.Require(evaluator.Homogeneous(paths.TypicalTemperature, paths.TypicalDensity / 100));
        return quantity;
    }

    private Curve[] Isobars(PlotQuantity x, PlotQuantity y, bool joined) =>
        [.. paths.Pressures.Select(p => Trace(Pressure.Label(p), CurveStyle.Family, paths.Isobar(p, joined), x, y))];

    private Curve[] Saturation(PlotQuantity x, PlotQuantity y) =>
        [Trace("Saturation", CurveStyle.Boundary, paths.Dome(), x, y), Trace("Critical point", CurveStyle.Landmark, [paths.Critical], x, y)];

    private Curve SolidBoundary(string label, TransportEvaluator solid, CorrelatedProperty line, IEnumerable<(double T, double P)> points)
    {
        PlotQuantity pressure = Pressure;
        return new(label, CurveStyle.Boundary, solid.Model(line) is null ? [] : [.. points.Select(point => (point.T, pressure.Of(point.P)))]);
    }

    // Many an equation has no Joule inversion curve, which is itself what the plot is to show.
    private IEnumerable<State?> IdealStates(IdealCurve curve)
    {
        try
        {
            return evaluator.TraceIdealCurve(curve).Select(state => (State?)state);
        }
        catch (EvaluationException failure) when (failure.Failure == EvaluationFailure.NoSolution)
        {
            return [];
        }
    }
}
