using FluidFiles.Validation;

namespace FluidFiles.Plots.Charts;

/// <summary>Deviations in per cent, against temperature.</summary>
internal static class DeviationCharts
{
    private const double NearCritical = 0.995;

    private static readonly ChartAxis Temperature = new("Temperature (K)");

    /// <summary>The ancillary equations against the equation of state.</summary>
    public static Chart OfAncillaries(PlotFrame frame)
    {
        StatePaths paths = frame.Paths;
        PlotQuantity temperature = frame.Quantity(StateProperty.Temperature);
        CurveEvaluator ancillaries = frame.Evaluator.Fluid.CreateCurveEvaluator();
        Saturation[] exact = [.. paths.SaturationCurve()];
        (CorrelatedProperty Property, string Label, Func<double, CurveValue> Ancillary, Func<Saturation, double> Exact)[] kinds =
        [
            (CorrelatedProperty.VaporPressure, "Vapour pressure", ancillaries.VaporPressure, each => each.Pressure),
            (CorrelatedProperty.SaturatedLiquidDensity, "Liquid density", ancillaries.SaturatedLiquidDensity, each => each.LiquidDensity),
            (CorrelatedProperty.SaturatedVaporDensity, "Vapour density", ancillaries.SaturatedVaporDensity, each => each.VaporDensity),
        ];
        Curve[] curves =
        [
            .. kinds.Where(kind => ancillaries.Has(kind.Property)).Select(kind => new Curve(kind.Label, CurveStyle.Line,
                [.. exact.Select(each =>
                    (temperature.Of(each.Temperature), Percent(() => kind.Ancillary(each.Temperature), kind.Exact(each))))])),
        ];

        // Deviations grow without meaning just below the critical point, and may leave the frame there.
        double warmest = temperature.Of(NearCritical * paths.TypicalTemperature);
        ChartAxis deviation = Symmetric("100 (ancillary − equation) / equation (%)", curves, warmest);
        if (curves.Length == 0)
        {
            throw new FluidFileException([PlotFaults.NothingToDraw("The file has no ancillary equations; a conversion fits them.")]);
        }

        return new Chart("deviations of the ancillary equations", temperature.Axis, deviation, curves) { Baseline = 0 };
    }

    /// <summary>Measurements against a fluid, with a symbol for each property and source.</summary>
    public static Chart OfMeasurements(Comparison comparison, string fluid, string table)
    {
        Curve[] curves =
        [
            .. comparison.Points.GroupBy(point => (point.Property, point.Source)).Select(set => new Curve(
                string.IsNullOrEmpty(set.Key.Source) ? set.Key.Property : $"{set.Key.Property}: {set.Key.Source}",
                CurveStyle.Points,
                [.. set.Select(point => (point.Temperature, point.Deviation ?? double.NaN))])),
        ];
        ChartAxis deviation = Symmetric("100 (measured − calculated) / measured (%)", curves);
        return new Chart($"{fluid}: deviations of measurements", Temperature, deviation, curves)
        {
            Subtitle = table,
            Baseline = 0,
        };
    }

    private static double Percent(Func<CurveValue> ancillary, double exact) => 100 * ((Curve.OrGap(() => ancillary().Value) / exact) - 1);

    private static ChartAxis Symmetric(string title, Curve[] curves, double warmest = double.PositiveInfinity)
    {
        const double Headroom = 1.1;
        const double Smallest = 1e-9;
        double reach = Headroom * curves.SelectMany(curve => curve.Finite)
            .Where(point => point.X <= warmest)
            .Select(point => Math.Abs(point.Y))
            .Append(Smallest)
            .Max();
        return new ChartAxis(title, Min: -reach, Max: reach);
    }
}
