using FluidFiles.Diagnostics;
using FluidFiles.Units;

namespace FluidFiles.Validation.Tables;

/// <summary>Reads a table of properties row by row, in constant memory, from CSV as spreadsheets and people save it.</summary>
/// <remarks>
/// A fault that spoils the whole table is thrown as a <see cref="FluidFileException"/>. One that spoils a cell is that cell's result.
/// </remarks>
internal sealed class TableReader : IDisposable
{
    /// <summary>The lines that are searched for the header and the decimal mark.</summary>
    private const int SampleLines = 500;

    private readonly CsvRows rows;
    private readonly TableLayout layout;

    private TableReader(string name, TableLayout layout, IEnumerable<string> lines)
    {
        Name = name;
        this.layout = layout;
        Columns = [.. layout.Columns.Select(WithUnit)];
        rows = new CsvRows(lines, layout.Separator);
    }

    /// <summary>The name that diagnostics give for the table.</summary>
    public string Name { get; }

    public IReadOnlyList<TableColumn> Columns { get; }

    /// <summary>The line on which the current row starts.</summary>
    public int Line => rows.Line;

    /// <summary>Reads up to the header. The stream stays the caller's to close.</summary>
    /// <exception cref="FluidFileException">There is no header, or it has a wrong unit or a property twice.</exception>
    public static TableReader Open(Stream stream, string name)
    {
        TableLines source = new(stream, name);
        List<string> sample = [];
        int length = 0;
        while (sample.Count < SampleLines && length < TableLines.LongestLine && source.Next() is { } line)
        {
            sample.Add(line);
            length += line.Length;
        }

        TableLayout layout = TableLayout.Find(sample)
            ?? throw new FluidFileException([TableFaults.NoHeader() with { File = name, Line = 1, Column = 1 }]);
        return new TableReader(name, layout, sample.Concat(Remaining(source)));
    }

    /// <summary>The column of a property, if there is one.</summary>
    public TableColumn? Find(FluidProperty property) => Columns.FirstOrDefault(column => column.Property == property);

    /// <summary>The column with a label such as <c>source</c>, in any letter case, if there is one.</summary>
    public TableColumn? Find(string label) =>
        Columns.FirstOrDefault(column => column.Label.Equals(label, StringComparison.OrdinalIgnoreCase));

    /// <summary>Goes to the next row, skipping comments and empty rows.</summary>
    /// <exception cref="FluidFileException">The rest cannot be read as rows.</exception>
    public bool MoveNext()
    {
        while (rows.MoveNext())
        {
            if (rows.IsUnclosed)
            {
                throw new FluidFileException([Place(TableFaults.UnclosedQuote())]);
            }

            if (rows.Line > layout.LastHeaderLine)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text of a cell of the current row.</summary>
    public string Text(TableColumn column) => rows[column.Index].ToString();

    /// <summary>Whether a cell is empty, or holds the dash by which printed tables say so.</summary>
    public bool IsEmpty(TableColumn column) => rows[column.Index] is "" or "-" or "–" or "—" or "−";

    /// <summary>The number in a cell of a property's column, or a located error. An empty cell is an error here.</summary>
    public Result<ParsedValue> Number(TableColumn column)
    {
        FluidProperty name = column.Property ?? throw new ArgumentException("The column holds no property.", nameof(column));
        if (rows.Count > Columns.Count)
        {
            return Place(TableFaults.ExtraCells(rows.Count, Columns.Count, layout.Separator));
        }

        ReadOnlySpan<char> text = UncertainNumber.Find(rows[column.Index])?.Value ?? rows[column.Index];
        Result<ParsedValue> result = IsEmpty(column)
            ? ValueFaults.EmptyCell(column.Header)
            : name.ParseValue(text, column.Unit, layout.DecimalMark);
        return result.TryGet(out _, out Diagnostic? fault) ? result : Place(fault, column);
    }

    /// <summary>The number at the start of a cell of any column, as a plain decimal, and what follows it.</summary>
    public Result<string> Split(TableColumn column, out string rest) => NumberText.Split(rows[column.Index], layout.DecimalMark, out rest);

    /// <summary>Where a cell of the current row starts in its line, counted from 1.</summary>
    public int PositionOf(TableColumn column) => rows.PositionOf(column.Index);

    /// <summary>Places a diagnostic in the current row: at a cell, or at its start.</summary>
    public Diagnostic Place(Diagnostic diagnostic, TableColumn? column = null) =>
        diagnostic with { File = Name, Line = rows.Line, Column = rows.PositionOf(column?.Index ?? 0) };

    /// <summary>Places a diagnostic in the header: at a cell, or at its start.</summary>
    public Diagnostic PlaceInHeader(Diagnostic diagnostic, TableColumn? column = null) =>
        diagnostic with { File = Name, Line = layout.HeaderLine, Column = column?.Position ?? 1 };

    public void Dispose() => rows.Dispose();

    private static IEnumerable<string> Remaining(TableLines source)
    {
        while (source.Next() is { } line)
        {
            yield return line;
        }
    }

    private TableColumn WithUnit(TableColumn column)
    {
        if (column.Property is not { } name)
        {
            return column;
        }

        bool isRepeated = layout.Columns.Take(column.Index).Any(earlier => earlier.Property == column.Property);
        if (isRepeated)
        {
            throw new FluidFileException([PlaceInHeader(TableFaults.RepeatedColumn(name), column)]);
        }

        Result<Unit> result = column.UnitText.Length == 0 ? name.MolarUnit : name.ParseUnit(column.UnitText);
        return result.TryGet(out Unit? unit, out Diagnostic? fault)
            ? column with { Unit = unit }
            : throw new FluidFileException([PlaceInHeader(fault, column)]);
    }
}
