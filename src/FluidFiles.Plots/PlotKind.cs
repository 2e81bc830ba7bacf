using FluidFiles.Evaluation.Properties;
using FluidFiles.Plots.Charts;
using static FluidFiles.StateProperty;

namespace FluidFiles.Plots;

/// <summary>A diagram, or one of the plots by which an equation is judged. Immutable.</summary>
public sealed class PlotKind
{
    private readonly Func<PlotFrame, Chart> create;

    private PlotKind(string name, string description, StateProperty x, StateProperty? y, Func<PlotFrame, Chart> create)
    {
        Name = name;
        Description = description;
        X = x;
        Y = y;
        this.create = create;
    }

    /// <summary>The kinds that a pure fluid has. Later releases may add to the list, at any position.</summary>
    public static IReadOnlyList<PlotKind> OfFluids { get; } =
    [
        new("p-h", "pressure against enthalpy, with isotherms, isentropes and qualities", Enthalpy, Pressure, StateCharts.PressureEnthalpy),
        new("T-s", "temperature against entropy, with isobars and qualities", Entropy, Temperature, StateCharts.TemperatureEntropy),
        new("T-rho", "temperature against density, with isobars", Density, Temperature, StateCharts.TemperatureDensity),
        new("p-T", "the phase boundaries, with isochores", Temperature, Pressure, StateCharts.PressureTemperature),
        AlongIsobars(IsochoricHeatCapacity),
        AlongIsobars(IsobaricHeatCapacity),
        AlongIsobars(SpeedOfSound),
        AlongIsobars(PhaseIdentificationParameter),
        AlongIsobars(GruneisenParameter),
        new("virial", "the virial coefficients B, C and D, and the acoustic one", Temperature, null, VirialChart.Of),
        new("ideal-curves", "the ideal, Boyle and two inversion curves", Temperature, Pressure, StateCharts.IdealCurves),
        new("ancillaries", "the deviations of the ancillary equations", Temperature, null, DeviationCharts.OfAncillaries),
    ];

    /// <summary>The kinds that only a mixture has. A composition has the unit of a quality.</summary>
    internal static IReadOnlyList<PlotKind> OnlyOfMixtures { get; } =
    [
        new("envelope", "the bubble and dew points, and the critical point", Temperature, Pressure, MixtureCharts.Envelope),
        new("p-x-y", "a binary's bubble and dew pressures, along isotherms", Quality, Pressure, MixtureCharts.PressureComposition),
        new("T-x-y", "a binary's bubble and dew temperatures, along isobars", Quality, Temperature, MixtureCharts.TemperatureComposition),
    ];

    /// <summary>The kinds that a mixture has. Its p-T diagram is its envelope.</summary>
    public static IReadOnlyList<PlotKind> OfMixtures { get; } =
    [
        .. OnlyOfMixtures,
        new("p-T", OnlyOfMixtures[0].Description, Temperature, Pressure, MixtureCharts.Envelope),
        .. OfFluids.Where(kind => kind.Name is not ("p-T" or "ideal-curves" or "ancillaries")),
    ];

    /// <summary>The name by which it is asked for, such as <c>p-h</c>.</summary>
    public string Name { get; }

    /// <summary>What it shows, in a few words.</summary>
    public string Description { get; }

    /// <summary>The property of the horizontal axis.</summary>
    internal StateProperty X { get; }

    /// <summary>That of the vertical axis; null for a pure number that is no property.</summary>
    internal StateProperty? Y { get; }

    /// <summary>Whether it runs over all compositions, so that a mixture's own plays no part.</summary>
    internal bool VariesComposition => X == Quality;

    /// <summary>Gives the name.</summary>
    public override string ToString() => Name;

    /// <summary>Finds a kind by its name, in any letter case and with or without its hyphen.</summary>
    internal static PlotKind? Find(string name, IEnumerable<PlotKind> among) => among.FirstOrDefault(kind => Key(kind.Name) == Key(name));

    /// <summary>Makes the chart of an equation.</summary>
    internal Chart Draw(Evaluator evaluator, PlotOptions options) => Draw(new PlotFrame(evaluator, this, options), options);

    /// <summary>Makes the chart of a mixture.</summary>
    internal Chart Draw(MixtureEvaluator mixture, PlotOptions options) => Draw(new PlotFrame(mixture, this, options), options);

    private Chart Draw(PlotFrame frame, PlotOptions options)
    {
        CheckEnds(options.X, X);
        CheckEnds(options.Y, Y);
        options.Cancellation.ThrowIfCancellationRequested();
        Chart chart = create(frame);
        if (options.Isolines.Values.Any(values => values.Count > 0) && chart.Curves.All(curve => curve.Family is null))
        {
            throw new ArgumentException($"The plot '{Name}' has no lines of constant value to choose.");
        }

        if (options.X is (double left, double right))
        {
            chart = chart with { X = chart.X.Between(left, right) };
        }

        return options.Y is (double bottom, double top) ? chart with { Y = chart.Y.Between(bottom, top) } : chart;
    }

    private static void CheckEnds((double Min, double Max)? ends, StateProperty? property)
    {
        double floor = property is Temperature or Pressure ? 0 : double.NegativeInfinity;
        if (ends is (double min, double max) && !(floor < min && min < max && double.IsFinite(max)))
        {
            throw new ArgumentException("The ends of an axis must be finite and in order, and above zero for a temperature or a pressure.");
        }
    }

    private static string Key(string name) => string.Concat(name.Where(each => each is not ('-' or '_'))).ToUpperInvariant();

    private static PlotKind AlongIsobars(StateProperty property) => new(
        PropertyTable.Of(property).Symbol,
        $"the {PropertyTable.Of(property).Description} along isobars",
        Temperature,
        property,
        frame => StateCharts.AlongIsobars(frame, property));
}
