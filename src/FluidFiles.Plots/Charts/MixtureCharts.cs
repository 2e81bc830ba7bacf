using FluidFiles.Model;
using static FluidFiles.StateProperty;

namespace FluidFiles.Plots.Charts;

/// <summary>The diagrams that only a mixture has.</summary>
internal static class MixtureCharts
{
    // The compositions at which a lens is drawn, and how often the step is halved where it ends before the other pure fluid.
    private const int Steps = 40;
    private const int Halvings = 8;

    // The usual isotherms, over the lower of the two reducing temperatures.
    private static readonly double[] UsualTemperatures = [0.75, 0.85, 0.95];

    /// <summary>The bubble and the dew points in the plane of temperature and pressure.</summary>
    public static Chart Envelope(PlotFrame frame)
    {
        MixtureEvaluator mixture = frame.Mixture;
        PlotQuantity temperature = frame.Quantity(Temperature);
        PlotQuantity pressure = frame.Quantity(Pressure);
        State?[] boundary = frame.Paths.Dome();
        return new Chart("phase envelope", temperature.Axis, pressure.Axis,
        [
            .. frame.Isolines(temperature, pressure, joinsPhases: true),
            Side(Phase.Vapor, "Bubble points"),
            Side(Phase.Liquid, "Dew points"),
            Mark(frame.Paths.Critical, "Critical point"),
            Mark(MixturePaths.Landmark(() => mixture.Envelope.Cricondentherm), "Cricondentherm"),
            Mark(MixturePaths.Landmark(() => mixture.Envelope.Cricondenbar), "Cricondenbar"),
        ]);

        // The critical point belongs to both sides.
        Curve Side(Phase other, string label) =>
            Curve.Through(boundary.Select(point => point?.Phase == other ? null : point), temperature, pressure, label, CurveStyle.Line);

        Curve Mark(State? point, string label) => Curve.Through([point], temperature, pressure, label, CurveStyle.Landmark);
    }

    /// <summary>The pressure of a binary's bubble and dew points against their compositions, along isotherms.</summary>
    public static Chart PressureComposition(PlotFrame frame)
    {
        PlotQuantity temperature = frame.Quantity(Temperature);
        double lower = frame.Mixture.Mixture.Components.Min(component => component.Equations[0].ReducingTemperature);
        double[] usual = [.. UsualTemperatures.Select(share => temperature.Round(share * lower, 2))];
        return Lenses(frame, Temperature, usual, Pressure, "pressure-composition diagram");
    }

    /// <summary>Their temperature, along isobars.</summary>
    public static Chart TemperatureComposition(PlotFrame frame) =>
        Lenses(frame, Pressure, [PhysicalConstants.StandardAtmosphere], Temperature, "temperature-composition diagram");

    private static Chart Lenses(PlotFrame frame, StateProperty constant, double[] usual, StateProperty shown, string title)
    {
        Mixture mixture = frame.Mixture.Mixture;
        if (mixture.Components.Count != 2)
        {
            throw new ArgumentException($"This plot is of two components, and {mixture.Name} has {mixture.Components.Count}.");
        }

        Dictionary<double, MixtureEvaluator> evaluators = [];
        InputPair pair = constant == Temperature ? InputPair.TemperatureQuality : InputPair.PressureQuality;
        PlotQuantity held = frame.Quantity(constant);
        PlotQuantity height = frame.Quantity(shown);
        ChartAxis fractions = new($"Mole fraction of {mixture.Components[0].Identity.Name} in the liquid and the vapour", Min: 0, Max: 1);
        return new Chart(title, fractions, height.Axis, [.. (frame.ChosenIsolines(constant) ?? usual).Select(Lens)]);

        // Out along the liquid's compositions, and back along those of its vapour.
        Curve Lens(double value)
        {
            MixtureState?[] points = [.. BubblePoints(x => BubblePoint(x, value))];
            IEnumerable<(double, double)> liquid = points.Select(point => Place(point?.Liquid));
            IEnumerable<(double, double)> vapor = points.Reverse().Select(point => Place(point?.Vapor));
            return new Curve(held.Label(value), CurveStyle.Family, [.. liquid, .. vapor]) { Family = held.FamilyName };
        }

        (double, double) Place(MixtureState? phase) => (phase?.MoleFractions[0] ?? double.NaN, height.Of(phase?.Overall));

        MixtureState? BubblePoint(double x, double value)
        {
            if (!evaluators.TryGetValue(x, out MixtureEvaluator? evaluator))
            {
                evaluator = frame.Mixture.WithMoleFractions(x, 1 - x);
                evaluators.Add(x, evaluator);
            }

            return evaluator.TryAt(pair, value, 0, out MixtureState bubble, out _) ? bubble : null;
        }
    }

    // The steps shrink toward the pure fluids, where a trace of a volatile component moves the bubble point most.
    private static IEnumerable<MixtureState?> BubblePoints(Func<double, MixtureState?> at)
    {
        (double X, MixtureState? Point)[] coarse =
            [.. Enumerable.Range(0, Steps + 1).Select(i => (1 - double.CosPi((double)i / Steps)) / 2).Select(x => (x, at(x)))];
        return coarse.Zip(coarse.Skip(1)).SelectMany(step => Refined(at, step.First, step.Second, Halvings)).Prepend(coarse[0].Point);
    }

    private static IEnumerable<MixtureState?> Refined(
        Func<double, MixtureState?> at, (double X, MixtureState? Point) from, (double X, MixtureState? Point) to, int halvings)
    {
        if (halvings == 0 || from.Point.HasValue == to.Point.HasValue)
        {
            return [to.Point];
        }

        double x = (from.X + to.X) / 2;
        (double, MixtureState?) middle = (x, at(x));
        return Refined(at, from, middle, halvings - 1).Concat(Refined(at, middle, to, halvings - 1));
    }
}
