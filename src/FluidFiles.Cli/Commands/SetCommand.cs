using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles set</c>.</summary>
internal sealed class SetCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string[]> assignments;
    private readonly Option<bool> force;
    private readonly Choice<OutputFormat> format;

    public SetCommand()
        : base("set", "Change values of a fluid file in place. Without any, list the paths of all its values.")
    {
        file = AddArgument<string>("FILE", "A fluid file in any format.");
        assignments = AddArgument<string[]>("PATH=VALUE", "A path of the native format, and a value in SI molar units or with a unit.");
        assignments.Arity = ArgumentArity.ZeroOrMore;
        assignments.DefaultValueFactory = _ => [];
        force = AddFlag("--force", "Make a change even if the file's comments and layout cannot be kept.");
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles set fixtures/C5F12.FLD equations[0].range.pmax=20MPa referenceState=IIR",
        "fluidfiles set fixtures/C5F12.FLD",
    ];

    public override void Run(Invocation run)
    {
        string path = run.Get(file);
        if (run.Get(assignments) is [])
        {
            IEnumerable<Cell[]> rows = run.LoadOne(path).Fluid.ListValues().Select(Row);
            new Section("values", [new("path"), new("value")], rows).Write(format.Get(run) ?? OutputFormat.Table, run.Output);
            return;
        }

        // A name could lead into a library that others use, such as REFPROP's.
        if (!File.Exists(path))
        {
            throw new FileNotFoundException($"There is no file '{path}'. A fluid that has only a name is first converted to a file.");
        }

        FluidDocument document = run.Load(path);
        if (document.Fluids.Count > 1)
        {
            throw new UsageException(document.Place(
                ToolFaults.Misused($"The file holds {document.Fluids.Count} fluids. Convert it into a folder to get a file for each.")));
        }

        Fluid edited = run.Get(assignments).Aggregate(document.Fluid, Assign);
        Save(run, document.WithFluid(edited), path);
    }

    private static Cell[] Row(FluidValue value) => [value.Path, value.Text];

    private static Fluid Assign(Fluid fluid, string assignment)
    {
        if (assignment.Split('=', 2) is not [string path, string value])
        {
            throw new UsageException(ToolFaults.Misused($"'{assignment}' is not PATH=VALUE, such as equations[0].terms[1].n=0.97."));
        }

        try
        {
            return fluid.WithValue(path, value);
        }
        catch (ArgumentException refusal)
        {
            throw new UsageException(ToolFaults.Misused($"{refusal.Message}"));
        }
    }

    private void Save(Invocation run, FluidDocument document, string path)
    {
        using MemoryStream bytes = new();
        IReadOnlyList<Diagnostic> report = FluidFile.Write(document, bytes, new SaveOptions());
        if (!run.Get(force) && report.Any(each => each.Message == SaveNotes.LayoutLost().Message))
        {
            throw new FluidFileException([document.Place(ToolFaults.CannotEditInPlace())]);
        }

        new OutputFile(run.Terminal, path, force: true).Write(bytes.ToArray());
        run.Reporter.Report(report);
    }
}
