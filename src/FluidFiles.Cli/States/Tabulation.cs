using FluidFiles.Cli.Output;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Units;

namespace FluidFiles.Cli.States;

/// <summary>Prints one row of results for each row of inputs. A row that fails keeps its place and its inputs.</summary>
internal sealed class Tabulation(InputRows rows, Calculator calculator, OutputList outputs, RowReporter reporter)
{
    // Few states of interest lie below this pressure in Pa, and few pressures in bar above it.
    private const double LowestUsualPressure = 1000;

    // In K, for a file that gives no lowest temperature.
    private const double LowestUsualTemperature = 150;

    private readonly double molarMass = calculator.MolarMass ?? double.NaN;
    private readonly Cell[] cells = new Cell[outputs.Columns.Count];
    private readonly ParsedValue?[] givenValues = new ParsedValue?[rows.Given.Count];

    // For each column, the input that it repeats, or −1.
    private readonly int[] inputOf =
        [.. outputs.Columns.Select(column => rows.Given.ToList().FindIndex(given => given == column.Property))];

    private string? lastReason;

    public void Print(OutputFormat format, TextWriter output)
    {
        Column[] columns = [.. outputs.Columns.Select(each => each.Column)];
        if (rows.IsSingle && format == OutputFormat.Table)
        {
            PrintOne(columns, output);
            return;
        }

        using RowWriter writer = RowWriter.Open(format, output, columns);
        while (rows.MoveNext())
        {
            Compute();
            writer.Write(cells);
        }

        reporter.Finish();
    }

    private static string NameOf(Phase phase) => phase switch
    {
        Phase.Liquid => "liquid",
        Phase.Vapor => "vapor",
        Phase.TwoPhase => "two-phase",
        Phase.Supercritical => "supercritical",
        Phase.Undetermined => "undetermined",
        _ => throw new ArgumentOutOfRangeException(nameof(phase), phase, "The phase has no name."),
    };

    // One state reads best downwards.
    private void PrintOne(Column[] columns, TextWriter output)
    {
        if (!rows.MoveNext() || Compute() is not { } properties)
        {
            return;
        }

        List<(Column Column, Cell Cell)> lines = [.. columns.Zip(cells)];
        FluidProperty quality = PropertyTable.Quality;
        if (!outputs.WereAskedFor && properties.Phase == Phase.TwoPhase && !rows.Given.Contains(quality))
        {
            lines.Add((new Column(quality.Symbol), properties.Get(quality).Value));
        }

        int width = columns.Max(column => column.Name.Length);
        foreach ((Column column, Cell cell) in lines)
        {
            string? unit = column.Unit == "1" ? "" : column.Unit;
            output.WriteLine($"{column.Name.PadRight(width)} {cell.Show(column.Digits),17}  {unit}".TrimEnd());
        }
    }

    /// <summary>Fills the cells of the current row, and returns its properties if it has a solution.</summary>
    private PropertySet? Compute()
    {
        lastReason = null;
        Span<double> inputs = stackalloc double[rows.Given.Count];
        PropertySet? solved = ReadInputs(inputs) ? Solve(inputs) : null;
        for (int i = 0; i < cells.Length; i++)
        {
            OutputColumn column = outputs.Columns[i];
            if (inputOf[i] >= 0)
            {
                cells[i] = givenValues[inputOf[i]]?.In(column.Unit, molarMass);
            }
            else
            {
                cells[i] = solved is { } properties ? ComputeCell(properties, column) : default;
            }
        }

        return solved;
    }

    private bool ReadInputs(Span<double> inputs)
    {
        Diagnostic? lastFault = null;
        for (int i = 0; i < inputs.Length; i++)
        {
            givenValues[i] = rows.Read(i).TryGet(out ParsedValue value, out Diagnostic? fault) ? value : null;
            inputs[i] = givenValues[i]?.ToSI(molarMass) ?? double.NaN;

            // A fault of the whole row comes back for each of its cells, and is reported once.
            if (fault is not null && fault != lastFault)
            {
                reporter.Report(fault);
                lastFault = fault;
            }
        }

        return lastFault is null;
    }

    private PropertySet? Solve(ReadOnlySpan<double> inputs)
    {
        if (!calculator.Solve(inputs).TryGet(out PropertySet properties, out Diagnostic? reason))
        {
            reporter.Report(reason);
            HintAtUnits(inputs);
            return null;
        }

        if (properties.Warning is { } warning && !calculator.Reported.Contains(warning))
        {
            reporter.Report(warning);
            HintAtUnits(inputs);
        }

        // Every cell rests on the temperature, so one that a correlation extrapolated is reported even if it is not printed.
        ReportIfOutsideCorrelation(PropertyTable.Temperature, properties.Get(PropertyTable.Temperature));
        return properties;
    }

    private void HintAtUnits(ReadOnlySpan<double> inputs)
    {
        for (int i = 0; i < inputs.Length; i++)
        {
            if (givenValues[i] is not { } given || rows.HasUnit(i) || !given.Unit.IsSameAs(rows.Given[i].MolarUnit))
            {
                continue;
            }

            if (rows.Given[i] == PropertyTable.Temperature && inputs[i] < (calculator.LowestTemperature ?? LowestUsualTemperature))
            {
                reporter.ReportOnce(PropertyTable.Temperature, ToolFaults.CelsiusMeant(given.Digits));
            }
            else if (rows.Given[i] == PropertyTable.Pressure && inputs[i] is > 0 and < LowestUsualPressure)
            {
                reporter.ReportOnce(PropertyTable.Pressure, ToolFaults.BarMeant(given.Digits));
            }
        }
    }

    private Cell ComputeCell(in PropertySet properties, OutputColumn column)
    {
        if (column.Property is not { } property)
        {
            return NameOf(properties.Phase);
        }

        if (!properties.TryGet(property, out PropertyValue value, out Diagnostic? reason))
        {
            // The columns of one property of all components are empty for one reason.
            if (property.OfComponent is { Index: > 0 } && reason.Message == lastReason)
            {
                return default;
            }

            lastReason = reason.Message;
            reporter.ReportEmpty(reason, outputs.WereAskedFor, isExtra: property.IsFromTransport);
            return default;
        }

        if (property != PropertyTable.Temperature)
        {
            ReportIfOutsideCorrelation(property, value);
        }

        return column.Unit.FromSI(value.Value, value.MolarMass ?? molarMass);
    }

    // The range of the equation of state is reported once for the row, by its warning.
    private void ReportIfOutsideCorrelation(FluidProperty property, PropertyValue value)
    {
        if (value is { IsFromCorrelation: true, IsExtrapolated: true })
        {
            reporter.Report(ToolFaults.Extrapolated(property.Description));
        }
    }
}
