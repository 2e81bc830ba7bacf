using FluidFiles.Diagnostics;

namespace FluidFiles.Plots;

/// <summary>What can keep a plot from being drawn.</summary>
internal static class PlotFaults
{
    private static readonly DiagnosticKind Empty = new("FF6510", Severity.Error,
        "The file lacks what a plot shows, such as an ideal-gas part, a saturation curve or ancillary equations.");

    public static Diagnostic NothingToDraw(string cause) => Empty.Create($"There is nothing to draw. {cause}");
}
