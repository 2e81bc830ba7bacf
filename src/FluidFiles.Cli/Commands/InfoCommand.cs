using System.CommandLine;
using FluidFiles.Cli.MixtureFiles;
using FluidFiles.Cli.Output;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles info</c>.</summary>
internal sealed class InfoCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Choice<OutputFormat> format;

    public InfoCommand()
        : base("info", "Show what a file holds: names, equations, ranges, correlations and citations.")
    {
        file = AddFile();
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples => ["fluidfiles info C4F10", "fluidfiles info R1216-span-wagner --format json"];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        string path = run.Get(file);
        Entry[] outline = run.IsMixture(path) ? MixtureOutline.Of(run.LoadMixture(path)) : FileOutline.Of(run.Load(path));
        OutlineWriter.Write(outline, chosen, run.Output);
    }
}
