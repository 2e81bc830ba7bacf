using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Cli.States;
using FluidFiles.Evaluation.Properties;

namespace FluidFiles.Cli.Commands;

/// <summary>What <c>eval</c> and <c>sat</c> share: inputs from options or from a table, and a row of properties for each.</summary>
internal abstract class TabulatingCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly (FluidProperty Name, Option<string> Option)[] inputs;
    private readonly Option<string> states;
    private readonly Option<string> properties;
    private readonly EquationOption equation;
    private readonly Option<string> viscosity;
    private readonly Option<string> conductivity;
    private readonly MixtureArguments mixtures;
    private readonly ReferenceOption reference;
    private readonly UnitsOption units;
    private readonly Choice<OutputFormat> format;

    protected TabulatingCommand(string name, string description, string inputSymbols)
        : base(name, description)
    {
        file = AddFile();
        inputs = [.. inputSymbols.Split(' ').Select(FluidProperty.Named).Select(input => (input, AddInput(input)))];
        states = AddOption<string>("--states", "IN.csv", "A table with a state in each row, or - for standard input.");
        properties = AddOption<string>("--props", "LIST", "The columns to print, separated by commas. Each may have a unit: p/MPa.");
        equation = new EquationOption(this);
        viscosity = AddOption<string>("--viscosity", "CODE", "The viscosity model, such as VS4. [default: the recommended one]");
        conductivity = AddOption<string>("--conductivity", "CODE", "The thermal conductivity model. [default: the recommended one]");
        mixtures = new MixtureArguments(this);
        reference = new ReferenceOption(this);
        units = new UnitsOption(this);
        format = Choices.Format(this);
    }

    /// <summary>The line of the help on lists and ranges.</summary>
    protected static string SeriesNote => "An input may be a list, 1bar,20bar, or a range with both ends, 20C:100C:20. Two give a grid.";

    /// <summary>How many inputs fix a row.</summary>
    protected abstract int InputCount { get; }

    public sealed override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        using InputRows rows = OpenRows(run);
        OutputUnits outputUnits = units.Get(run);
        (Calculator calculator, string name, FluidDocument? document) = Load(run, rows.Given);
        run.Reporter.Report([.. rows.Notes, .. rows.BareInputs(outputUnits)]);

        OutputList outputs = run.Get(properties) is { } list
            ? OutputList.Parse(list, calculator, outputUnits)
            : OutputList.Default(calculator, outputUnits, chosen);
        if (document is not null && outputs.Columns.Any(column => column.Property is { IsFromTransport: true }))
        {
            run.ReportOnTransport(document);
        }

        new Tabulation(rows, calculator, outputs, new RowReporter(run.Reporter, rows, name)).Print(chosen, run.Output);
    }

    /// <summary>Refuses inputs that do not fix a row.</summary>
    protected abstract Diagnostic? CheckInputs(Invocation run, IReadOnlyList<FluidProperty> given);

    protected abstract Calculator CreateCalculator(
        Invocation run, FluidDocument document, int equation, IReadOnlyList<FluidProperty> given);

    protected abstract Calculator CreateCalculator(Invocation run, MixtureEvaluator mixture, IReadOnlyList<FluidProperty> given);

    /// <summary>The properties whose columns can serve as inputs.</summary>
    protected virtual IReadOnlyList<FluidProperty> Candidates(Invocation run) => [.. inputs.Select(input => input.Name)];

    protected PropertyEvaluator CreateEvaluator(Invocation run, FluidDocument document, int equation)
    {
        TransportOptions options = new()
        {
            Equation = equation,
            ViscosityModel = run.Get(viscosity),
            ConductivityModel = run.Get(conductivity),
            ReferenceFluids = run.Library.Beside(document.Name),
        };
        try
        {
            return document.Fluid.CreatePropertyEvaluator(options);
        }
        catch (ArgumentException unknownCode)
        {
            throw new UsageException(document.Place(ToolFaults.Misused($"{unknownCode.Message}")));
        }
    }

    // The name is that of diagnostics. A mixture has no document.
    private (Calculator Calculator, string Name, FluidDocument? Document) Load(Invocation run, IReadOnlyList<FluidProperty> given)
    {
        if (mixtures.Load(run, run.Get(file)) is not { } mixture)
        {
            FluidDocument document = reference.Apply(run, run.LoadOne(run.Get(file), usesTransport: false));
            int index = equation.Index(run, document) ?? 0;
            run.ReportGrossFaults(document, index);
            return (CreateCalculator(run, document, index, given), document.Name, document);
        }

        MixtureArguments.RefuseOptions(run, viscosity.Name, conductivity.Name);
        MixtureEvaluator evaluator = mixtures.CreateEvaluator(run, mixture, reference.Get(run));
        Calculator calculator = CreateCalculator(run, evaluator, given) with
        {
            LowestTemperature = evaluator.OnePhase.Equation.Range.MinTemperature,
            Reported = evaluator.Warnings,
        };
        return (calculator, mixture.Name, null);
    }

    private Option<string> AddInput(FluidProperty name) =>
        AddOption<string>(
            $"--{name.Symbol}",
            "VALUES",
            $"The {name.Description}, {(name.SIUnit == "1" ? "from 0 to 1" : $"in {name.SIUnit} or with a unit")}.");

    private InputRows OpenRows(Invocation run)
    {
        List<(FluidProperty Name, string Text)> typed = [];
        foreach ((FluidProperty name, Option<string> option) in inputs.OrderBy(input => run.PositionOf(input.Option)))
        {
            if (run.Get(option) is { } text)
            {
                typed.Add((name, text));
            }
        }

        string? path = run.Get(states);
        if (path is not null && typed.Count > 0)
        {
            throw new UsageException(ToolFaults.Misused($"Give either --states or --{typed[0].Name.Symbol}, not both."));
        }

        InputRows rows = path is null
            ? new OptionRows(typed)
            : new TableRows(run.OpenTable(path), Invocation.NameOf(path), Candidates(run), InputCount, run.Reporter);
        if (CheckInputs(run, rows.Given) is { } misuse)
        {
            rows.Dispose();
            throw new UsageException(misuse);
        }

        return rows;
    }
}
