using System.CommandLine;
using FluidFiles.Cli.MixtureFiles;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles convert</c>.</summary>
internal sealed class ConvertCommand : ToolCommand
{
    private readonly Argument<string> input;
    private readonly Argument<string> output;
    private readonly Choice<FluidFormat> to;
    private readonly EquationOption equation;
    private readonly Option<string> idealGas;
    private readonly ReferenceOption reference;
    private readonly Option<bool> normalize;
    private readonly Option<bool> noSuperancillary;
    private readonly Option<bool> approximate;
    private readonly Option<bool> strict;
    private readonly Option<bool> verbose;
    private readonly Option<bool> force;
    private readonly MixtureConvert mixtures;

    public ConvertCommand()
        : base("convert", "Write a fluid file, or a folder of them, in another format.")
    {
        input = AddArgument<string>("INPUT", "A file, a folder, the name of a fluid or a blend, or - for standard input.");
        output = AddArgument<string>("OUTPUT", "A file, a folder, or - for standard output.");
        to = Choices.To(this);
        equation = new EquationOption(this, "all");
        idealGas = AddOption<string>("--ideal-gas-from", "FILE", "Take a missing ideal-gas part from this file.");
        reference = new ReferenceOption(this);
        normalize = AddFlag("--normalize", "Write from the model alone, even in the same format, and derive what is missing.");
        noSuperancillary = AddFlag("--no-superancillary", "Leave the saturation tables out of a CoolProp file, to edit it by hand.");
        approximate = AddFlag("--approximate", "Refit an equation, a viscosity or a conductivity that has no exact counterpart.");
        strict = AddFlag("--strict", "Write nothing if anything would be lost.");
        verbose = AddFlag("--verbose", "On a terminal, list what was derived or restated too, and not only count it.");
        AddFluids();
        force = AddForce();
        mixtures = new MixtureConvert(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles convert C4F10 C4F10.json",
        "fluidfiles convert C4F10.json - --to fld9",
    ];

    public override IReadOnlyList<string> Notes => ["What was lost (warning) or derived (info) is listed on standard error."];

    public override void Run(Invocation run)
    {
        string source = run.Get(input);
        string target = run.Get(output);
        run.Reporter.FoldsNotes = run.Terminal.ErrorIsScreen && !run.Get(verbose);
        SaveOptions options = new()
        {
            Format = to.Get(run),
            ReferenceState = reference.Get(run),
            Normalize = run.Get(normalize),
            OmitSuperancillary = run.Get(noSuperancillary),
            Approximate = run.Get(approximate),
            ReferenceFluids = run.Library,
            Strict = run.Get(strict),
            Overwrite = run.Get(force),
            IdealGasFrom = run.Get(idealGas) is { } supplier ? run.LoadOne(supplier).Fluid : null,
        };
        if (mixtures.Applies(run, source, target))
        {
            mixtures.Run(run, source, target, options);
        }
        else if (Directory.Exists(source) || Directory.Exists(target) || Path.EndsInDirectorySeparator(target))
        {
            ConvertIntoFolder(run, source, target, options with { Equation = equation.Position(run) });
        }
        else
        {
            ConvertFile(run, source, target, options);
        }
    }

    private static void ConvertIntoFolder(Invocation run, string source, string folder, SaveOptions options)
    {
        if (source == Terminal.Dash || folder == Terminal.Dash || File.Exists(folder))
        {
            throw new UsageException(ToolFaults.Misused($"A folder is converted into a folder, and a folder is filled from named files."));
        }

        if (options.Format is null)
        {
            throw new UsageException(ToolFaults.NoFormat(folder));
        }

        using Interruption interruption = new();
        options = options with { Cancellation = interruption.Token };
        IReadOnlyList<ConvertedFile> results =
            Screen.WithProgress(run.Terminal, "Converting", progress => FluidFile.ConvertFolder(source, folder, options, progress));
        if (results.Count == 0)
        {
            throw new UsageException(ToolFaults.NoFluidFiles(source));
        }

        foreach (ConvertedFile result in results)
        {
            run.Reporter.Report(result.Diagnostics);
            run.Reporter.Raise(result.WasInaccessible ? ExitStatus.Unusable : ExitStatus.Done);
        }

        run.Terminal.Error.WriteLine($"Converted {results.Count(each => each.Succeeded)} of {results.Count}.");
    }

    private void ConvertFile(Invocation run, string source, string target, SaveOptions options)
    {
        // On standard output, with no --to, a file keeps its format.
        FluidFormat? format = options.Format ?? FormatNames.OfPath(target);
        if (format is null && target != Terminal.Dash)
        {
            throw new UsageException(ToolFaults.NoFormat(target));
        }

        OutputFile file = new(run.Terminal, target, options.Overwrite);
        FluidDocument document = run.Load(source);
        using MemoryStream bytes = new();
        options = options with { Format = format, Equation = equation.Index(run, document) };
        run.ReportGrossFaults(document, options.Equation ?? 0);
        IReadOnlyList<Diagnostic> report = FluidFile.Write(document, bytes, options);
        file.Write(bytes.ToArray());
        run.Reporter.Report(report);
    }
}
