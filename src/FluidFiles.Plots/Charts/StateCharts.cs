using FluidFiles.Evaluation.Properties;
using static FluidFiles.StateProperty;

namespace FluidFiles.Plots.Charts;

/// <summary>The diagrams of an equation's states: its saturation curve, with lines of constant value.</summary>
internal static class StateCharts
{
    // How far the p-T diagram reaches below the p-h diagram toward the triple point, and how far it follows the solid below that.
    private const double LowerPressures = 1e-2;
    private const double ColderSolid = 0.7;

    // The ideal curves all fall to zero pressure, and are cut at this share of the critical one.
    private const double LowestIdealCurvePressure = 0.05;

    public static Chart PressureEnthalpy(PlotFrame frame)
    {
        PlotQuantity enthalpy = frame.Quantity(Enthalpy);
        PlotQuantity pressure = frame.Quantity(Pressure);
        Curve[] lines = frame.Isolines(enthalpy, pressure, joinsPhases: true, Temperature, Entropy, Quality);
        ChartAxis pressures = Logarithmic(pressure).Between(frame.Paths.MinPressure, frame.Paths.MaxPressure);
        return new Chart("pressure-enthalpy diagram", enthalpy.Axis, pressures, [.. lines, .. Saturation(frame, enthalpy, pressure)]);
    }

    public static Chart TemperatureEntropy(PlotFrame frame)
    {
        PlotQuantity entropy = frame.Quantity(Entropy);
        PlotQuantity temperature = frame.Quantity(Temperature);
        Curve[] lines = frame.Isolines(entropy, temperature, joinsPhases: true, Pressure, Quality);

        // The entropy of the cold vapour, at almost no pressure, would push all else aside.
        ChartAxis entropies = entropy.Axis.EndingWith(lines.Where(line => line.Style == CurveStyle.Family));
        Curve[] saturation = Saturation(frame, entropy, temperature);
        return new Chart("temperature-entropy diagram", entropies, temperature.Axis, [.. lines, .. saturation]);
    }

    public static Chart TemperatureDensity(PlotFrame frame)
    {
        PlotQuantity density = frame.Quantity(Density);
        PlotQuantity temperature = frame.Quantity(Temperature);
        Curve[] lines = frame.Isolines(density, temperature, joinsPhases: true, Pressure);
        Curve[] saturation = Saturation(frame, density, temperature);
        return new Chart("temperature-density diagram", density.Axis, temperature.Axis, [.. lines, .. saturation]);
    }

    public static Chart PressureTemperature(PlotFrame frame)
    {
        StatePaths paths = frame.Paths;
        PlotQuantity temperature = frame.Quantity(Temperature);
        PlotQuantity pressure = frame.Quantity(Pressure);
        double triple = paths.SaturationCurve().Select(each => each.Pressure).FirstOrDefault(paths.MinPressure);
        double lowest = Math.Max(triple, LowerPressures * paths.MinPressure) / 10;
        return new Chart("pressure-temperature diagram", temperature.Axis, Logarithmic(pressure).Between(lowest, paths.MaxPressure),
        [
            .. frame.Isolines(temperature, pressure, joinsPhases: true, Density),
            .. Saturation(frame, temperature, pressure),
            .. SolidBoundaries(frame, temperature, pressure, Math.Max(triple, lowest)),
        ]);
    }

    /// <summary>A property against temperature, along isobars and the saturation curve.</summary>
    public static Chart AlongIsobars(PlotFrame frame, StateProperty property)
    {
        PlotQuantity temperature = frame.Quantity(Temperature);
        PlotQuantity quantity = frame.Quantity(property);
        bool diverges = property is IsobaricHeatCapacity or IsochoricHeatCapacity or PhaseIdentificationParameter;
        Curve[] lines = frame.Isolines(temperature, quantity, joinsPhases: false, Pressure);
        Curve saturation = Curve.Through(frame.Paths.Dome(open: diverges), temperature, quantity, "Saturation", CurveStyle.Boundary);
        ChartAxis values = diverges ? quantity.Axis.WithoutPeaks(lines) : quantity.Axis;
        return new Chart($"{PropertyTable.Of(property).Description} along isobars", temperature.Axis, values, [.. lines, saturation])
        {
            // Above 1 the phase identification parameter calls a state liquid-like.
            Baseline = property == PhaseIdentificationParameter ? 1 : null,
        };
    }

    /// <summary>The curves on which the fluid shares one property with the ideal gas.</summary>
    public static Chart IdealCurves(PlotFrame frame)
    {
        PlotQuantity temperature = frame.Quantity(Temperature).Absolute;
        PlotQuantity pressure = frame.Quantity(Pressure);
        double lowest = LowestIdealCurvePressure * (frame.Paths.Critical?.Pressure ?? frame.Paths.MinPressure);
        return new Chart("ideal curves", Logarithmic(temperature), Logarithmic(pressure) with { Min = pressure.Of(lowest) },
        [
            Ideal(IdealCurve.Classical, "Ideal curve (Z = 1)"),
            Ideal(IdealCurve.Boyle, "Boyle"),
            Ideal(IdealCurve.JouleThomsonInversion, "Joule-Thomson inversion"),
            Ideal(IdealCurve.JouleInversion, "Joule inversion"),
            .. Saturation(frame, temperature, pressure),
        ]);

        Curve Ideal(IdealCurve curve, string label)
        {
            try
            {
                return Curve.Through(frame.Evaluator.TraceIdealCurve(curve).Cast<State?>(), temperature, pressure, label, CurveStyle.Line);
            }
            catch (EvaluationException failure) when (failure.Failure == EvaluationFailure.NoSolution)
            {
                return new Curve(label, CurveStyle.Line, []);
            }
        }
    }

    private static ChartAxis Logarithmic(PlotQuantity quantity) => quantity.Axis with { IsLogarithmic = true };

    private static Curve[] Saturation(PlotFrame frame, PlotQuantity x, PlotQuantity y) =>
    [
        Curve.Through(frame.Paths.Dome(), x, y, "Saturation", CurveStyle.Boundary),
        Curve.Through([frame.Paths.Critical], x, y, "Critical point", CurveStyle.Landmark),
    ];

    // A line that the file lacks has no points, and is not drawn.
    private static Curve[] SolidBoundaries(PlotFrame frame, PlotQuantity temperature, PlotQuantity pressure, double lowestPressure)
    {
        TransportEvaluator solid = frame.Evaluator.Fluid.CreateTransportEvaluator();
        double coldest = frame.Evaluator.LowestTemperature;
        IEnumerable<double> pressures = StatePaths.Between(Math.Log(lowestPressure), Math.Log(frame.Paths.MaxPressure)).Select(Math.Exp);
        IEnumerable<double> temperatures = StatePaths.Between(ColderSolid * coldest, coldest);
        (double, double) Point(double t, double p) => (temperature.Of(t), pressure.Of(p));
        return
        [
            new("Melting", CurveStyle.Boundary, [.. pressures.Select(p => Point(Curve.OrGap(() => solid.MeltingTemperature(p)), p))]),
            new("Sublimation", CurveStyle.Boundary,
                [.. temperatures.Select(t => Point(t, Curve.OrGap(() => solid.SublimationPressure(t))))]),
        ];
    }
}
