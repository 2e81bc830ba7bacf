using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Plots;

/// <summary>A plot that can be asked for by name.</summary>
/// <param name="Name">Its name on the command line.</param>
/// <param name="Description">Its line in the help.</param>
/// <param name="Draw">Makes its chart from an equation, per kg or not.</param>
internal sealed record PlotKind(string Name, string Description, Func<Evaluator, bool, Chart> Draw)
{
    public static IReadOnlyList<PlotKind> All { get; } =
    [
        new("p-h", "pressure against enthalpy, with isotherms", (source, byMass) => new StateCharts(source, byMass).PressureEnthalpy()),
        new("T-s", "temperature against entropy, with isobars", (source, byMass) => new StateCharts(source, byMass).TemperatureEntropy()),
        new("T-rho", "temperature against density, with isobars", (source, byMass) => new StateCharts(source, byMass).TemperatureDensity()),
        new("p-T", "the phase boundaries, with isochores", (source, byMass) => new StateCharts(source, byMass).PressureTemperature()),
        AlongIsobars(StateProperty.IsochoricHeatCapacity),
        AlongIsobars(StateProperty.IsobaricHeatCapacity),
        AlongIsobars(StateProperty.SpeedOfSound),
        AlongIsobars(StateProperty.PhaseIdentificationParameter),
        AlongIsobars(StateProperty.GruneisenParameter),
        new("virial", "the virial coefficients B, C and D, and the acoustic one", (source, _) => VirialChart.Of(source)),
        new("ideal-curves", "the ideal, Boyle and two inversion curves", (source, _) => new StateCharts(source, false).IdealCurves()),
        new("ancillaries", "the deviations of the ancillary equations", (source, _) => DeviationCharts.OfAncillaries(source)),
    ];

    /// <summary>Finds a kind by its name, in any letter case and with or without its hyphen.</summary>
    public static PlotKind? Find(string name) => All.FirstOrDefault(kind => Key(kind.Name) == Key(name));

    private static string Key(string name) => string.Concat(name.Where(each => each is not ('-' or '_'))).ToUpperInvariant();

    private static PlotKind AlongIsobars(StateProperty property) => new(
        PropertyTable.Of(property).Symbol,
        $"the {PropertyTable.Of(property).Description} along isobars",
        (source, byMass) => new StateCharts(source, byMass).AlongIsobars(property));
}
