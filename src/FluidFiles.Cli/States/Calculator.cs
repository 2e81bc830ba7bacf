using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.States;

/// <summary>Finds the state, or the point of the saturation curve, that the inputs of a row fix. They are in SI molar units.</summary>
internal delegate Result<PropertySet> RowSolver(ReadOnlySpan<double> inputs);

/// <summary>What a command computes for each row, and which columns it can print.</summary>
/// <param name="Solve">Asks the library for the properties of a row.</param>
/// <param name="MolarMass">In kg/mol, if the file gives it.</param>
/// <param name="Offered">The properties that can be asked for.</param>
/// <param name="DefaultSymbols">Those that are printed when none are asked for, separated by spaces.</param>
internal sealed record Calculator(RowSolver Solve, double? MolarMass, IReadOnlyList<FluidProperty> Offered, string DefaultSymbols)
{
    /// <summary>Whether a row is one state of an equation, which has a phase.</summary>
    public bool HasPhase { get; init; }

    /// <summary>The lowest temperature in K for which the file holds. One below it may have been meant in degrees Celsius.</summary>
    public double? LowestTemperature { get; init; }

    /// <summary>How many components have columns such as <c>x1</c>; 0 for a pure fluid.</summary>
    public int Components { get; init; }

    /// <summary>The warnings that hold for every row, and have been printed.</summary>
    public IReadOnlyList<Diagnostic> Reported { get; init; } = [];

    public IEnumerable<FluidProperty> Defaults => DefaultSymbols.Split(' ').Select(FluidProperty.Named);
}
