using System.CommandLine;
using System.CommandLine.Completions;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Plots;
using FluidFiles.Units;

namespace FluidFiles.Cli.Commands;

/// <summary><c>fluidfiles plot</c>.</summary>
internal sealed class PlotCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly Argument<string> kind;
    private readonly Option<string> output;
    private readonly EquationOption equation;
    private readonly MixtureArguments mixtures;
    private readonly ReferenceOption reference;
    private readonly UnitsOption units;
    private readonly Option<string> horizontal;
    private readonly Option<string> vertical;
    private readonly Dictionary<StateProperty, Option<string>> isolines;
    private readonly Option<bool> force;

    public PlotCommand()
        : base("plot", "Draw a diagram, or one of the plots by which an equation is judged, as SVG.")
    {
        file = AddFile();
        kind = AddArgument<string>("KIND", "One of the kinds below.");
        kind.HelpName = "KIND";
        kind.CompletionSources.Add(_ => Kinds.Select(each => new CompletionItem(each.Name)));
        output = AddOption<string>("--output", "OUT.svg", "The file to write, or - for standard output.");
        output.Required = true;
        equation = new EquationOption(this);
        mixtures = new MixtureArguments(this);
        reference = new ReferenceOption(this);
        units = new UnitsOption(this);
        horizontal = AddOption<string>("--x", "FROM:TO", "The ends of the horizontal axis, such as 150kJ/kg:500kJ/kg.");
        vertical = AddOption<string>("--y", "FROM:TO", "The ends of the vertical axis.");
        isolines = new()
        {
            [StateProperty.Temperature] = AddIsolines("--isotherms", "temperature"),
            [StateProperty.Pressure] = AddIsolines("--isobars", "pressure"),
            [StateProperty.Density] = AddIsolines("--isochores", "density"),
            [StateProperty.Entropy] = AddIsolines("--isentropes", "entropy"),
            [StateProperty.Quality] = AddIsolines("--qualities", "vapour fraction"),
        };
        force = AddForce();
    }

    public override IReadOnlyList<string> Examples =>
    [
        "fluidfiles plot R1243ZF p-h --mass --output p-h.svg",
        "fluidfiles plot R134a p-h --units engineering --y 0.5bar:60bar --isotherms -40C:140C:20 --output R134a.svg",
        "fluidfiles plot C4F10 ideal-curves --output ideal.svg",
        "fluidfiles plot R32+R1234yf p-x-y --isotherms 0C,25C --output p-x-y.svg",
    ];

    public override IReadOnlyList<string> Notes =>
        ["The kinds:", .. Describe(PlotKind.OfFluids), MixtureArguments.Note + " It also has:", .. Describe(PlotKind.OnlyOfMixtures)];

    private static IEnumerable<PlotKind> Kinds => PlotKind.OfFluids.Concat(PlotKind.OnlyOfMixtures);

    public override void Run(Invocation run)
    {
        PlotKind chosen = PlotKind.Find(run.Get(kind), Kinds)
            ?? throw new UsageException(ToolFaults.UnknownChoice(run.Get(kind), "a kind of plot", Kinds.Select(each => each.Name)));
        OutputFile svg = OutputFile.OfPlot(run.Terminal, run.Get(output) ?? Terminal.Dash, run.Get(force));
        Mixture? mixture = mixtures.Load(run, run.Get(file), needsFractions: !chosen.VariesComposition);
        svg.Write(mixture is null ? DrawFluid(run, chosen) : DrawMixture(run, chosen.Name, mixture));
    }

    private static IEnumerable<string> Describe(IEnumerable<PlotKind> kinds) =>
        kinds.Select(each => $"  {each.Name,-14}{each.Description}");

    // The library refuses options that do not suit the plot as arguments.
    private static string AsUsage(Func<string> draw)
    {
        try
        {
            return draw();
        }
        catch (ArgumentException unsuitable) when (unsuitable.ParamName is null)
        {
            throw new UsageException(ToolFaults.Misused($"{unsuitable.Message}"));
        }
    }

    // An axis that has no property shows a pure number, as Z is.
    private (double, double)? ReadRange(Invocation run, Option<string> option, StateProperty? property, double molarMass)
    {
        if (run.Get(option) is not { } text)
        {
            return null;
        }

        StateProperty measured = property ?? StateProperty.CompressibilityFactor;
        double[] values = ReadValues(run, option, measured, text.Split(':'), molarMass);
        if (measured is StateProperty.Temperature or StateProperty.Pressure && values[0] <= 0)
        {
            throw new UsageException(ToolFaults.Misused($"{option.Name} must begin above zero absolute temperature or pressure."));
        }

        return values is [double min, double max] && min < max
            ? (min, max)
            : throw new UsageException(ToolFaults.Misused($"{option.Name} takes FROM:TO, with the lower end first, not '{text}'."));
    }

    private double[] ReadValues(Invocation run, Option<string> option, StateProperty measured, string[] texts, double molarMass)
    {
        const int MostLines = 200;
        FluidProperty property = PropertyTable.Of(measured);
        List<ParsedValue> values = [];
        foreach (string text in texts)
        {
            if (!ValueSeries.Parse(property, text).TryGet(out IReadOnlyList<ParsedValue>? series, out Diagnostic? fault))
            {
                throw new UsageException(fault with { Message = $"{option.Name}: {fault.Message}" });
            }

            values.AddRange(series);
        }

        if (values.Count > MostLines)
        {
            throw new UsageException(ToolFaults.Misused($"{option.Name} takes at most {MostLines} values."));
        }

        // Numbers that were meant in the units of the axes would give an empty plot.
        Unit shown = units.Get(run).Of(property);
        if (values.Exists(value => ValueSeries.IsBare(property, value)) && !shown.IsSameAs(property.MolarUnit))
        {
            run.Reporter.Report(ToolFaults.BareIsMolar(option.Name, property.SIUnit, shown.Text));
        }

        return [.. values.Select(value => value.ToSI(molarMass))];
    }

    private string DrawFluid(Invocation run, PlotKind chosen)
    {
        if (PlotKind.OnlyOfMixtures.Contains(chosen))
        {
            throw new UsageException(ToolFaults.Misused($"The plot '{chosen.Name}' is of a mixture, such as R32+R125 or R410A.mix."));
        }

        FluidDocument document = reference.Apply(run, run.LoadOne(run.Get(file), usesTransport: false));
        int index = equation.Index(run, document) ?? 0;
        run.ReportGrossFaults(document, index);
        Evaluator evaluator = document.Fluid.CreateEvaluator(index);
        PlotOptions options = ReadOptions(run, chosen, evaluator.Equation.MolarMass);
        return AsUsage(() => FluidPlot.Draw(evaluator, chosen.Name, options));
    }

    private string DrawMixture(Invocation run, string name, Mixture mixture)
    {
        PlotKind chosen = PlotKind.Find(name, PlotKind.OfMixtures)
            ?? throw new UsageException(ToolFaults.Misused($"The plot '{name}' is of a pure fluid, and not of a mixture."));
        MixtureEvaluator evaluator = mixtures.CreateEvaluator(run, mixture, chosen.VariesComposition ? null : reference.Get(run));
        PlotOptions options = ReadOptions(run, chosen, evaluator.MolarMass);
        return AsUsage(() => FluidPlot.Draw(evaluator, chosen.Name, options));
    }

    private Option<string> AddIsolines(string name, string constant) =>
        AddOption<string>(name, "VALUES", $"The lines of constant {constant}: a list, a range FROM:TO:STEP, or none.");

    private PlotOptions ReadOptions(Invocation run, PlotKind chosen, double molarMass)
    {
        Dictionary<StateProperty, IReadOnlyList<double>> lines = [];
        foreach ((StateProperty property, Option<string> option) in isolines)
        {
            if (run.Get(option) is { } text)
            {
                lines[property] = text == "none" ? [] : ReadValues(run, option, property, [text], molarMass);
            }
        }

        OutputUnits shown = units.Get(run);
        return new PlotOptions
        {
            Units = shown.System,
            ByMass = shown.ByMass,
            X = ReadRange(run, horizontal, chosen.X, molarMass),
            Y = ReadRange(run, vertical, chosen.Y, molarMass),
            Isolines = lines,
        };
    }
}
