using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>
/// Reads the data lines of a block in order, as REFPROP does: by position, never by comment. A fault is reported and gives NaN, so
/// that reading goes on; once the position itself is in doubt, all further reads are silent. Ask <see cref="Failed"/> at the end.
/// </summary>
internal sealed class FldCursor
{
    /// <summary>The highest temperature, in K, of a block that has no limits; its lowest is then 0.</summary>
    public const double NoMaxTemperature = 10000;

    private readonly ReadLog log;
    private readonly FldScanner scanner;
    private readonly IReadOnlyList<FldLine> lines;
    private readonly string part;
    private readonly TextSpan end;
    private readonly int errorsBefore;
    private int next;
    private bool isAbandoned;

    /// <param name="log">Takes the faults.</param>
    /// <param name="lines">The data lines.</param>
    /// <param name="part">What they are, for messages: "header", "FEQ block".</param>
    /// <param name="end">Where to point if they run out.</param>
    public FldCursor(ReadLog log, IReadOnlyList<FldLine> lines, string part, TextSpan end)
    {
        this.log = log;
        this.lines = lines;
        this.part = part;
        this.end = end;
        scanner = new FldScanner(log);
        errorsBefore = log.ErrorCount;
    }

    /// <summary>The origins of the fields read so far.</summary>
    public SourceMap Map { get; } = new();

    /// <summary>Whether an error since the cursor was made has left some value in doubt.</summary>
    public bool Failed => log.ErrorCount - errorsBefore > scanner.RecoveredErrors;

    /// <summary>The lines not read yet.</summary>
    public IEnumerable<FldLine> Remaining => lines.Skip(isAbandoned ? lines.Count : next);

    public void Report(Diagnostic diagnostic, TextSpan span) => log.Report(diagnostic, span);

    /// <summary>Reports a fault after which the layout is unknown, and reads no further.</summary>
    public void Abandon(Diagnostic diagnostic, TextSpan span)
    {
        if (!isAbandoned)
        {
            log.Report(diagnostic, span);
            isAbandoned = true;
        }
    }

    /// <summary>The next line, whatever it holds.</summary>
    public FldLine? Line(string what)
    {
        if (next == lines.Count)
        {
            Abandon(FldFaults.EndsEarly(part, what), end);
        }

        if (isAbandoned)
        {
            return null;
        }

        FldLine line = lines[next];
        next++;
        return line;
    }

    /// <summary>The first item of the next line, such as a pointer.</summary>
    public (string Text, TextSpan Span) Word(string what) => Line(what) is { } line && scanner.Scan(line) is [FldToken first, ..]
        ? (log.Source[first.Span].Trim("'\"").ToString(), first.Span)
        : ("", end);

    /// <summary>The next line, which must begin with <paramref name="width"/> numbers.</summary>
    /// <param name="width">The numbers needed.</param>
    /// <param name="what">What they are, for messages.</param>
    /// <param name="hasSpares">Whether more numbers may follow without a warning.</param>
    /// <param name="mayBeUnknown">Whether <c>????</c> may stand for a number, which is then NaN.</param>
    public FldRow Row(int width, string what, bool hasSpares = false, bool mayBeUnknown = false) =>
        Line(what) is { } line
            ? Checked(line, scanner.Scan(line), width, what, hasSpares, mayBeUnknown)
            : new FldRow(FldLine.None, [], Map);

    /// <summary>The number on the next line, in SI, recorded as the origin of a field.</summary>
    public double Number(string path, string what, Quantity quantity = Quantity.None) => Row(1, what).Bind(0, path, quantity);

    /// <summary>The counts on the next line, padded with zeros to at least <paramref name="length"/>.</summary>
    public FldCounts Counts(int length, string what)
    {
        FldLine? line = Line(what);
        List<FldToken> tokens = line is { } found
            ? [.. scanner.Scan(found).TakeWhile((token, i) => i == 0 || token.Digits is not null)]
            : [];
        Name(tokens, what);
        int[] counts = new int[Math.Max(length, tokens.Count)];
        for (int column = 0; column < tokens.Count; column++)
        {
            FldToken token = tokens[column];
            double count = token.Digits is { } digits ? Decimals.Parse(digits) : double.NaN;
            if (!double.IsInteger(count) || count < 0)
            {
                Abandon(FldFaults.NotACount(log.Source[token.Span].ToString(), what), token.Span);
            }
            else if (count > Limits.Terms)
            {
                Abandon(FileFaults.OverLimit("terms counted here", Limits.Terms), token.Span);
            }

            counts[column] = isAbandoned ? 0 : (int)count;
        }

        return new FldCounts(counts, new FldRow(line ?? FldLine.None, tokens, Map));
    }

