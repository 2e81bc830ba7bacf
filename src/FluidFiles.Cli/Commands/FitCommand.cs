using System.CommandLine;
using System.Globalization;
using FluidFiles.Cli.Output;
using FluidFiles.Documents;
using FluidFiles.Plots.Charts;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles fit</c>.</summary>
internal sealed class FitCommand : ToolCommand
{
    private readonly Argument<string> start;
    private readonly Argument<string[]> data;
    private readonly Option<string> output;
    private readonly Choice<FluidFormat> to;
    private readonly Option<string> plot;
    private readonly Option<string[]> vary;
    private readonly Option<string[]> fix;
    private readonly EquationOption equation;
    private readonly Option<bool> atDensity;
    private readonly Option<string> compound;
    private readonly Option<string> idealGas;
    private readonly Option<string> martinHou;
    private readonly Option<bool> force;
    private readonly Choice<OutputFormat> format;

    public FitCommand()
        : base("fit", "Fit a fluid's models to measured data, or make a Helmholtz equation from constants and data.")
    {
        start = AddFile("START");
        data = AddArgument<string[]>("DATA", "Tables as 'compare' reads them, or ThermoML files, or - for standard input.");
        data.Arity = ArgumentArity.ZeroOrMore;
        data.DefaultValueFactory = _ => [];
        output = AddOption<string>("--output", "FILE", "The fitted file, or - for standard output in place of the report.");
        output.Required = true;
        to = Choices.To(this);
        plot = AddOption<string>("--plot", "OUT.svg", "Also draw the deviations.");
        vary = AddOption<string[]>("--vary", "PATH", "Vary this number or part, and no other that is not named. It may be repeated.");
        fix = AddOption<string[]>("--fix", "PATH", "Keep this number or part as it is. It may be repeated.");
        equation = new EquationOption(this);
        atDensity = AddFlag("--at-density", "Fix each state by T and rho, and compare p. [default: by T and p, comparing rho]");
        compound = AddOption<string>("--compound", "NAME", CompareCommand.CompoundHelp);
        idealGas = AddOption<string>("--ideal-gas-from", "FILE", "Take the ideal-gas part from this file, if the result has none.");
        martinHou = AddOption<string>(
            "--martin-hou", "TB,SLOPE", "Make a Martin-Hou equation from the critical point, the Boyle temperature in K and dpr/dTr.");
        force = AddForce();
        format = Choices.Format(this);
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles fit R1216-wagner fixtures/data/coquelet-table-1.csv --output wagner.fluid.json",
        "fluidfiles fit C3F8-martin-hou fixtures/data/fang-table-4.csv --at-density --output C3F8.fluid.json --fix equations[0].B5",
    ];

    public override IReadOnlyList<string> Notes =>
    [
        "A START with only stated.molarMass, stated.critical.T and stated.critical.rho gets a Helmholtz equation.",
        "Paths are those of 'set', and [*] stands for every position in a list. CSV holds the statistics alone.",
    ];

    public override void Run(Invocation run)
    {
        string target = run.Get(output) ?? Terminal.Dash;
        FluidFormat fileFormat = to.Get(run) ?? FormatNames.OfPath(target) ?? throw new UsageException(ToolFaults.NoFormat(target));
        OutputFormat reportFormat = format.Get(run) ?? OutputFormat.Table;
        CheckUsage(run, target);
        OutputFile file = new(run.Terminal, target, run.Get(force));
        OutputFile? svg = run.Get(plot) is { } path ? OutputFile.OfPlot(run.Terminal, path, run.Get(force)) : null;
        FluidDocument document = run.LoadOne(run.Get(start));
        SaveOptions saving = new() { Format = fileFormat, IdealGasFrom = run.Get(idealGas) is { } from ? run.LoadOne(from).Fluid : null };

        FluidFit fit = Fit(run, document);
        run.Reporter.Report(fit.Diagnostics);
        using MemoryStream bytes = new();
        IReadOnlyList<Diagnostic> losses = FluidFile.Write(fit.Fluid, bytes, saving);
        file.Write(bytes.ToArray());
        run.Reporter.Report(losses.Where(each => each.Severity != Severity.Info));
        if (target != Terminal.Dash && run.Get(plot) != Terminal.Dash)
        {
            FitReport.Write(fit, reportFormat, run.Output);
        }

        svg?.Write(FitCharts.Render(fit));
    }

    private static MartinHouStart ParseMartinHou(string text)
    {
        return text.Split(',').Select(NumberOrNaN).ToArray() is [double boyle, double slope] && double.IsFinite(boyle + slope)
            ? new MartinHouStart(boyle, slope)
            : throw new UsageException(ToolFaults.Misused($"--martin-hou takes two numbers, such as 820,7.3, not '{text}'."));

        static double NumberOrNaN(string part) =>
            double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : double.NaN;
    }

    private static IEnumerable<(Stream, string)> OpenInTurn(Invocation run, string[] paths)
    {
        foreach (string path in paths)
        {
            using Stream stream = run.OpenTable(path);
            yield return (stream, Invocation.NameOf(path));
        }
    }

    private void CheckUsage(Invocation run, string target)
    {
        if (run.Get(data).Length == 0 && (run.Get(martinHou) is null || run.Get(plot) is not null))
        {
            throw new UsageException(ToolFaults.Misused($"Give at least one file of DATA after START."));
        }

        if (run.Get(plot) == target)
        {
            throw new UsageException(ToolFaults.Misused($"--output and --plot must differ."));
        }
    }

    // Ctrl-C cancels the fit, which is before any file is made.
    private FluidFit Fit(Invocation run, FluidDocument document)
    {
        using Interruption interruption = new();
        FitOptions options = new()
        {
            Vary = [.. run.Get(vary) ?? []],
            Fix = [.. run.Get(fix) ?? []],
            Equation = equation.Index(run, document) ?? 0,
            AtDensity = run.Get(atDensity),
            Compound = run.Get(compound),
            MartinHou = run.Get(martinHou) is { } text ? ParseMartinHou(text) : null,
            ReferenceFluids = run.Library.Beside(document.Name),
            Cancellation = interruption.Token,
        };
        return Screen.WithShareDone(run.Terminal, "Fitting", progress =>
            FluidFit.Of(document.Fluid, OpenInTurn(run, run.Get(data)), options with { Progress = progress }));
    }
}
