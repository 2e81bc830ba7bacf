using System.Collections.ObjectModel;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Plots;

/// <summary>How a plot is drawn. Values are in SI molar units, and what is not chosen suits the fluid.</summary>
public sealed record PlotOptions
{
    /// <summary>The units of the axes and the labels.</summary>
    public UnitSystem Units { get; init; }

    /// <summary>Whether SI units are per kg, and not per mol. The other systems always are by mass.</summary>
    public bool ByMass { get; init; }

    /// <summary>The ends of the horizontal axis.</summary>
    public (double Min, double Max)? X { get; init; }

    /// <summary>The ends of the vertical axis.</summary>
    public (double Min, double Max)? Y { get; init; }

    /// <summary>
    /// The values of the lines of constant temperature, pressure, density, entropy or quality. An empty list draws none, and a property
    /// that is not listed has its usual lines.
    /// </summary>
    public IReadOnlyDictionary<StateProperty, IReadOnlyList<double>> Isolines { get; init; } =
        ReadOnlyDictionary<StateProperty, IReadOnlyList<double>>.Empty;

    /// <summary>Is told the share of those lines that is done, from 0 to 1, on the drawing thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Ends the drawing before its next line of constant value, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal OutputUnits OutputUnits => new(Units, ByMass);
}
