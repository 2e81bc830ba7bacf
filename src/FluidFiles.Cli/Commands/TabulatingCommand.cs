using System.CommandLine;
using FluidFiles.Cli.Output;
using FluidFiles.Cli.States;

namespace FluidFiles.Cli.Commands;

/// <summary>What <c>eval</c> and <c>sat</c> share: inputs from options or from a table, and a row of properties for each.</summary>
internal abstract class TabulatingCommand : ToolCommand
{
    private readonly Argument<string> file;
    private readonly (FluidProperty Name, Option<string> Option)[] inputs;
    private readonly Option<string> states;
    private readonly Option<string> properties;
    private readonly EquationOption equation;
    private readonly Option<bool> mass;
    private readonly Choice<OutputFormat> format;

    protected TabulatingCommand(string name, string description, string inputSymbols)
        : base(name, description)
    {
        file = AddFile();
        inputs = [.. inputSymbols.Split(' ').Select(FluidProperty.Named).Select(input => (input, AddInput(input)))];
        states = AddOption<string>("--states", "IN.csv", "A table with a state in each row, or - for standard input.");
        properties = AddOption<string>("--props", "LIST", "The columns to print, separated by commas. Each may have a unit: p/MPa.");
        equation = new EquationOption(this);
        mass = AddFlag("--mass", "Print results per kg, not per mol. Inputs without a unit stay molar.");
        format = Choices.Format(this);
    }

    /// <summary>How many inputs fix a row.</summary>
    protected abstract int InputCount { get; }

    public sealed override void Run(Invocation run)
    {
        OutputFormat chosen = format.Get(run) ?? OutputFormat.Table;
        using InputRows rows = OpenRows(run);
        FluidDocument document = run.LoadOne(run.Get(file));
        Calculator calculator = CreateCalculator(run, document, equation.Index(run, document) ?? 0, rows.Given);
        bool byMass = run.Get(mass);
        if (byMass)
        {
            run.Reporter.Report(rows.BareMolarInputs());
        }

        OutputList outputs = run.Get(properties) is { } list
            ? OutputList.Parse(list, calculator, byMass)
            : OutputList.Default(calculator, byMass, chosen);
        new Tabulation(rows, calculator, outputs, new RowReporter(run.Reporter, rows, document.Name)).Print(chosen, run.Output);
    }

    /// <summary>Refuses inputs that do not fix a row.</summary>
    protected abstract Diagnostic? CheckInputs(Invocation run, IReadOnlyList<FluidProperty> given);

    protected abstract Calculator CreateCalculator(
        Invocation run, FluidDocument document, int equation, IReadOnlyList<FluidProperty> given);

    /// <summary>The properties whose columns can serve as inputs.</summary>
    protected virtual IReadOnlyList<FluidProperty> Candidates(Invocation run) => [.. inputs.Select(input => input.Name)];

    private Option<string> AddInput(FluidProperty name) =>
        AddOption<string>(
            $"--{name.Symbol}",
            "VALUE",
            $"The {name.Description}, {(name.SIUnit == "1" ? "from 0 to 1" : $"in {name.SIUnit} or with a unit")}.");

    private InputRows OpenRows(Invocation run)
    {
        List<(FluidProperty Name, string Text)> typed = [];
        foreach ((FluidProperty name, Option<string> option) in inputs)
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
            ? new OptionRow(typed)
            : new TableRows(run.OpenTable(path), Invocation.NameOf(path), Candidates(run), InputCount, run.Reporter);
        if (CheckInputs(run, rows.Given) is { } misuse)
        {
            rows.Dispose();
            throw new UsageException(misuse);
        }

        return rows;
    }
}