    /// <summary>The four lines of limits with which most blocks begin. Placeholders become null.</summary>
    public ValidityRange Range()
    {
        double? Limit(string name, string what, Quantity quantity) =>
            Row(1, what, mayBeUnknown: true).Bind(0, $"range.{name}", quantity) is > 0 and double value ? value : null;

        ValidityRange range = new()
        {
            MinTemperature = Limit("Tmin", "lower temperature limit", Quantity.Temperature),
            MaxTemperature = Limit("Tmax", "upper temperature limit", Quantity.Temperature),
            MaxPressure = Limit("pmax", "upper pressure limit", Quantity.Pressure),
            MaxDensity = Limit("rhomax", "maximum density", Quantity.Density),
        };
        return range is { MinTemperature: null, MaxTemperature: NoMaxTemperature } ? range with { MaxTemperature = null } : range;
    }

    /// <summary>The rows with which a block ends, held against their counts.</summary>
    /// <param name="counts">The line that counts them.</param>
    /// <param name="groups">How many rows of how many numbers follow each other.</param>
    /// <returns>A list for each group; all are empty if the counts are wrong.</returns>
    public List<FldRow>[] LastRows(FldCounts counts, params (int Count, int Width)[] groups)
    {
        List<FldRow>[] rows = new List<FldRow>[groups.Length];
        List<int> widths = [];
        for (int group = 0; group < groups.Length; group++)
        {
            rows[group] = [];
            widths.AddRange(Enumerable.Repeat(groups[group].Width, groups[group].Count));
        }

        List<FldTableRow> found = new FldTable(log, scanner).Find([.. Remaining], widths);
        if (isAbandoned || found.Count != widths.Count)
        {
            // The miscounted group ends where a row first has another width than expected, or else with the table.
            int fitting = found.Zip(widths).TakeWhile(pair => pair.First.Tokens.Count == pair.Second).Count();
            FldLine place = found.Count > 0 ? found[Math.Min(fitting, found.Count - 1)].Line : counts.Row.Line;
            Abandon(FldFaults.RowCount(widths.Count, found.Count, LineOf(counts)), place.Data);
            return rows;
        }

        next = lines.Count;
        int first = 0;
        for (int group = 0; group < groups.Length; group++)
        {
            foreach (FldTableRow row in found.GetRange(first, groups[group].Count))
            {
                rows[group].Add(Checked(row.Line, row.Tokens, groups[group].Width, "term", hasSpares: false, mayBeUnknown: false));
            }

            first += groups[group].Count;
        }

        return rows;
    }

    /// <summary>The numbers with which a block ends, however many stand on each line; none if they are not as many as counted.</summary>
    public List<double> LastNumbers(FldCounts counts, string what)
    {
        List<FldToken> all = [];
        foreach (FldLine line in Remaining)
        {
            List<FldToken> tokens = scanner.Scan(line);
            if (all.Count < counts[0] || tokens is [{ Digits: not null }, ..])
            {
                scanner.Check(tokens, tokens.Count, what);
                all.AddRange(tokens);
            }
        }

        Name(all, what);
        if (all.Count != counts[0] && !Failed)
        {
            TextSpan place = all.Count > 0 ? all[Math.Min(counts[0], all.Count - 1)].Span : end;
            Abandon(FldFaults.NumberCount(counts[0], all.Count, LineOf(counts)), place);
        }

        return Failed ? [] : [.. all.Select(token => Decimals.Parse(token.Digits))];
    }

    private int LineOf(FldCounts counts) => log.Source.PositionOf(counts.Row.Line.Data.Start).Line;

    private void Name(List<FldToken> tokens, string what) => log.Rows.Add(new NamedRow(tokens.ConvertAll(token => token.Span), what, part));

    private FldRow Checked(FldLine line, List<FldToken> tokens, int width, string what, bool hasSpares, bool mayBeUnknown)
    {
        Name(tokens[..Math.Min(width, tokens.Count)], what);
        if (!scanner.Check(tokens, width, what, mayBeUnknown))
        {
            return new FldRow(line, [.. tokens.Select(token => token with { Digits = null })], Map);
        }

        if (tokens.Count < width)
        {
            log.Report(FldFaults.ShortRow(width, tokens.Count, what), line.Data);
        }
        else if (!hasSpares && tokens.Count > width && tokens[width].Digits is not null)
        {
            log.Report(FldFaults.SurplusNumbers(width, what), tokens[width].Span);
        }

        return new FldRow(line, tokens, Map);
    }
}

/// <summary>A line of counts.</summary>
internal sealed record FldCounts(IReadOnlyList<int> Values, FldRow Row)
{
    public int this[int column] => Values[column];
}
