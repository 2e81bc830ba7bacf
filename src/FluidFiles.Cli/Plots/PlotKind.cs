using FluidFiles.Evaluation.Properties;
using static FluidFiles.StateProperty;

namespace FluidFiles.Cli.Plots;

/// <summary>A plot that can be asked for by name.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Description">Its line in the help.</param>
/// <param name="X">The property of the horizontal axis.</param>
/// <param name="Y">That of the vertical axis; null for a pure number that is no property.</param>
/// <param name="Create">Makes its chart.</param>
internal sealed record PlotKind(string Name, string Description, StateProperty X, StateProperty? Y, Func<PlotFrame, Chart> Create)
{
    public static IReadOnlyList<PlotKind> All { get; } =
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
    public static IReadOnlyList<PlotKind> OnlyOfMixtures { get; } =
    [
        new("envelope", "the bubble and dew points, and the critical point", Temperature, Pressure, MixtureCharts.Envelope),
        new("p-x-y", "a binary's bubble and dew pressures, along isotherms", Quality, Pressure, MixtureCharts.PressureComposition),
        new("T-x-y", "a binary's bubble and dew temperatures, along isobars", Quality, Temperature, MixtureCharts.TemperatureComposition),
    ];

    /// <summary>The kinds that a mixture has. Its p-T diagram is its envelope.</summary>
    public static IReadOnlyList<PlotKind> OfMixtures { get; } =
    [
        .. OnlyOfMixtures,
        OnlyOfMixtures[0] with { Name = "p-T" },
        .. All.Where(kind => kind.Name is not ("p-T" or "ideal-curves" or "ancillaries")),
    ];

    /// <summary>Whether it runs over all compositions, so that a mixture's own plays no part.</summary>
    public bool VariesComposition => X == Quality;

    /// <summary>Finds a kind by its name, in any letter case and with or without its hyphen.</summary>
    public static PlotKind? Find(string name, IEnumerable<PlotKind>? among = null) =>
        (among ?? All).FirstOrDefault(kind => Key(kind.Name) == Key(name));

    /// <summary>Makes the chart of an equation.</summary>
    public Chart Draw(Evaluator evaluator, PlotSettings settings) => Draw(new PlotFrame(evaluator, this, settings), settings);

    /// <summary>Makes the chart of a mixture.</summary>
    public Chart Draw(MixtureEvaluator mixture, PlotSettings settings) => Draw(new PlotFrame(mixture, this, settings), settings);

    private Chart Draw(PlotFrame frame, PlotSettings settings)
    {
        Chart chart = Create(frame);
        if (settings.X is (double left, double right))
        {
            chart = chart with { X = chart.X.Between(left, right) };
        }

        return settings.Y is (double bottom, double top) ? chart with { Y = chart.Y.Between(bottom, top) } : chart;
    }

    private static string Key(string name) => string.Concat(name.Where(each => each is not ('-' or '_'))).ToUpperInvariant();

    private static PlotKind AlongIsobars(StateProperty property) => new(
        PropertyTable.Of(property).Symbol,
        $"the {PropertyTable.Of(property).Description} along isobars",
        Temperature,
        property,
        frame => StateCharts.AlongIsobars(frame, property));
}
