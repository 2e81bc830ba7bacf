using System.Text;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Turns the data of a line into tokens, and reports the faults that lie within one line.</summary>
internal sealed class FldScanner(ReadLog log)
{
    /// <summary>The errors after which the values were certain all the same.</summary>
    public int RecoveredErrors { get; private set; }

    /// <summary>The items of a line, with repeats written out and pasted characters read as what they stand for.</summary>
    public List<FldToken> Scan(FldLine line)
    {
        if (line.Data.Length > Limits.FldRowLength)
        {
            log.Report(FileFaults.OverLimit("characters in a row of numbers", Limits.FldRowLength), line.Data);
            return [];
        }

        // Deleting a character of no width moves the rest, so each character remembers where it stood.
        StringBuilder text = new();
        List<int> offsets = [];
        for (int at = Math.Max(line.Whole.Start, line.Data.Start - Limits.FldRowLength); at < line.Data.End; at++)
        {
            char found = log.Source.Text[at];
            string? meant = PastedCharacters.AsciiEquivalent(found);
            if (meant is not null)
            {
                ReportRecovered(FileFaults.PastedCharacter(found, meant, new TextSpan(at, 1)), new TextSpan(at, 1));
            }

            if (meant is not "")
            {
                text.Append(meant?[0] ?? (char.IsWhiteSpace(found) ? ' ' : found));
                offsets.Add(at);
            }
        }

        ReportPastedBlanks(TextSpan.Between(line.Data.End, line.Comment.Length > 0 ? line.Content.End : line.Whole.End));
        return
        [
            .. FldGrammar.Tokens(text.ToString())
                .Select(token => token with { Span = TextSpan.Between(offsets[token.Span.Start], offsets[token.Span.End - 1] + 1) })
                .SelectMany(token => Enumerable.Repeat(token, token.Repeat).Select((copy, i) => i == 0 ? copy : copy with { Commas = 0 })),
        ];
    }

    /// <summary>Reports each of the first <paramref name="width"/> items that is not plainly a finite number.</summary>
    /// <returns>Whether they all are.</returns>
    public bool Check(List<FldToken> tokens, int width, string what, bool mayBeUnknown = false)
    {
        int errors = log.ErrorCount;
        if (tokens.Exists(token => token.Commas > 0))
        {
            ReportDecimalCommas(tokens, width);
        }

        int columns = log.ErrorCount > errors ? 0 : Math.Min(width, tokens.Count);
        for (int column = 0; column < columns; column++)
        {
            FldToken token = tokens[column];
            if (FindFault(token, column, what, mayBeUnknown) is { } fault)
            {
                log.Report(fault, token.Span);
            }
        }

        return log.ErrorCount == errors;
    }

    /// <summary>Reports an error that leaves no doubt about the values.</summary>
    public void ReportRecovered(Diagnostic diagnostic, TextSpan span)
    {
        RecoveredErrors++;
        log.Report(diagnostic, span);
    }

    private Diagnostic? FindFault(FldToken token, int column, string what, bool mayBeUnknown)
    {
        int separators = column == 0 ? 0 : 1;
        if (token.Commas > separators)
        {
            return FldFaults.EmptyField(what);
        }

        // The number must also be finite in SI units, which are up to a thousand times smaller.
        if (token.Digits is { } digits)
        {
            return double.IsFinite(Decimals.Parse(digits, FldUnits.Shift(Quantity.Pressure))) ? null : FileFaults.NotFinite(what);
        }

        string text = log.Source[token.Span].ToString();
        return mayBeUnknown && text == FldGrammar.Unknown ? FldFaults.LeftOpen(what) : FldFaults.NotANumber(text, what);
    }

    // A comma with no blank beside it separates two values only if the row would be short otherwise.
    private void ReportDecimalCommas(List<FldToken> tokens, int width)
    {
        List<(TextSpan Span, bool HasComma)> chunks = [];
        foreach (FldToken token in tokens.TakeWhile(token => token.Digits is not null))
        {
            if (chunks.Count > 0 && token.Commas == 1 && token.Span.Start == chunks[^1].Span.End + 1)
            {
                chunks[^1] = (TextSpan.Between(chunks[^1].Span.Start, token.Span.End), true);
            }
            else
            {
                chunks.Add((token.Span, false));
            }
        }

        foreach ((TextSpan span, _) in chunks.Take(chunks.Count >= width ? width : 0).Where(chunk => chunk.HasComma))
        {
            log.Report(FileFaults.DecimalComma(log.Source[span].ToString()), span);
        }
    }

    private void ReportPastedBlanks(TextSpan afterData)
    {
        for (int at = afterData.Start; at < afterData.End && char.IsWhiteSpace(log.Source.Text[at]); at++)
        {
            if (PastedCharacters.AsciiEquivalent(log.Source.Text[at]) is { } meant)
            {
                ReportRecovered(FileFaults.PastedCharacter(log.Source.Text[at], meant, new TextSpan(at, 1)), new TextSpan(at, 1));
            }
        }
    }
}
