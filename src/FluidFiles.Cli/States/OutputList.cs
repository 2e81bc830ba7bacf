using FluidFiles.Cli.Output;
using FluidFiles.Evaluation.Mixtures;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>A column to be computed: a property in a unit or, without a property, the phase.</summary>
internal sealed record OutputColumn(FluidProperty? Property, Unit Unit)
{
    public static OutputColumn OfPhase { get; } = new(null, Unit.One);

    public Column Column => Property is null ? new(OutputList.Phase) : new(Property.Symbol, Unit.Text);

    public static OutputColumn In(FluidProperty name, OutputUnits units) => new(name, units.Of(name));
}

/// <summary>The columns of <c>--props</c>, or the default ones.</summary>
/// <param name="Columns">The columns, in order.</param>
/// <param name="WereAskedFor">Whether the user named them, which makes it an error that the file cannot give one.</param>
internal sealed record OutputList(IReadOnlyList<OutputColumn> Columns, bool WereAskedFor)
{
    public const string Phase = "phase";

    /// <summary>The default columns. Those of CSV are all numbers, so that a script can read them without looking.</summary>
    public static OutputList Default(Calculator calculator, OutputUnits units, OutputFormat format)
    {
        List<OutputColumn> columns = [.. calculator.Defaults.Select(name => OutputColumn.In(name, units))];
        if (calculator.HasPhase && format != OutputFormat.Csv)
        {
            columns.Add(OutputColumn.OfPhase);
        }

        return new OutputList(columns, WereAskedFor: false).Checked(calculator);
    }

    public static OutputList Parse(string list, Calculator calculator, OutputUnits units)
    {
        // Without a unit in the list, spaces can only be separators.
        string[] items = list.Split(
            list.AsSpan().ContainsAny("/([") ? [','] : [',', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        OutputColumn[] columns = [.. items.SelectMany(item => ParseColumns(TableColumn.Parse(0, item), calculator, units))];
        return columns.Length == 0 || columns.DistinctBy(column => column.Property).Count() < columns.Length
            ? throw new UsageException(ToolFaults.Misused($"--props takes one or more properties, each once, separated by commas."))
            : new OutputList(columns, WereAskedFor: true).Checked(calculator);
    }

    // A property such as x has a column for each component.
    private static IEnumerable<OutputColumn> ParseColumns(TableColumn item, Calculator calculator, OutputUnits units) =>
        ComponentProperties.Find(item.Header, calculator.Components) is { Count: > 0 } ofComponents
            ? ofComponents.Select(property => new OutputColumn(property, Unit.One))
            : [ParseItem(item, calculator, units)];

    private static OutputColumn ParseItem(TableColumn item, Calculator calculator, OutputUnits units)
    {
        if (calculator.HasPhase && item.Header.Equals(Phase, StringComparison.OrdinalIgnoreCase))
        {
            return OutputColumn.OfPhase;
        }

        if (item.Property is not { } name || !calculator.Offered.Contains(name))
        {
            throw new UsageException(ToolFaults.UnknownProperty(item.Label, Suggest(item, calculator.Offered)));
        }

        if (item.UnitText.Length == 0)
        {
            return OutputColumn.In(name, units);
        }

        return name.ParseUnit(item.UnitText).TryGet(out Unit? unit, out Diagnostic? fault)
            ? new OutputColumn(name, unit)
            : throw new UsageException(fault);
    }

    // Only what this command gives is suggested: cpL where sat is asked for cp, and the reverse for eval.
    private static string Suggest(TableColumn item, IReadOnlyList<FluidProperty> offered)
    {
        if (ComponentProperties.Find(item.Label, Mixture.MaxComponents).Count > 0)
        {
            return " It belongs to a component of a mixture, and eval gives it for those that the mixture has.";
        }

        if (item.Property is not { } asked)
        {
            return FluidProperty.Suggest(item.Label, offered);
        }

        FluidProperty[] related =
            [.. offered.Where(each => each.OfSaturatedPhase?.Property == asked || asked.OfSaturatedPhase?.Property == each)];
        return related.Length > 0 ? $" Did you mean {string.Join(" or ", related.Select(each => $"'{each.Symbol}'"))}?" : "";
    }

    private OutputList Checked(Calculator calculator) =>
        calculator.MolarMass is null && Columns.Any(column => column.Unit.MolarMassPower != 0)
        ? throw new UsageException(ToolFaults.Misused($"The file states no molar mass, so nothing can be given per kg."))
        : this;
}
