using System.CommandLine;
using System.CommandLine.Completions;
using FluidFiles.Cli.Plots;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles plot</c>.</summary>
internal sealed class PlotCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string> kind;
    private readonly Option<string> output;
    private readonly EquationOption equation;
    private readonly Option<bool> mass;
    private readonly Option<bool> force;

    public PlotCommand()
        : base("plot", "Draw a diagram, or one of the plots by which an equation is judged, as SVG.")
    {
        file = AddFile();
        kind = AddArgument<string>("KIND", "One of the kinds below.");
        kind.HelpName = "KIND";
        kind.CompletionSources.Add(_ => PlotKind.All.Select(each => new CompletionItem(each.Name)));
        output = AddOption<string>("--output", "OUT.svg", "The file to write, or - for standard output.");
        output.Required = true;
        equation = new EquationOption(this);
        mass = AddFlag("--mass", "Label the axes per kg, not per mol.");
        force = AddForce();
    }

    public override IReadOnlyList<string> Examples =>
        ["fluidfiles plot R1243ZF p-h --mass --output p-h.svg", "fluidfiles plot C4F10 ideal-curves --output ideal.svg"];

    public override IReadOnlyList<string> Notes => ["The kinds:", .. PlotKind.All.Select(each => $"  {each.Name,-14}{each.Description}")];

    public override void Run(Invocation run)
    {
        PlotKind chosen = PlotKind.Find(run.Get(kind))
            ?? throw new UsageException(ToolFaults.UnknownChoice(run.Get(kind), "a kind of plot", PlotKind.All.Select(each => each.Name)));
        OutputFile svg = OutputFile.OfPlot(run.Terminal, run.Get(output) ?? Terminal.Dash, run.Get(force));
        FluidDocument document = run.LoadOne(run.Get(file));
        Evaluator evaluator = document.Fluid.CreateEvaluator(equation.Index(run, document) ?? 0);
        Chart chart = chosen.Draw(evaluator, run.Get(mass));
        svg.Write(SvgRenderer.Render(chart with
        {
            Title = $"{document.Fluid.Identity.Name}: {chart.Title}",
            Subtitle = evaluator.Equation.Citation.Title ?? evaluator.Equation.Citation.BibTeXKey,
        }));
    }
}
