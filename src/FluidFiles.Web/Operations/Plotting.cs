using FluidFiles.Plots;

namespace FluidFiles.Web.Operations;

internal sealed record PlotRequest(EditedFile File, Subject Subject, string Kind, UnitSystem Units);

/// <param name="Svg">The drawing.</param>
/// <param name="Cautions">Reasons to doubt it.</param>
internal sealed record PlotResult(string Svg, IReadOnlyList<Finding> Cautions);

/// <summary>Draws a plot of the file in the editor.</summary>
internal static class Plotting
{
    public static PlotResult Plot(PlotRequest request, Job job)
    {
        LoadedFile file = request.File.Load();
        Fluid fluid = file.FluidOf(request.Subject);
        PlotOptions options = new()
        {
            Units = request.Units,
            Progress = new Listener<double>(share => job.Report(new JobProgress(share))),
            Cancellation = job.Cancellation,
        };
        string svg = file.OrRefuse(() => FluidPlot.Draw(fluid.CreateEvaluator(request.Subject.Equation), request.Kind, options));
        return new PlotResult(svg, [.. file.GrossFaultsOf(request.Subject)]);
    }
}
