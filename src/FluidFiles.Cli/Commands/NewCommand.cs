using System.CommandLine;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles new</c>.</summary>
internal sealed class NewCommand : ToolCommand
{
    private readonly Argument<string> output;
    private readonly Choice<FluidFormat> to;
    private readonly Option<bool> force;

    public NewCommand()
        : base("new", "Write a commented starting file, to be filled in from a paper.")
    {
        output = AddArgument<string>("OUTPUT", "The file to write, or - for standard output.");
        to = Choices.To(this);
        force = AddForce();
    }

    public override IReadOnlyList<string> Examples => ["fluidfiles new MyFluid.fluid.json", "fluidfiles new MYFLUID.FLD"];

    public override IReadOnlyList<string> Notes =>
        ["Replace each ???? with what the paper prints. 'validate' lists what is still open, and 'convert' derives the rest."];

    public override void Run(Invocation run)
    {
        string path = run.Get(output);
        FluidFormat format = to.Get(run) ?? FormatNames.OfPath(path) ?? throw new UsageException(ToolFaults.NoFormat(path));
        new OutputFile(run.Terminal, path, run.Get(force)).Write(FluidFile.StartingFile(format));
    }
}
