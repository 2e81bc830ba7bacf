namespace FluidFiles.Formats.Fld;

/// <summary>The items of one row, and the line on which it begins.</summary>
internal sealed record FldTableRow(FldLine Line, List<FldToken> Tokens);

/// <summary>
/// Finds the rows among the last lines of a block, whatever their count says, and tells them from what a paste from a document leaves:
/// wrapped rows, page numbers and headings. A legend may follow the rows unmarked.
/// </summary>
internal sealed class FldTable(ReadLog log, FldScanner scanner)
{
    /// <param name="lines">The rest of the block.</param>
    /// <param name="widths">The numbers in each row that is expected.</param>
    public List<FldTableRow> Find(IReadOnlyList<FldLine> lines, List<int> widths)
    {
        // Legends are prose, in which a dash or a wide space is no fault: they are not scanned.
        int end = lines.Count;
        while (end > 0 && !HasNumbers(lines[end - 1]))
        {
            end--;
        }

        List<FldTableRow> rows = [];
        for (int i = 0; i < end; i++)
        {
            List<FldToken> tokens = scanner.Scan(lines[i]);
            int width = widths.Count == 0 ? 1 : widths[Math.Min(rows.Count, widths.Count - 1)];
            bool hasLinesToSpare = end - i > widths.Count - rows.Count;
            int numbers = tokens.Count(token => token.Digits is not null);
            bool isRow = numbers >= Math.Min(2, width) && 2 * numbers > Math.Min(tokens.Count, 2 * width);
            if (rows.Count >= widths.Count && !(isRow && Follows(lines, i)))
            {
                WarnOfNumbers(lines[i], tokens);
            }
            else if (hasLinesToSpare && i + 1 < end && tokens.Count + ScanQuietly(lines[i + 1]).Count == width && !IsPageNumber(tokens))
            {
                rows.Add(new FldTableRow(lines[i], [.. tokens, .. scanner.Scan(lines[i + 1])]));
                i++;
                scanner.ReportRecovered(FldFaults.WrappedRow(width), lines[i].Data);
            }
            else if (hasLinesToSpare && !isRow)
            {
                scanner.ReportRecovered(FldFaults.StrayLine(log.Source[lines[i].Data].ToString()), lines[i].Data);
            }
            else
            {
                rows.Add(new FldTableRow(lines[i], tokens));
            }
        }

        return rows;
    }

    // A row that is set apart from the table, by a blank line or a comment, was put aside on purpose.
    private static bool Follows(IReadOnlyList<FldLine> lines, int i) => i == 0 || lines[i - 1].Whole.End == lines[i].Whole.Start;

    private static bool IsPageNumber(List<FldToken> tokens) => tokens is [{ Digits: { } digits }] && digits.All(char.IsAsciiDigit);

    private void WarnOfNumbers(FldLine line, List<FldToken> tokens)
    {
        if (tokens is [{ Digits: not null }, ..])
        {
            log.Report(FldFaults.SurplusLines(), line.Data);
        }
    }

    private bool HasNumbers(FldLine line) => ScanQuietly(line).Take(2).Any(token =>
        token.Digits is not null || log.Source[token.Span] is FldGrammar.Unknown);

    private List<FldToken> ScanQuietly(FldLine line) => new FldScanner(new ReadLog(log.Source)).Scan(line);
}
