namespace FluidFiles.Cli.Output;

/// <summary>One header row of <c>name/unit</c>, then the rows with round-trip digits.</summary>
internal sealed class CsvRowWriter : RowWriter
{
    private readonly TextWriter output;

    public CsvRowWriter(TextWriter output, IReadOnlyList<Column> columns)
    {
        this.output = output;
        Write([.. columns.Select(column => (Cell)column.Header)]);
    }

    public override void Write(ReadOnlySpan<Cell> row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            output.Write(i > 0 ? "," : "");
            if (row[i].Number is { } number)
            {
                Cell.WriteNumber(output, number);
            }
            else if (row[i].Text is { Length: > 0 } text)
            {
                output.Write(SafeText.CsvCell(text));
            }
            else if (row.Length == 1)
            {
                // Readers skip a blank line, so a lone empty cell is quoted to keep its row.
                output.Write("\"\"");
            }
        }

        output.WriteLine();
    }

    public override void Dispose()
    {
    }
}
