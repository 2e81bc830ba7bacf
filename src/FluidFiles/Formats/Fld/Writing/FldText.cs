using System.Text;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Lays out the lines of an FLD file, in the style of version 10 or of version 9.</summary>
internal sealed class FldText(bool isVersion9, string lineEnd = "\r\n")
{
    private const int CommentColumn = 26;
    private const int RuleLength = 79;

    private readonly StringBuilder text = new();

    public bool IsVersion9 => isVersion9;

    public void Line(string line = "") => text.Append(line).Append(lineEnd);

    /// <summary>Writes data with a comment beside it.</summary>
    public void Value(string data, string comment) => Line($"{data.PadRight(CommentColumn - 1)} !{comment}");

    /// <summary>Writes a number in the file's unit. One that is not known becomes −1.</summary>
    public void Value(double? value, string comment, Quantity quantity = Quantity.None) => Values(comment, (value, quantity));

    /// <summary>Writes several numbers on one line, each in the file's unit.</summary>
    public void Values(string comment, params (double? Value, Quantity Quantity)[] values) =>
        Value(string.Join("  ", values.Select(each => each.Value is { } value ? FldUnits.Format(value, each.Quantity) : "-1")), comment);

    public void Counts(string comment, params int[] counts) =>
        Value(string.Join(' ', counts.Select(count => Decimals.Format(count))), comment);

    /// <summary>Writes rows of numbers in columns, with a comment beside the first.</summary>
    public void Rows(string comment, IEnumerable<double[]> rows) =>
        Rows(comment, rows.Select(row => row.Select(value => Decimals.Format(value)).ToArray()));

    /// <summary>Writes rows of numbers that are already spelt.</summary>
    public void Rows(string comment, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(cell => cell.StartsWith('-') ? cell : " " + cell).ToArray())];
        int[] widths =
        [
            .. Enumerable.Range(0, cells.Length > 0 ? cells[0].Length : 0).Select(column => cells.Max(row => row[column].Length)),
        ];
        foreach ((int i, string[] row) in cells.Index())
        {
            string data = string.Join(' ', row.Zip(widths, (cell, width) => cell.PadRight(width)));
            if (i == 0)
            {
                Value(data, comment);
            }
            else
            {
                Line(data.TrimEnd());
            }
        }
    }

    /// <summary>Writes a block as far as its data.</summary>
    /// <param name="opener">The mark and the kind, such as <c>#EOS</c>.</param>
    /// <param name="heading">The comment beside them.</param>
    /// <param name="code">The model's three characters.</param>
    /// <param name="citation">Gives the title and the literature.</param>
    /// <param name="tag">A line such as <c>:TRUECRITICALPOINT:</c>, for version 10.</param>
    public void Open(string opener, string heading, string code, Citation citation, string? tag = null)
    {
        Gap();
        Line(isVersion9 ? $"{opener,-18} !{heading}" : $"{opener,-6} !---{heading}---");
        string title = FldPlainText.AsLine(citation.Title ?? "").Trim();
        Line((isVersion9 && !title.StartsWith('!') ? $"{code}  {title}" : $"{code}    !{title}").TrimEnd());
        string? doi = citation.Doi is null ? null : FldPlainText.AsValue(citation.Doi);
        if (isVersion9)
        {
            Literature(citation, doi);
            Line("!end of info section");
            return;
        }

        foreach (string line in new[] { tag, doi is null ? null : $":DOI: {doi}" }.OfType<string>())
        {
            Line(line);
        }

        Line("?");
        Line("?" + new string('`', RuleLength));
        Literature(citation, null);
        Line("!" + new string('`', RuleLength));
    }

    /// <summary>Writes the four lines of limits, with the usual placeholders for those that are not known.</summary>
    public void Range(ValidityRange range)
    {
        Value(range.MinTemperature ?? 0, "Lower temperature limit [K]");
        double placeholder = range.MinTemperature is null ? FldCursor.NoMaxTemperature : 0;
        Value(range.MaxTemperature ?? placeholder, "Upper temperature limit [K]");
        Value(range.MaxPressure ?? 0, "Upper pressure limit [kPa]", Quantity.Pressure);
        Value(range.MaxDensity ?? 0, "Maximum density [mol/L]", Quantity.Density);
    }

    /// <summary>Writes a kept block as it stood, apart from its mark if <paramref name="recommended"/> is given.</summary>
    public void Kept(KeptContent block, bool? recommended = null)
    {
        Gap();
        string lines = block.Text;
        if (recommended is { } isRecommended && lines is ['#' or '@', ..])
        {
            lines = (isRecommended ? '#' : '@') + lines[1..];
        }

        Verbatim(lines);
    }

    public void Verbatim(string lines) => Line(lines.Replace("\n", lineEnd, StringComparison.Ordinal));

    /// <summary>Leaves room before a block.</summary>
    public void Gap()
    {
        if (text.Length > 0)
        {
            Line();
            Line();
        }
    }

    public override string ToString() => text.ToString();

    private void Literature(Citation citation, string? doi)
    {
        string?[] lines =
        [
            .. citation.Text?.ReplaceLineEndings("\n").Split('\n') ?? [],
            doi is null ? null : FldPreamble.DoiLead + doi,
            citation.BibTeXKey is null ? null : FldPreamble.BibTeXLead + citation.BibTeXKey,
            "",
        ];
        foreach (string line in lines.OfType<string>().Select(FldPlainText.AsLine))
        {
            // Three more question marks would turn the line into an unknown value.
            string mark = line.StartsWith("???", StringComparison.Ordinal) ? "? " : "?";
            Line(mark + (isVersion9 && line.Length == 0 ? "\\" : line.TrimEnd()));
        }
    }
}
