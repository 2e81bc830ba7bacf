using System.Buffers;
using System.Globalization;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads the lines of numbers of an HMX.BNC or a .MIX file, which are spelt as in an FLD file.</summary>
internal sealed class NumberLines(ReadLog log)
{
    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.+-eE \r\n");

    private readonly FldScanner scanner = new(log);

    /// <summary>The first word of a line's data, and the line without it.</summary>
    public (TextSpan Word, FldLine Remainder) SplitWord(FldLine line)
    {
        ReadOnlySpan<char> data = log.Source[line.Data];
        int length = 0;
        while (length < data.Length && !char.IsWhiteSpace(data[length]) && data[length] != ',')
        {
            length++;
        }

        return (new TextSpan(line.Data.Start, length), From(line, line.Data.Start + length));
    }

    /// <summary>The part of a line from an offset on, without the blanks that begin it.</summary>
    public FldLine From(FldLine line, int start)
    {
        ReadOnlySpan<char> rest = log.Source[TextSpan.Between(start, line.Data.End)];
        TextSpan data = TextSpan.Between(line.Data.End - rest.TrimStart().Length, line.Data.End);
        return line with { Whole = TextSpan.Between(start, line.Whole.End), Data = data };
    }

    /// <summary>Reads a line that holds only numbers, and at least <paramref name="least"/>. Null after a fault.</summary>
    public FldRow? Read(FldLine line, int least, string what, SourceMap map)
    {
        int errors = log.ErrorCount;
        List<FldToken> tokens = PlainTokens(line) ?? scanner.Scan(line);

        // The first check looks for decimal commas, which only the number of columns that is called for can show.
        if (scanner.Check(tokens, least, what) && scanner.Check(tokens, tokens.Count, what) && tokens.Count < least)
        {
            log.Report(FldFaults.ShortRow(least, tokens.Count, what), line.Data);
        }

        return log.ErrorCount == errors ? new FldRow(line, tokens, map) : null;
    }

    /// <summary>A column that counts something, up to <paramref name="limit"/>. Null after a fault.</summary>
    public int? Count(FldRow row, int column, string what, int limit)
    {
        double count = row[column];
        if (count < 0 || !double.IsInteger(count))
        {
            log.Report(FldFaults.NotACount(log.Source[row.SpanOf(column)].ToString(), $"number of {what}"), row.SpanOf(column));
            return null;
        }

        if (count > limit)
        {
            log.Report(FileFaults.OverLimit(what, limit), row.SpanOf(column));
            return null;
        }

        return (int)count;
    }

    /// <summary>Reports the first number from a column on that is not zero, since nothing uses it.</summary>
    public void ReportSurplus(FldRow row, int used, string what)
    {
        int surplus = Enumerable.Range(0, row.Count).Skip(used).FirstOrDefault(column => row[column] != 0, -1);
        if (surplus >= 0)
        {
            log.Report(FldFaults.SurplusNumbers(used, what), row.SpanOf(surplus));
        }
    }

    // NIST's file has 40,000 numbers, too many for the general grammar. Nearly all are plain decimals between spaces.
    private List<FldToken>? PlainTokens(FldLine line)
    {
        if (line.Data.Length > Limits.FldRowLength || log.Source[line.Whole].ContainsAnyExcept(PlainCharacters))
        {
            return null;
        }

        List<FldToken> tokens = [];
        ReadOnlySpan<char> data = log.Source[line.Data];
        foreach (Range range in data.Split(' '))
        {
            ReadOnlySpan<char> word = data[range];
            if (word.IsEmpty)
            {
                continue;
            }

            if (!double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _))
            {
                return null;
            }

            tokens.Add(new FldToken(new TextSpan(line.Data.Start + range.Start.Value, word.Length), word.ToString()));
        }

        return tokens;
    }
}
