using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Cli.Output;

/// <summary>Keeps text from a file from acting as a formula.</summary>
internal static class SafeText
{
    /// <summary>A CSV cell. An apostrophe goes before text that a spreadsheet would run as a formula.</summary>
    public static string CsvCell(string text)
    {
        string cell = VisibleText.Of(text);
        bool isFormula = cell.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out _);
        cell = isFormula ? "'" + cell : cell;

        // Where semicolons separate cells, a spreadsheet would start a new one in the middle of the text, quoted or not.
        foreach (char start in cell.Contains(';', StringComparison.Ordinal) ? "=+-@" : "")
        {
            cell = cell.Replace($";{start}", $";'{start}", StringComparison.Ordinal);
        }

        return cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : cell;
    }
}
