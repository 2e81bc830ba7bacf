using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Tables;

/// <summary>What can be wrong with a table, a number or a unit.</summary>
internal static class TableFaults
{
    private static readonly DiagnosticKind Header = new("FF6001", Severity.Error,
        "A table has no row of property names, names a property twice, or lacks a column that is needed.");

    private static readonly DiagnosticKind BadRow = new("FF6005", Severity.Error,
        "A row has more cells than the header, often from decimal commas in a comma-separated file, or a quotation mark is not closed.");

    private static readonly DiagnosticKind Unused = new("FF6006", Severity.Info,
        "A column of a table was not used.");

    private static readonly DiagnosticKind Undecodable = new("FF6007", Severity.Error,
        "A table is not text, as a workbook is not, or breaks the encoding that its byte-order mark announces. Save it as CSV in UTF-8.");

    public static Diagnostic NotText() => Undecodable.Create($"The file is not text. If it is a workbook, save the sheet as CSV.");

    public static Diagnostic BrokenEncoding(string encoding) =>
        Undecodable.Create($"The file starts as {encoding}, but does not go on so. Save it again as UTF-8.");

    public static Diagnostic NoHeader() => Header.Create(
        $"No row of property names was found. Start the table with one such as 'T/K,p/MPa', separated by commas, semicolons or tabs.");

    public static Diagnostic RepeatedColumn(FluidProperty name) => Header.Create($"Two columns hold {name.Symbol}. Rename or remove one.");

    public static Diagnostic MissingColumns(string needed, IEnumerable<TableColumn> columns) =>
        Header.Create($"The table needs {needed}.{string.Concat(columns.Where(each => each.Property is null).Take(3).Select(Unknown))}");

    public static Diagnostic UnusedColumn(TableColumn column, string reason) =>
        Unused.Create($"The column {Wording.Quote(column.Header)} is not used: {reason}.{Suggestion(column)}");

    public static Diagnostic UnusedColumns(IEnumerable<TableColumn> inputs, IReadOnlyList<TableColumn> unused)
    {
        const int MostNamed = 12;
        string used = string.Join(" and ", inputs.Select(each => each.Label));
        string names = string.Join(", ", unused.Take(MostNamed).Select(each => Wording.Quote(each.Header)));
        return Unused.Create($"The rows are computed from {used}. Not used: {names}{(unused.Count > MostNamed ? " and more" : "")}.");
    }

    public static Diagnostic ExtraCells(int found, int expected, char separator)
    {
        string hint = separator == ',' ? " Decimal commas need semicolons between the cells." : "";
        return BadRow.Create($"The row has {found} cells, but the header has {expected}.{hint}");
    }

    public static Diagnostic UnclosedQuote() => BadRow.Create($"The quotation mark is never closed.");

    private static string Unknown(TableColumn column) => $" {Wording.Quote(column.Label)} is not a property.{Suggestion(column)}";

    private static string Suggestion(TableColumn column) => column.Property is null ? FluidProperty.Suggest(column.Label) : "";
}
