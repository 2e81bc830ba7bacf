using FluidFiles.Diagnostics;

namespace FluidFiles.Validation.Tables;

/// <summary>What can be wrong with a table, a number or a unit.</summary>
internal static class TableFaults
{
    private static readonly DiagnosticKind Header = new("FF6001", Severity.Error,
        "A table has no row of property names, names a property twice, or lacks a column that is needed.");

    private static readonly DiagnosticKind BadUnit = new("FF6002", Severity.Error,
        "A unit is unknown, could be either of two by its letter case, or does not fit its property.");

    private static readonly DiagnosticKind BadNumber = new("FF6003", Severity.Error,
        "A cell or an option that should hold a number is empty or holds something else.");

    private static readonly DiagnosticKind Doubtful = new("FF6004", Severity.Error,
        "The mark in a number such as 1,234 may be decimal or may group thousands, and the rest of the table does not settle which.");

    private static readonly DiagnosticKind BadRow = new("FF6005", Severity.Error,
        "A row has more cells than the header, often from decimal commas in a comma-separated file, or a quotation mark is not closed.");

    private static readonly DiagnosticKind Unused = new("FF6006", Severity.Info,
        "A column of a table was not used.");

    private static readonly DiagnosticKind Undecodable = new("FF6007", Severity.Error,
        "A table is not text, as a workbook is not, or breaks the encoding that its byte-order mark announces. Save it as CSV in UTF-8.");

    public static Diagnostic NotText() => Undecodable.Say($"The file is not text. If it is a workbook, save the sheet as CSV.");

    public static Diagnostic BrokenEncoding(string encoding) =>
        Undecodable.Say($"The file starts as {encoding}, but does not go on so. Save it again as UTF-8.");

    public static Diagnostic NoHeader() => Header.Say(
        $"No row of property names was found. Start the table with one such as 'T/K,p/MPa', separated by commas, semicolons or tabs.");

    public static Diagnostic RepeatedColumn(PropertyName name) => Header.Say($"Two columns hold {name.Symbol}. Rename or remove one.");

    public static Diagnostic MissingColumns(string needed, IEnumerable<TableColumn> columns) =>
        Header.Say($"The table needs {needed}.{string.Concat(columns.Where(each => each.Name is null).Take(3).Select(Unknown))}");

    public static Diagnostic UnusedColumn(TableColumn column, string reason) =>
        Unused.Say($"The column {Wording.Quote(column.Header)} is not used: {reason}.{Suggestion(column)}");

    public static Diagnostic UnusedColumns(IEnumerable<TableColumn> inputs, IReadOnlyList<TableColumn> unused)
    {
        const int MostNamed = 12;
        string used = string.Join(" and ", inputs.Select(each => each.Label));
        string names = string.Join(", ", unused.Take(MostNamed).Select(each => Wording.Quote(each.Header)));
        return Unused.Say($"The rows are computed from {used}. Not used: {names}{(unused.Count > MostNamed ? " and more" : "")}.");
    }

    public static Diagnostic UnknownUnit(string symbol) =>
        BadUnit.Say($"{Wording.Quote(symbol)} is not a known unit.{Wording.Suggest(symbol, UnitSymbols.All)}");

    public static Diagnostic UnreadableUnit(string spelling) =>
        BadUnit.Say($"{Wording.Quote(spelling)} cannot be read as a unit. Units are written like MPa, kg/m3 or J/(mol K).");

    public static Diagnostic AmbiguousUnit(string symbol, IEnumerable<string> candidates) =>
        BadUnit.Say($"{Wording.Quote(symbol)} could be {string.Join(" or ", candidates)}. Write it in the letter case that is meant.");

    public static Diagnostic WrongUnit(string spelling, PropertyName name) =>
        BadUnit.Say($"{Wording.Quote(spelling)} is not a unit of {name.Symbol}, the {name.Description}, whose SI unit is {name.SIUnit}.");

    public static Diagnostic NotANumber(string text) => BadNumber.Say($"{Wording.Quote(text)} is not a number.");

    public static Diagnostic EmptyCell(TableColumn column) => BadNumber.Say($"The cell under {Wording.Quote(column.Header)} is empty.");

    public static Diagnostic AmbiguousNumber(string number) => Doubtful.Say(
        $"'{number}' may be a fraction or thousands. Write {number}0 for the fraction, or {number.Remove(number.Length - 4, 1)}.");

    public static Diagnostic ExtraCells(int found, int expected, char separator)
    {
        string hint = separator == ',' ? " Decimal commas need semicolons between the cells." : "";
        return BadRow.Say($"The row has {found} cells, but the header has {expected}.{hint}");
    }

    public static Diagnostic UnclosedQuote() => BadRow.Say($"The quotation mark is never closed.");

    private static string Unknown(TableColumn column) => $" {Wording.Quote(column.Label)} is not a property.{Suggestion(column)}";

    private static string Suggestion(TableColumn column) => column.Name is null ? PropertyName.Suggest(column.Label) : "";
}
