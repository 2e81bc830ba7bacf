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
        new OutputFile(run.Terminal, path, run.Get(force)).Write(Template(format));
    }

    private static string Template(FluidFormat format)
    {
        string name = format.IsFld() ? "refprop.FLD" : format == FluidFormat.CoolProp ? "coolprop.json" : "native.json";
        using StreamReader reader = new(typeof(NewCommand).Assembly.GetManifestResourceStream($"templates/{name}")
            ?? throw new InvalidOperationException($"The template {name} is not embedded."));
        string text = reader.ReadToEnd().ReplaceLineEndings(format.IsFld() ? "\r\n" : "\n");
        return format == FluidFormat.Fld9 ? InVersion9(text) : text;
    }

    // The template keeps to what both layouts share, but for these.
    private static string InVersion9(string text) => text
        .Replace("10.0                 !Version", "9.1                  !Version", StringComparison.Ordinal)
        .Replace("0 0  0 0  0 0  0 0     !Counts", "0 0                    !Counts", StringComparison.Ordinal)
        .Replace("FEQ    !", "FEQ  ", StringComparison.Ordinal)
        .Replace("CPP    !Ideal", "CPP  Ideal", StringComparison.Ordinal);
}
