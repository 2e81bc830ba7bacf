using System.Text.Encodings.Web;
using System.Text.Json;

namespace FluidFiles.Cli.Output;

/// <summary>An array with an object for each row, one to a line. An empty cell is null.</summary>
internal sealed class JsonRowWriter(TextWriter output, IReadOnlyList<Column> columns, string indent = "", string ending = "\n") : RowWriter
{
    private readonly string[] keys = [.. columns.Select((column, i) => $"{(i > 0 ? ", " : "")}{Quote(column.Name)}: ")];
    private bool started;

    /// <summary>A JSON string. Control characters are escaped, and letters outside ASCII are not.</summary>
    public static string Quote(string text) =>
        $"\"{JsonEncodedText.Encode(System.Text.Encoding.UTF8.GetBytes(text), JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    public static void WriteValue(TextWriter output, Cell cell)
    {
        if (cell.Number is { } number)
        {
            Cell.WriteNumber(output, number);
        }
        else
        {
            output.Write(cell.Text is { } text ? Quote(text) : "null");
        }
    }

    public override void Write(ReadOnlySpan<Cell> row)
    {
        output.Write(started ? ",\n" : "[\n");
        output.Write(indent);
        output.Write("  {");
        started = true;
        for (int i = 0; i < row.Length; i++)
        {
            output.Write(keys[i]);
            WriteValue(output, row[i]);
        }

        output.Write('}');
    }

    public override void Dispose() => output.Write((started ? $"\n{indent}]" : "[]") + ending);
}
