using FluidFiles.Evaluation;
using FluidFiles.Evaluation.Properties;
using FluidFiles.Formats;
using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.CheckTables;

/// <summary>Reads a table of check values, and tells the inputs of each row from its results.</summary>
internal static class CheckRowReader
{
    private const int MostRows = 10_000;
    private const string FluidColumn = "fluid";

    // What papers and programs print where a property has no finite value, as the entropy at zero density.
    private static readonly HashSet<string> WordsForNoNumber = new(StringComparer.OrdinalIgnoreCase)
    {
        "infinite", "infinity", "inf", "∞", "undefined", "NaN", "n/a", "n.a.",
    };

    /// <exception cref="FluidFileException">The table, or a row of it, cannot be read.</exception>
    public static (List<CheckRow> Rows, List<Diagnostic> Remarks) Read(Stream stream, string name)
    {
        using TableReader table = TableReader.Open(stream, name);
        TableColumn? fluid = table.Find(FluidColumn);
        List<Diagnostic> remarks =
        [
            .. table.Columns.Where(column => column != fluid && column.Header.Length > 0 && column.Property is null)
                .Select(column => table.PlaceInHeader(TableFaults.UnusedColumn(column, "it is no property that can be checked"), column)),
        ];
        List<CheckRow> rows = [];
        while (table.MoveNext())
        {
            List<CheckCell> cells = CellsOfRow(table, remarks);
            if (rows.Count == MostRows)
            {
                throw new FluidFileException([table.Place(FileFaults.OverLimit("rows of check values", MostRows))]);
            }

            CheckRow? row = ChooseInputs(fluid is null ? "" : table.Text(fluid), cells);
            rows.Add(row ?? throw new FluidFileException([table.Place(CheckFaults.NoState())]));
        }

        return (rows, remarks);
    }

    private static List<CheckCell> CellsOfRow(TableReader table, List<Diagnostic> remarks)
    {
        List<CheckCell> cells = [];
        foreach (TableColumn column in table.Columns)
        {
            if (column.Property is not { } property || table.IsEmpty(column))
            {
                continue;
            }

            if (WordsForNoNumber.Contains(table.Text(column).TrimStart('+', '-', '−', '–')))
            {
                remarks.Add(table.Place(CheckFaults.PassedOver(property, table.Text(column)), column));
            }
            else
            {
                // The reader gives the position of a cell only by placing a diagnostic there.
                int position = table.Place(CheckFaults.NoState(), column).Column ?? 1;
                cells.Add(new CheckCell(property, table.Number(column).OrThrow(), table.Line, position));
            }
        }

        return cells;
    }

    // A vapour fraction is always given, and so are T and rho unless the row starts with T and p. Otherwise what is given stands first.
    private static CheckRow? ChooseInputs(string fluid, List<CheckCell> cells)
    {
        if (cells.Exists(cell => cell.Property.Needs(Requires.Saturation)))
        {
            CheckCell? given = cells.Find(cell => cell.Property.StateProperty is StateProperty.Temperature or StateProperty.Pressure);
            return given is null ? null : new CheckRow(fluid, null, [given], cells.FindAll(cell => cell != given));
        }

        bool startsWithTp = cells.Take(2).All(cell => cell.Property.StateProperty is StateProperty.Temperature or StateProperty.Pressure);
        bool prefersDensity = !startsWithTp && !cells.Exists(cell => cell.Property.StateProperty == StateProperty.Quality);
        IEnumerable<CheckCell> preferred = prefersDensity
            ? cells.Where(cell => cell.Property.StateProperty is StateProperty.Temperature or StateProperty.Density)
            : cells.Where(cell => cell.Property.StateProperty == StateProperty.Quality);
        List<CheckCell> ordered = [.. preferred.Union(cells)];
        for (int later = 1; later < ordered.Count; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                CheckRow? row = WithInputs(fluid, ordered[earlier], ordered[later], cells)
                    ?? WithInputs(fluid, ordered[later], ordered[earlier], cells);
                if (row is not null)
                {
                    return row;
                }
            }
        }

        return null;
    }

    private static CheckRow? WithInputs(string fluid, CheckCell first, CheckCell second, List<CheckCell> cells)
    {
        InputPair? pair = StateInputs.FindPair(first.Property, second.Property);
        return pair is null ? null : new CheckRow(fluid, pair, [first, second], [.. cells.Except([first, second])]);
    }
}
