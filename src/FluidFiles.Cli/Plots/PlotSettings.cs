using FluidFiles.Cli.States;

namespace FluidFiles.Cli.Plots;

/// <summary>What the user chose for a plot. Values are in SI molar units, and what was not chosen suits the fluid.</summary>
internal sealed record PlotSettings
{
    public OutputUnits Units { get; init; } = new(UnitSystem.SI, ByMass: false);

    /// <summary>The ends of the horizontal axis.</summary>
    public (double Min, double Max)? X { get; init; }

    /// <summary>The ends of the vertical axis.</summary>
    public (double Min, double Max)? Y { get; init; }

    /// <summary>The values of the chosen lines, by the property that is constant along them. An empty list draws none.</summary>
    public IReadOnlyDictionary<StateProperty, double[]> Isolines { get; init; } = new Dictionary<StateProperty, double[]>();
}
