using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Plots.Charts;
using FluidFiles.Plots.Drawing;
using FluidFiles.Validation;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles compare</c>.</summary>
internal sealed class CompareCommand : ToolCommand
{
    public const string CompoundHelp = "The compound of a ThermoML file, by its name there. [default: the one that fits the fluid]";

    private const string UnitsHelp = "The units of the points. [default: those of the data in a table, and si in CSV and JSON]";

    private readonly Argument<string> file;
    private readonly Argument<string> data;
    private readonly Option<string> plot;
    private readonly Option<bool> summary;
    private readonly Option<bool> atDensity;
    private readonly Option<string> compound;
    private readonly EquationOption equation;
    private readonly MixtureArguments mixtures;
    private readonly Option<bool> force;
    private readonly Choice<PointUnits> units;
    private readonly Choice<OutputFormat> format;

    public CompareCommand()
        : base("compare", "Hold a fluid against measured data: each point's deviation, and statistics by property and source.")
    {
        file = AddFile();
        data = AddArgument<string>("DATA.csv", "A table with units in its header, a ThermoML file, or - for standard input.");
        plot = AddOption<string>("--plot", "OUT.svg", "Also draw the deviations.");
        summary = AddFlag("--summary", "Print the statistics alone. Without it, CSV holds the points alone.");
        atDensity = AddFlag("--at-density", "Fix each state by T and rho, and compare p. [default: by T and p, comparing rho]");
        compound = AddOption<string>("--compound", "NAME", CompoundHelp);
        equation = new EquationOption(this);
        mixtures = new MixtureArguments(this);
        force = AddForce();
        units = new Choice<PointUnits>(this, "--units", UnitsHelp, "table", "si", "engineering", "english");
        format = Choices.Format(this);
    }

    private enum PointUnits
    {
        Table,
        SI,
        Engineering,
        English,
    }

    public override IReadOnlyList<string> Examples =>
        ["fluidfiles compare R1216-wagner fixtures/data/coquelet-table-1.csv --plot deviations.svg"];

    public override IReadOnlyList<string> Notes =>
        ["A deviation is 100 (measured - calculated) / measured, in per cent.", MixtureArguments.Note];

    public override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;

        // Programs read CSV and JSON, so there the units do not depend on the data unless that is asked for.
        PointUnits pointUnits = units.Get(run) ?? (chosen == OutputFormat.Table ? PointUnits.Table : PointUnits.SI);
        OutputFile? svg = run.Get(plot) is { } path ? OutputFile.OfPlot(run.Terminal, path, run.Get(force)) : null;
        using Stream table = run.OpenTable(run.Get(data));
        Mixture? mixture = mixtures.Load(run, run.Get(file), needsFractions: false);
        (Comparison comparison, string subject) = mixture is null ? CompareFluid(run, table) : CompareMixture(run, table, mixture);
        run.Reporter.Report(comparison.Diagnostics);
        if (comparison.Points.Count == 0 && run.Reporter.Status != ExitStatus.Done)
        {
            return;
        }

        // A plot on standard output takes the place of the tables.
        if (run.Get(plot) != Terminal.Dash)
        {
            Section statistics = Statistics(comparison);
            Print(run.Get(summary) ? [statistics] : [Points(comparison, pointUnits), statistics], chosen, run.Output);
        }

        string tableName = Path.GetFileName(Invocation.NameOf(run.Get(data)));
        svg?.Write(SvgRenderer.Render(DeviationCharts.OfMeasurements(comparison, subject, tableName)));
    }

    private static void Print(Section[] sections, OutputFormat format, TextWriter output)
    {
        if (format == OutputFormat.Json)
        {
            Section.WriteJson(output, sections);
            return;
        }

        sections[0].Write(format, output);
        if (format == OutputFormat.Table && sections is [_, { } statistics])
        {
            output.WriteLine();
            statistics.Write(format, output);
        }
    }

    public static Section Statistics(Comparison comparison) => new(
        "statistics",
        [new("property"), new("source"), new("n"), Percent("AAD"), Percent("bias"), Percent("RMS"), Percent("max")],
        comparison.Statistics.Select(each => (Cell[])
            [each.Property, each.Source, each.Count, each.AverageAbsolute, each.Bias, each.RootMeanSquare, each.Maximum]));

    private static Column Percent(string name) => new(name, "%") { Digits = PointTable.PercentDigits };

    private static Section Points(Comparison comparison, PointUnits chosen) => chosen switch
    {
        PointUnits.Table => PointTable.InOwnUnits(comparison.Points),
        PointUnits.SI => PointTable.In(UnitSystem.SI, comparison.Points),
        PointUnits.Engineering => PointTable.In(UnitSystem.Engineering, comparison.Points),
        PointUnits.English => PointTable.In(UnitSystem.English, comparison.Points),
    };

    private (Comparison, string Subject) CompareFluid(Invocation run, Stream table)
    {
        FluidDocument document = run.LoadOne(run.Get(file));
        ComparisonOptions options = new()
        {
            Equation = equation.Index(run, document) ?? 0,
            AtDensity = run.Get(atDensity),
            Compound = run.Get(compound),
            Transport = new TransportOptions { ReferenceFluids = run.Library.Beside(document.Name) },
        };
        return (Comparison.Of(document.Fluid, table, Invocation.NameOf(run.Get(data)), options), document.Fluid.Identity.Name);
    }

    private (Comparison, string Subject) CompareMixture(Invocation run, Stream table, Mixture mixture)
    {
        MixtureArguments.RefuseOptions(run, compound.Name);
        bool lacksFractions = mixtures.LacksFractions(run, run.Get(file));
        ComparisonOptions options = new() { AtDensity = run.Get(atDensity), NeedsComposition = lacksFractions };
        return (Comparison.Of(mixtures.CreateEvaluator(run, mixture), table, Invocation.NameOf(run.Get(data)), options), mixture.Name);
    }
}
