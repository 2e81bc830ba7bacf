using FluidFiles.Cli.Output;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>Prints one row of results for each row of inputs. A row that fails keeps its place and its inputs.</summary>
internal sealed class Tabulation(InputRows rows, Calculator calculator, OutputList outputs, RowReporter reporter)
{
    private readonly double molarMass = calculator.MolarMass ?? double.NaN;
    private readonly Cell[] cells = new Cell[outputs.Columns.Count];
    private readonly Reading?[] readings = new Reading?[rows.Given.Count];

    // For each column, the input that it repeats, or −1.
    private readonly int[] inputOf = [.. outputs.Columns.Select(column => rows.Given.ToList().FindIndex(name => name == column.Name))];

    public void Print(OutputFormat format, TextWriter output)
    {
        Column[] columns = [.. outputs.Columns.Select(each => each.Column)];
        if (rows is OptionRow && format == OutputFormat.Table)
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
        _ => "undetermined",
    };

    // One state reads best downwards.
    private void PrintOne(Column[] columns, TextWriter output)
    {
        if (!rows.MoveNext() || !Compute())
        {
            return;
        }

        List<(Column Column, Cell Cell)> lines = [.. columns.Zip(cells)];
        PropertyName quality = PropertyName.Of(TableProperty.Quality);
        if (!outputs.WereAskedFor && calculator.Phase == Phase.TwoPhase && !rows.Given.Contains(quality))
        {
            lines.Add((new Column(quality.Symbol), calculator.Get(quality).Value));
        }

        int width = columns.Max(column => column.Name.Length);
        foreach ((Column column, Cell cell) in lines)
        {
            string? unit = column.Unit == "1" ? "" : column.Unit;
            output.WriteLine($"{column.Name.PadRight(width)} {cell.Show(column.Digits),17}  {unit}".TrimEnd());
        }
    }

    private bool Compute()
    {
        Span<double> inputs = stackalloc double[rows.Given.Count];
        bool solved = ReadInputs(inputs) && Solve(inputs);
        for (int i = 0; i < cells.Length; i++)
        {
            OutputColumn column = outputs.Columns[i];
            cells[i] = inputOf[i] >= 0 ? readings[inputOf[i]]?.In(column.Unit, molarMass)
                : !solved ? default(Cell)
                : column.Name is { } name ? column.Unit.FromSI(Get(name), molarMass)
                : NameOf(calculator.Phase);
        }

        return solved;
    }

    private bool ReadInputs(Span<double> inputs)
    {
        Diagnostic? last = null;
        for (int i = 0; i < inputs.Length; i++)
        {
            readings[i] = rows.Read(i).TryGet(out Reading reading, out Diagnostic? fault) ? reading : null;
            inputs[i] = readings[i]?.ToSI(molarMass) ?? double.NaN;
            if (fault is not null && fault != last)
            {
                reporter.Report(last = fault);
            }
        }

        return last is null;
    }

    private bool Solve(ReadOnlySpan<double> inputs)
    {
        Diagnostic? remark = calculator.Solve(inputs);
        if (remark is not null)
        {
            reporter.Report(remark);
        }

        return remark?.Severity != Severity.Error;
    }

    private double Get(PropertyName name)
    {
        (double value, Diagnostic? remark, EvaluationFailure? failure) = calculator.Get(name);
        if (remark is not null && failure is not null)
        {
            reporter.ReportEmpty(remark, failure.Value, outputs.WereAskedFor);
        }
        else if (remark is not null)
        {
            reporter.Report(remark);
        }

        return value;
    }
}
