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

    /// <summary>Finds a kind by its name, in any letter case and with or without its hyphen.</summary>
    public static PlotKind? Find(string name) => All.FirstOrDefault(kind => Key(kind.Name) == Key(name));

    /// <summary>Makes the chart of an equation.</summary>
    public Chart Draw(Evaluator evaluator, PlotSettings settings)
    {
        PlotFrame frame = new(evaluator, this, settings);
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
