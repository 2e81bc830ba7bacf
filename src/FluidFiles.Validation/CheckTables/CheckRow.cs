using FluidFiles.Units;

namespace FluidFiles.Validation.CheckTables;

/// <summary>One printed number, and its place in the table.</summary>
internal sealed record CheckCell(FluidProperty Property, ParsedValue Printed, int Line, int Column)
{
    /// <summary>What the correlation gives from which the value comes; null if it comes from the equation of state.</summary>
    public CorrelatedProperty? Correlation => (Property.OfSaturatedPhase?.Property ?? Property).Correlation;
}

/// <summary>One row of check values.</summary>
/// <param name="Fluid">The text under <c>fluid</c>; empty if the row is for any.</param>
/// <param name="Pair">What the inputs are; null for a row of saturation states, which has one input.</param>
/// <param name="Inputs">The cells that fix the state, in the order of the pair.</param>
/// <param name="Outputs">The cells to be met.</param>
internal sealed record CheckRow(string Fluid, InputPair? Pair, IReadOnlyList<CheckCell> Inputs, IReadOnlyList<CheckCell> Outputs);
