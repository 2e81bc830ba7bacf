using System.Globalization;
using System.Text;

namespace FluidFiles.Cli.Output;

/// <summary>Keeps text from a file from acting as anything but text.</summary>
internal static class SafeText
{
    /// <summary>Names each character that could steer a terminal, reorder a line or break XML: <c>&lt;U+001B&gt;</c>.</summary>
    public static string Visible(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        StringBuilder visible = new();
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool isControl = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator || rune.Value is 0xFFFE or 0xFFFF;
            string shown = isControl ? $"<U+{rune.Value:X4}>" : rune.ToString();
            visible.Append(rune.Value == '\t' ? " " : shown);
        }

        return visible.ToString();
    }

    /// <summary>A CSV cell. An apostrophe goes before text that a spreadsheet would run as a formula.</summary>
    public static string CsvCell(string text)
    {
        string cell = Visible(text);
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
