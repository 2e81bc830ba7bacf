using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Output;

/// <summary>
/// A table for people: numbers to the right, text to the left. The first rows set the widths, and later ones can only widen them.
/// </summary>
internal sealed class AlignedRowWriter(TextWriter output, IReadOnlyList<Column> columns) : RowWriter
{
    private const int RowsPerPage = 1000;

    // One long text must not push every other row off the screen.
    private const int WidestColumn = 60;

    private readonly List<string[]> page = [[.. columns.Select(column => VisibleText.Of(column.Title))]];
    private readonly int[] widths = new int[columns.Count];
    private readonly bool[] numeric = [.. columns.Select(column => column.Unit is not null)];

    public override void Write(ReadOnlySpan<Cell> row)
    {
        string[] shown = new string[row.Length];
        for (int i = 0; i < row.Length; i++)
        {
            shown[i] = row[i].Show(columns[i].Digits);
            numeric[i] |= row[i].Number is not null;
        }

        page.Add(shown);
        if (page.Count == RowsPerPage)
        {
            Print();
        }
    }

    public override void Dispose() => Print();

    private void Print()
    {
        for (int i = 0; i < widths.Length; i++)
        {
            foreach (string[] row in page)
            {
                widths[i] = Math.Max(widths[i], Math.Min(row[i].Length, WidestColumn));
            }
        }

        foreach (string[] row in page)
        {
            IEnumerable<string> padded = row.Select((text, i) => numeric[i] ? text.PadLeft(widths[i]) : text.PadRight(widths[i]));
            output.WriteLine(string.Join("  ", padded).TrimEnd());
        }

        page.Clear();
    }
}
