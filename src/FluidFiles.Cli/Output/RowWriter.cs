namespace FluidFiles.Cli.Output;

/// <summary>Prints rows as they come, in constant memory. Disposing it completes the output.</summary>
internal abstract class RowWriter : IDisposable
{
    public static RowWriter Open(OutputFormat format, TextWriter output, IReadOnlyList<Column> columns) => format switch
    {
        OutputFormat.Csv => new CsvRowWriter(output, columns),
        OutputFormat.Json => new JsonRowWriter(output, columns),
        OutputFormat.Table => new AlignedRowWriter(output, columns),
    };

    public abstract void Write(ReadOnlySpan<Cell> row);

    public abstract void Dispose();
}
