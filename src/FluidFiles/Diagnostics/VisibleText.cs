using System.Globalization;
using System.Text;

namespace FluidFiles.Diagnostics;

/// <summary>Keeps text from a file from acting as anything but text.</summary>
internal static class VisibleText
{
    /// <summary>Names each character that could steer a terminal, reorder a line or break XML: <c>&lt;U+001B&gt;</c>.</summary>
    public static string Of(string text)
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
}
