using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Plots;

/// <summary>The diagrams of an equation's states: its saturation curve, with isotherms, isobars or isochores.</summary>
internal sealed class StateCharts(Evaluator evaluator, bool byMass)
{
    // How far the p-T diagram reaches below the p-h diagram toward the triple point, and how far it follows the solid below that.
    private const double LowerPressures = 1e-2;
    private const double ColderSolid = 0.7;

    // The ideal curves all fall to zero pressure, and are cut at this share of the critical one.
    private const double LowestIdealCurvePressure = 0.05;

    private readonly StatePaths paths = new(evaluator);
    private readonly PlotQuantity temperature = new(StateProperty.Temperature);
    private readonly PlotQuantity pressure = new(StateProperty.Pressure);

    public Chart PressureEnthalpy()
    {
        PlotQuantity enthalpy = Quantity(StateProperty.Enthalpy);
        return new Chart("pressure-enthalpy diagram", enthalpy.Axis, PressureAxis(paths.MinPressure, paths.MaxPressure),
        [
            .. paths.Temperatures().Select(t => Trace(temperature.Label(t), CurveStyle.Family, paths.Isotherm(t), enthalpy, pressure)),
            .. Saturation(enthalpy, pressure),
        ]);
    }

    public Chart TemperatureEntropy()
    {
        PlotQuantity entropy = Quantity(StateProperty.Entropy);
        Curve[] isobars = Isobars(entropy, temperature, joined: true);

        // The entropy of the cold vapour, at almost no pressure, would push all else aside.
        ChartAxis entropies = entropy.Axis.EndingWith(isobars);
        return new Chart("temperature-entropy diagram", entropies, temperature.Axis, [.. isobars, .. Saturation(entropy, temperature)]);
    }

    public Chart TemperatureDensity()
    {
        PlotQuantity density = Quantity(StateProperty.Density);
        return new Chart("temperature-density diagram", density.Axis, temperature.Axis,
            [.. Isobars(density, temperature, joined: true), .. Saturation(density, temperature)]);
    }

    public Chart PressureTemperature()
    {
        PlotQuantity density = Quantity(StateProperty.Density);
        double triple = paths.SaturationCurve().Select(each => each.Pressure).FirstOrDefault(paths.MinPressure);
        double lowest = Math.Max(triple, LowerPressures * paths.MinPressure);
        return new Chart("pressure-temperature diagram", temperature.Axis, PressureAxis(lowest / 10, paths.MaxPressure),
        [
            .. paths.Densities.Select(rho => Trace(density.Label(rho), CurveStyle.Family, paths.Isochore(rho), temperature, pressure)),
            .. Saturation(temperature, pressure),
            .. SolidBoundaries(Math.Max(triple, lowest / 10)),
        ]);
    }

    /// <summary>A property against temperature, along isobars and the saturation curve.</summary>
    public Chart AlongIsobars(StateProperty property)
    {
        PlotQuantity quantity = Quantity(property);
        bool diverges = property is StateProperty.IsobaricHeatCapacity or StateProperty.IsochoricHeatCapacity
            or StateProperty.PhaseIdentificationParameter;
        Curve[] isobars = Isobars(temperature, quantity, joined: false);
        Curve saturation = Trace("Saturation", CurveStyle.Boundary, paths.Dome(open: diverges), temperature, quantity);
        ChartAxis values = diverges ? quantity.Axis.WithoutPeaks(isobars) : quantity.Axis;
        return new Chart($"{PropertyTable.Of(property).Description} along isobars", temperature.Axis, values, [.. isobars, saturation])
        {
            // Above 1 the phase identification parameter calls a state liquid-like.
            Baseline = property == StateProperty.PhaseIdentificationParameter ? 1 : null,
        };
    }

    /// <summary>The curves on which the fluid shares one property with the ideal gas.</summary>
    public Chart IdealCurves()
    {
        ChartAxis pressures = PressureAxis(LowestIdealCurvePressure * (paths.Critical?.Pressure ?? paths.MinPressure), null);
        return new Chart("ideal curves", temperature.Axis with { IsLogarithmic = true }, pressures,
        [
            Ideal(IdealCurve.Classical, "Ideal curve (Z = 1)"),
            Ideal(IdealCurve.Boyle, "Boyle"),
            Ideal(IdealCurve.JouleThomsonInversion, "Joule-Thomson inversion"),
            Ideal(IdealCurve.JouleInversion, "Joule inversion"),
            .. Saturation(temperature, pressure),
        ]);
    }

    private static Curve Trace(string label, CurveStyle style, IEnumerable<State?> states, PlotQuantity x, PlotQuantity y) =>
        new(label, style, [.. states.Select(state => (x.Of(state), y.Of(state)))]);

    private ChartAxis PressureAxis(double lowest, double? highest) =>
        pressure.Axis with { IsLogarithmic = true, Min = pressure.Of(lowest), Max = highest is { } top ? pressure.Of(top) : null };

    private PlotQuantity Quantity(StateProperty property)
    {
        PlotQuantity quantity = new(property, byMass, evaluator.Equation.MolarMass);
        quantity.Require(evaluator.Homogeneous(paths.TypicalTemperature, 0));
        return quantity;
    }

    private Curve[] Isobars(PlotQuantity x, PlotQuantity y, bool joined) =>
        [.. paths.Pressures.Select(p => Trace(pressure.Label(p), CurveStyle.Family, paths.Isobar(p, joined), x, y))];

    private Curve[] Saturation(PlotQuantity x, PlotQuantity y) =>
    [
        Trace("Saturation", CurveStyle.Boundary, paths.Dome(), x, y),
        Trace("Critical point", CurveStyle.Landmark, [paths.Critical], x, y),
    ];

    // A line that the file lacks has no points, and is not drawn.
    private Curve[] SolidBoundaries(double lowestPressure)
    {
        TransportEvaluator solid = evaluator.Fluid.CreateTransportEvaluator();
        IEnumerable<double> pressures = StatePaths.Between(Math.Log(lowestPressure), Math.Log(paths.MaxPressure)).Select(Math.Exp);
        IEnumerable<double> temperatures = StatePaths.Between(ColderSolid * paths.MinTemperature, paths.MinTemperature);
        return
        [
            new("Melting", CurveStyle.Boundary,
                [.. pressures.Select(p => (Curve.OrGap(() => solid.MeltingTemperature(p)), pressure.Of(p)))]),
            new("Sublimation", CurveStyle.Boundary,
                [.. temperatures.Select(t => (t, pressure.Of(Curve.OrGap(() => solid.SublimationPressure(t)))))]),
        ];
    }

    // Many an equation has no Joule inversion curve, which is itself what the plot is to show.
    private Curve Ideal(IdealCurve curve, string label)
    {
        try
        {
            return Trace(label, CurveStyle.Line, evaluator.TraceIdealCurve(curve).Cast<State?>(), temperature, pressure);
        }
        catch (EvaluationException failure) when (failure.Failure == EvaluationFailure.NoSolution)
        {
            return new Curve(label, CurveStyle.Line, []);
        }
    }
}
