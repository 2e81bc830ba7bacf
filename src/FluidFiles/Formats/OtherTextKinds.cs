namespace FluidFiles.Formats;

/// <summary>Names the kinds of text, other than JSON, that people give in place of a fluid file.</summary>
internal static class OtherTextKinds
{
    // A signature is looked for in this many characters, and a table in this many lines.
    private const int LongestHead = 4096;
    private const int TableLines = 5;

    /// <summary>What the text seems to be, as it follows "This is"; null if it is of no known kind.</summary>
    public static string? Of(string text)
    {
        string head = text[..Math.Min(text.Length, LongestHead)].TrimStart();
        if (head.StartsWith("%PDF", StringComparison.Ordinal))
        {
            return "a PDF document";
        }

        if (head.StartsWith("version https://git-lfs", StringComparison.Ordinal))
        {
            return "a Git LFS pointer to a file that was not downloaded";
        }

        if (head.StartsWith('<'))
        {
            return OfMarkup(head);
        }

        return IsTable(head) ? "a table of values (CSV)" : null;
    }

    private static string OfMarkup(string head)
    {
        if (head.Contains("<DataReport", StringComparison.Ordinal))
        {
            return "a ThermoML file of measurements";
        }

        return head.Contains("<html", StringComparison.OrdinalIgnoreCase) ? "a web page (HTML)" : "an XML document";
    }

    // The lines of a table have equally many separators, and its rows have numbers.
    private static bool IsTable(string head)
    {
        string[] lines =
            [.. head.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Where(line => !line.StartsWith('#')).Take(TableLines)];
        return lines.Length > 1 && lines[1].Any(char.IsAsciiDigit) && ",;\t".Any(SeparatesColumns);

        bool SeparatesColumns(char separator)
        {
            int count = lines[0].AsSpan().Count(separator);
            return count > 0 && lines.All(line => line.AsSpan().Count(separator) == count);
        }
    }
}
