using FluidFiles.Diagnostics;
using FluidFiles.Units;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The rows of <c>--states</c>. The leftmost columns that can be inputs are the inputs.</summary>
internal sealed class TableRows : InputRows
{
    private readonly Stream stream;
    private readonly TableReader table;
    private readonly TableColumn[] columns;

    /// <summary>Takes over the stream, reads the header, and reports the columns that are not used.</summary>
    public TableRows(Stream stream, string name, IReadOnlyList<FluidProperty> candidates, int count, Reporter reporter)
    {
        this.stream = stream;
        table = TableReader.Open(stream, name);
        TableColumn[] leftmost = [.. table.Columns.Where(column => candidates.Contains(column.Property)).Take(count)];
        columns = [.. FluidProperty.All.SelectMany(property => leftmost.Where(column => column.Property == property))];
        Given = [.. columns.Select(column => column.Property).OfType<FluidProperty>()];
        if (columns.Length < count)
        {
            string needed =
                $"{(count == 1 ? "a column" : "two columns")} out of {string.Join(", ", candidates.Select(each => each.Symbol))}";
            throw new FluidFileException([table.PlaceInHeader(TableFaults.MissingColumns(needed, table.Columns))]);
        }

        TableColumn[] unused = [.. table.Columns.Except(columns).Where(column => column.Header.Length > 0)];
        if (unused.Length > 0)
        {
            reporter.Report(table.PlaceInHeader(TableFaults.UnusedColumns(columns, unused), unused[0]));
        }
    }

    public override IReadOnlyList<FluidProperty> Given { get; }

    public override bool MoveNext() => table.MoveNext();

    public override Result<ParsedValue> Read(int input) => table.Number(columns[input]);

    public override Diagnostic Place(Diagnostic diagnostic) => table.Place(diagnostic);

    public override void Dispose()
    {
        table.Dispose();
        stream.Dispose();
        base.Dispose();
    }

    public override bool HasUnit(int input) => columns[input].UnitText.Length > 0;
}
