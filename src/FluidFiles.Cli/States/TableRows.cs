using FluidFiles.Validation.Tables;

namespace FluidFiles.Cli.States;

/// <summary>The rows of <c>--states</c>. The leftmost columns that can be inputs are the inputs.</summary>
internal sealed class TableRows : InputRows
{
    private readonly Stream stream;
    private readonly TableReader table;
    private readonly TableColumn[] columns;

    /// <summary>Takes over the stream, reads the header, and reports the columns that are passed over.</summary>
    public TableRows(Stream stream, string name, IReadOnlyList<PropertyName> candidates, int count, Reporter reporter)
    {
        (this.stream, table) = (stream, TableReader.Open(stream, name));
        columns = [.. table.Columns.Where(column => candidates.Contains(column.Name)).Take(count).OrderBy(column => column.Property)];
        Given = [.. columns.Select(column => column.Name).OfType<PropertyName>()];
        if (columns.Length < count)
        {
            string needed =
                $"{(count == 1 ? "a column" : "two columns")} out of {string.Join(", ", candidates.Select(each => each.Symbol))}";
            throw new FluidFileException([table.PlaceInHeader(TableFaults.MissingColumns(needed, table.Columns))]);
        }

        if (table.Columns.Except(columns).Where(column => column.Header.Length > 0).ToArray() is [{ } first, ..] unused)
        {
            reporter.Report(table.PlaceInHeader(TableFaults.UnusedColumns(columns, unused), first));
        }
    }

    public override IReadOnlyList<PropertyName> Given { get; }

    public override bool MoveNext() => table.MoveNext();

    public override Outcome<Reading> Read(int input) => table.Number(columns[input]);

    public override Diagnostic Place(Diagnostic diagnostic) => table.Place(diagnostic);

    public override void Dispose()
    {
        table.Dispose();
        stream.Dispose();
        base.Dispose();
    }

    protected override bool HasUnit(int input) => columns[input].UnitText.Length > 0;
}
