using FluidFiles.Cli.Output;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>A column to be computed: a property in a unit or, without a name, the phase.</summary>
internal sealed record OutputColumn(PropertyName? Name, Unit Unit)
{
    public static OutputColumn OfPhase { get; } = new(null, Unit.One);

    public Column Column => Name is null ? new(OutputList.Phase) : new(Name.Symbol, Unit.Text);

    public static OutputColumn InSI(PropertyName name, bool byMass) => new(name, byMass ? name.MassUnit : name.MolarUnit);
}

/// <summary>The columns of <c>--props</c>, or the usual ones.</summary>
/// <param name="Columns">The columns, in order.</param>
/// <param name="WereAskedFor">Whether the user named them, which makes it an error that the file cannot give one.</param>
internal sealed record OutputList(IReadOnlyList<OutputColumn> Columns, bool WereAskedFor)
{
    public const string Phase = "phase";

    /// <summary>The usual columns. Those of CSV are all numbers, so that a script can read them without looking.</summary>
    public static OutputList Usual(Calculator calculator, bool byMass, OutputFormat format)
    {
        List<OutputColumn> columns = [.. calculator.Usual.Select(name => OutputColumn.InSI(name, byMass))];
        columns.AddRange(calculator.HasPhase && format != OutputFormat.Csv ? [OutputColumn.OfPhase] : []);
        return new OutputList(columns, WereAskedFor: false).Checked(calculator);
    }

    public static OutputList Parse(string list, Calculator calculator, bool byMass)
    {
        // Without a unit in the list, spaces can only be separators.
        string[] items = list.Split(
            list.AsSpan().ContainsAny("/([") ? [','] : [',', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        OutputColumn[] columns = [.. items.Select(item => ParseItem(TableColumn.Parse(0, item), calculator, byMass))];
        return columns.Length == 0 || columns.DistinctBy(column => column.Name).Count() < columns.Length
            ? throw new UsageException(ToolFaults.Misused($"--props takes one or more properties, each once, separated by commas."))
            : new OutputList(columns, WereAskedFor: true).Checked(calculator);
    }

    private static OutputColumn ParseItem(TableColumn item, Calculator calculator, bool byMass)
    {
        if (calculator.HasPhase && item.Header.Equals(Phase, StringComparison.OrdinalIgnoreCase))
        {
            return OutputColumn.OfPhase;
        }

        if (item.Name is not { } name || !calculator.Offered.Contains(name))
        {
            IEnumerable<string> known = calculator.Offered.Select(each => each.Symbol).Concat(calculator.HasPhase ? [Phase] : []);
            string? suggestion = item.Name is not null ? "" : PropertyName.Suggest(item.Label) is { Length: > 0 } near ? near : null;
            throw new UsageException(ToolFaults.UnknownChoice(item.Label, "a property that this command gives", known, suggestion));
        }

        return item.UnitText.Length == 0 ? OutputColumn.InSI(name, byMass)
            : name.ParseUnit(item.UnitText).TryGet(out Unit? unit, out Diagnostic? fault) ? new OutputColumn(name, unit)
            : throw new UsageException(fault);
    }

    private OutputList Checked(Calculator calculator) =>
        calculator.MolarMass is null && Columns.Any(column => column.Unit.MolarMassPower != 0)
        ? throw new UsageException(ToolFaults.Misused($"The file states no molar mass, so nothing can be given per kg."))
        : this;
}
