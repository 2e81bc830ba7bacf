using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Validation.CheckTables;

/// <summary>What can go wrong in checking a file against a table of check values.</summary>
internal static class CheckFaults
{
    private const int ExtraDigits = 2;
    private const int MostDigits = 17;

    private static readonly DiagnosticKind Miss = new("FF5601", Severity.Error,
        "The fluid file does not give a check value to half a unit of its last printed digit, or cannot give it at all.");

    private static readonly DiagnosticKind Unusable = new("FF5602", Severity.Error,
        "Nothing could be checked: a row of check values fixes no state, the table has no row for this fluid, "
        + "or the file has no equation.");

    private static readonly DiagnosticKind Summary = new("FF5603", Severity.Info, "The number of check values that were met.");

    private static readonly DiagnosticKind NoModel = new("FF6020", Severity.Info,
        "The check values of a transport property or of the surface tension were not checked, because the file has no model of it "
        + "that can be evaluated.");

    private static readonly DiagnosticKind NoNumber = new("FF6021", Severity.Info,
        "A cell of check values says in words that it has no finite value, and is passed over.");

    public static Diagnostic NotChecked(CheckCell cell, Diagnostic reason) =>
        NoModel.Create($"The check values of {cell.Property.Symbol} were not checked. {reason.Message}");

    public static Diagnostic PassedOver(FluidProperty property, string text) =>
        NoNumber.Create($"{property.Symbol} is printed as {Wording.Quote(text)}, so this cell is not checked.");

    public static Diagnostic Missed(CheckCell cell, string file, double computed, double molarMass)
    {
        double own = cell.Printed.Unit.FromSI(computed, molarMass);
        string mantissa = cell.Printed.Digits.Split('e', 'E')[0];
        int printedDigits = mantissa.TrimStart('-', '0', '.').Count(char.IsAsciiDigit);
        string unit = cell.Printed.Unit.Text == "1" ? "" : $" {cell.Printed.Unit.Text}";
        string given = NumberWording.Value(own, Quantity.None, Math.Min(printedDigits + ExtraDigits, MostDigits));
        string hint = NumberWording.FactorHint(Decimals.Parse(cell.Printed.Digits), own);
        return Miss.Create($"{cell.Property.Symbol} is printed as {cell.Printed.Digits}{unit}, but {file} gives {given}.{hint}");
    }

    public static Diagnostic NotComputed(CheckCell cell, string file, Diagnostic reason) =>
        Miss.Create($"{file} gives no {cell.Property.Symbol} here. {reason.Message}");

    public static Diagnostic NoState() =>
        Unusable.Create(
            $"This row fixes no state. It needs two inputs, such as T and rho, or T beside columns of saturation such as rhoL.");

    public static Diagnostic NoRows(string fluid, string table) =>
        Unusable.Create($"{table} has no check value for {Wording.Quote(fluid)}.");

    public static Diagnostic NoEquation(string table) =>
        Unusable.Create($"The file has no equation that can be evaluated, so {table} was not checked.");

    public static Diagnostic Met(int met, int all, string table) =>
        Summary.Create($"{met} of the {all} values of {table} are met to the printed digit.");
}
