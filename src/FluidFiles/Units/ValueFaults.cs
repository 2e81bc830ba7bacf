using FluidFiles.Diagnostics;

namespace FluidFiles.Units;

/// <summary>What can be wrong with a number or a unit that someone typed.</summary>
internal static class ValueFaults
{
    private static readonly DiagnosticKind BadUnit = new("FF6002", Severity.Error,
        "A unit is unknown, could be either of two by its letter case, or does not fit its property.");

    private static readonly DiagnosticKind BadNumber = new("FF6003", Severity.Error,
        "A cell or an option that should hold a number is empty or holds something else.");

    private static readonly DiagnosticKind AmbiguousMark = new("FF6004", Severity.Error,
        "The mark in a number such as 1,234 may be decimal or may group thousands, and the rest of the table does not show which.");

    private static readonly DiagnosticKind BadSeries = new("FF6520", Severity.Error,
        "A list or a range of inputs cannot be read. A list is like `1bar,20bar`, and a range like `20C:100C:20`.");

    public static Diagnostic BadRange(string text, string cause) =>
        BadSeries.Create($"{Wording.Quote(text)} is not a range such as 20C:100C:20, since {cause}.");

    public static Diagnostic UnitMissingInList(string text) =>
        BadSeries.Create($"In {Wording.Quote(text)} only some values have a unit, and the others would be in SI. Give each its unit.");

    public static Diagnostic OtherPrefix(string symbol, string known) => BadUnit.Create(
        $"{Wording.Quote(symbol)} is not a known unit. It is not read as {known}, since M is mega and m is milli.");

    public static Diagnostic UnknownUnit(string symbol) =>
        BadUnit.Create($"{Wording.Quote(symbol)} is not a known unit.{Wording.Suggest(symbol, UnitSymbols.All)}");

    public static Diagnostic UnreadableUnit(string spelling) =>
        BadUnit.Create($"{Wording.Quote(spelling)} cannot be read as a unit. Units are written like MPa, kg/m3 or J/(mol K).");

    public static Diagnostic AmbiguousUnit(string symbol, IEnumerable<string> candidates) =>
        BadUnit.Create($"{Wording.Quote(symbol)} could be {string.Join(" or ", candidates)}. Write it in the letter case that is meant.");

    public static Diagnostic WrongUnit(string spelling, string symbol, string description, string siUnit) =>
        BadUnit.Create($"{Wording.Quote(spelling)} is not a unit of {symbol}, the {description}, whose SI unit is {siUnit}.");

    public static Diagnostic NotANumber(string text) => BadNumber.Create($"{Wording.Quote(text)} is not a number.");

    public static Diagnostic EmptyCell(string header) => BadNumber.Create($"The cell under {Wording.Quote(header)} is empty.");

    public static Diagnostic AmbiguousNumber(string number) => AmbiguousMark.Create(
        $"'{number}' may be a fraction or thousands. Write {number}0 for the fraction, or {number.Remove(number.Length - 4, 1)}.");
}
