using FluidFiles.Units;

namespace FluidFiles.Validation.Tables;

/// <summary>What the first lines of a table show: the separator, the header below any title, a row of units, the decimal mark.</summary>
/// <param name="Separator">What stands between the cells.</param>
/// <param name="HeaderLine">The line of the property names.</param>
/// <param name="Columns">The columns, whose units are still to be read.</param>
internal sealed record TableLayout(char Separator, int HeaderLine, IReadOnlyList<TableColumn> Columns)
{
    // A table of one column has no separator. The semicolon comes first so that its commas stay decimal marks.
    private const string Separators = ";\t,|";

    /// <summary>The line on which the last row before the data starts.</summary>
    public int LastHeaderLine { get; private init; } = HeaderLine;

    /// <summary>The mark that makes <c>1,234</c> or <c>1.234</c> a fraction; null if the table uses both.</summary>
    public char? DecimalMark { get; private init; }

    private int PropertyCount => Columns.Count(column => column.Property is not null);

    // A wrong separator leaves cells joined, which spoils a name or a unit.
    private (int Properties, int Units, int Columns) Score =>
        (PropertyCount, Columns.Count(HasReadableUnit), Columns.Count);

    /// <summary>Finds the separator and the row that together name the most properties; null if no row names any.</summary>
    public static TableLayout? Find(IReadOnlyList<string> lines)
    {
        TableLayout? best = null;
        foreach (char separator in Separators.Where(each => each == Separators[0] || lines.Any(line => line.Contains(each))))
        {
            TableLayout? found = FindHeader(lines, separator);
            best = found is not null && (best is null || found.IsBetterThan(best)) ? found : best;
        }

        return best?.WithBody(lines);
    }

    private static TableLayout? FindHeader(IReadOnlyList<string> lines, char separator)
    {
        TableLayout? best = null;
        using CsvRows rows = new(lines, separator);
        while (rows.MoveNext() && !(best is not null && HoldsNumber(rows, best.Columns)))
        {
            IEnumerable<TableColumn> columns = Enumerable.Range(0, rows.Count).Select(i => TableColumn.Parse(i, rows[i].ToString()));
            TableLayout row = new(separator, rows.Line, [.. columns.Select(each => each with { Position = rows.PositionOf(each.Index) })]);
            best = row.PropertyCount > (best?.PropertyCount ?? 0) ? row : best;
        }

        return best;
    }

    private static bool HoldsNumber(CsvRows rows, IEnumerable<TableColumn> columns) =>
        columns.Where(column => column.Property is not null)
            .Any(column => rows[column.Index].TrimStart("+-−.,") is [>= '0' and <= '9', ..] and not ['1', '/', ..]);

    private static bool HasReadableUnit(TableColumn column) =>
        column.Property is not null && UnitParser.Parse(column.UnitText).TryGet(out _, out _);

    private bool IsBetterThan(TableLayout other) => Score.CompareTo(other.Score) > 0;

    private TableLayout WithBody(IReadOnlyList<string> lines)
    {
        TableLayout layout = this;
        bool points = false;
        bool commas = false;
        bool first = true;
        using CsvRows rows = new(lines, Separator);
        while (rows.MoveNext())
        {
            if (rows.Line <= HeaderLine)
            {
                continue;
            }

            layout = first && HoldsUnits(rows) ? WithUnits(rows) : layout;
            first = false;
            foreach (TableColumn column in Columns.Where(each => each.Property is not null))
            {
                char? mark = NumberText.MarkShown(rows[column.Index]);
                points |= mark == '.';
                commas |= mark == ',';
            }
        }

        if (points && commas)
        {
            return layout with { DecimalMark = null };
        }

        // With no number to tell, go by why spreadsheets use semicolons: the comma is taken.
        bool semicolons = Separator == ';' && Columns.Count > 1;
        return layout with { DecimalMark = commas || (semicolons && !points) ? ',' : '.' };
    }

    // Units under the names, as REFPROP's tables have them. One unit suffices, so that a misspelt one beside it is reported.
    private bool HoldsUnits(CsvRows rows) => !HoldsNumber(rows, Columns) && Columns.Any(column =>
        column is { Property: { } name, UnitText: "" } && !rows[column.Index].IsEmpty
        && name.ParseUnit(rows[column.Index].ToString()).TryGet(out _, out _));

    private TableLayout WithUnits(CsvRows rows) => this with
    {
        LastHeaderLine = rows.Line,
        Columns =
        [
            .. Columns.Select(each =>
                each.UnitText.Length > 0 ? each : each with { UnitText = TableColumn.Unbracketed(rows[each.Index].ToString()) }),
        ],
    };
}
