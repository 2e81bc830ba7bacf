namespace FluidFiles.Formats.Fld;

/// <summary>Takes a citation to and from the <c>?</c> lines of a pair or a model.</summary>
internal static class HmxCitations
{
    private const string DoiLead = "DOI:";
    private const string BibTeXLead = "BibTeX key:";

    /// <summary>The text of a <c>?</c> line. The rules of back quotes that frame a model's lines count as empty.</summary>
    public static string TextOf(FldLine line, SourceText source) => source[line.Content][1..].Trim().Trim('`').ToString();

    public static Citation Read(string? title, IEnumerable<string> lines)
    {
        List<string> text = [.. lines.Where(line => line.Length > 0)];
        string? doi = Take(text, DoiLead);
        string? key = Take(text, BibTeXLead);
        string[] words = title?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? [];
        return new Citation
        {
            Title = words.Length > 0 ? string.Join(' ', words) : null,
            Doi = doi,
            BibTeXKey = key,
            Text = text.Count > 0 ? string.Join('\n', text) : null,
        };
    }

    /// <summary>The <c>?</c> lines of all but the title.</summary>
    public static IEnumerable<string> Lines(Citation citation)
    {
        string?[] lines =
        [
            .. citation.Text?.Split('\n') ?? [],
            citation.Doi is { } doi ? DoiLead + doi : null,
            citation.BibTeXKey is { } key ? $"{BibTeXLead} {key}" : null,
        ];
        return lines.OfType<string>().Select(Line);
    }

    // Four question marks would begin a value that is left open.
    public static string Line(string text) => (text.StartsWith('?') ? "? " : "?") + FldPlainText.AsLine(text);

    // Removes the one line that has a lead, and returns the rest of it.
    private static string? Take(List<string> lines, string lead)
    {
        if (lines.FindAll(line => line.StartsWith(lead, StringComparison.Ordinal)) is not [string only])
        {
            return null;
        }

        lines.Remove(only);
        return only[lead.Length..].Trim().Replace("https://doi.org/", "", StringComparison.Ordinal);
    }
}
