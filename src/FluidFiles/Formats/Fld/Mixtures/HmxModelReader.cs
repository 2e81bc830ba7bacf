using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>A model block that has been read.</summary>
/// <param name="Function">Its departure function.</param>
/// <param name="Map">The origins of the function's fields.</param>
/// <param name="HasBetaColumns">Whether its first column is called BetaT, which tells the form of a code that is not known.</param>
internal sealed record HmxModel(DepartureFunction Function, SourceMap Map, bool HasBetaColumns);

/// <summary>Reads one <c>#MXM</c> block: code and title, literature, column names, defaults, counts, and three groups of rows.</summary>
internal sealed class HmxModelReader(ReadLog log)
{
    public const int KunzWagnerWidth = 7;
    public const int GaussianWidth = 12;

    // The line of counts has a count and a width for each group, and a spare number after the first group.
    private const int CountColumns = 7;
    private const int HeadLines = 4;

    private static readonly int[] GroupColumns = [0, 3, 5];

    private readonly NumberLines numbers = new(log);
    private readonly SourceMap map = new();

    private string? whyUnknown;

    /// <summary>Null after an error.</summary>
    public HmxModel? Read(ArraySegment<FldLine> block)
    {
        FldLine[] data = [.. block.Skip(1).Where(line => line.Kind is FldLineKind.Data or FldLineKind.Tag or FldLineKind.Opener)];
        if (data.Length < HeadLines)
        {
            log.Report(FldFaults.EndsEarly("model block", "line of counts"), block[0].Data);
            return null;
        }

        (TextSpan codeSpan, FldLine title) = numbers.SplitWord(data[0]);
        string code = log.Source[codeSpan].ToString();
        map.Add("", new Origin(codeSpan));
        if (numbers.Read(data[2], 1, "model's default values", map) is null || ReadTerms(data[3], data[HeadLines..]) is not { } terms)
        {
            return null;
        }

        IEnumerable<FldLine> literature = block.Where(line => line.Kind == FldLineKind.Description);
        Citation citation =
            HmxCitations.Read(log.Source[title.Data].ToString(), literature.Select(line => HmxCitations.TextOf(line, log.Source)));
        DepartureFunction function = new() { Name = code, Citation = citation };
        if (whyUnknown is not null)
        {
            log.Report(MixtureFaults.UnknownFunction(code, whyUnknown), codeSpan);
            function = KeptAsText(function, block, whyUnknown);
        }
        else if (code == HmxCodes.TillnerRoth)
        {
            function = KeptAsText(function, block, "Tillner-Roth and Friend's model has another functional form");
        }
        else if (code != HmxCodes.Linear && terms is not { Terms: [PowerTerm { N: 0 }], KunzWagnerTerms: [] })
        {
            // The two that are passed over are placeholders, for a layout that wants at least one row.
            function = function with { Terms = terms.Terms, KunzWagnerTerms = terms.KunzWagnerTerms };
        }

        return new HmxModel(function, map, log.Source[data[1].Data].StartsWith("BetaT", StringComparison.OrdinalIgnoreCase));
    }

    private DepartureFunction KeptAsText(DepartureFunction function, ArraySegment<FldLine> block, string why)
    {
        string text = string.Join('\n', block.Select(line => log.Source[line.Content].ToString())).TrimEnd();
        return function with { WhyUnknown = why, Kept = [new KeptContent(KeptOrigin.Fld, function.Name, text)] };
    }

    private DepartureFunction? ReadTerms(FldLine countLine, FldLine[] rows)
    {
        if (numbers.Read(countLine, CountColumns, "counts of terms", map) is not { } counts)
        {
            return null;
        }

        int?[] sizes = [.. GroupColumns.Select(column => numbers.Count(counts, column, "terms", Limits.Terms))];
        if (sizes is not [int power, int kunzWagner, int gaussian])
        {
            return null;
        }

        DepartureFunction terms = new() { Name = "" };
        if (Enumerable.Range(0, counts.Count).Skip(CountColumns).Any(column => counts[column] != 0))
        {
            whyUnknown = "it has a fourth group of terms";
            return terms;
        }

        int declared = power + kunzWagner + gaussian;
        if (declared != rows.Length)
        {
            TextSpan place = rows.Length > declared ? rows[declared].Data : countLine.Data;
            log.Report(FldFaults.RowCount(declared, rows.Length, log.Source.PositionOf(countLine.Data.Start).Line), place);
            return null;
        }

        if ((power > 0 && counts[1] is not (3 or 4))
            || (kunzWagner > 0 && counts[4] != KunzWagnerWidth)
            || (gaussian > 0 && counts[6] != GaussianWidth))
        {
            whyUnknown = $"its groups of rows are not 3 or 4, {KunzWagnerWidth} and {GaussianWidth} numbers wide";
            return terms;
        }

        int errors = log.ErrorCount;
        int powerWidth = (int)counts[1];
        terms = terms with
        {
            Terms =
            [
                .. Rows(rows[..power], powerWidth).Select((row, i) => Power(row, powerWidth, $"terms[{i}]")),
                .. Rows(rows[^gaussian..], GaussianWidth).Select((row, i) => Gaussian(row, $"terms[{power + i}]")),
            ],
            KunzWagnerTerms =
                [.. Rows(rows[power..^gaussian], KunzWagnerWidth).Select((row, i) => KunzWagner(row, $"kunzWagnerTerms[{i}]"))],
        };
        return log.ErrorCount == errors ? terms : null;
    }

    private List<FldRow> Rows(FldLine[] lines, int width)
    {
        List<FldRow> rows = [];
        foreach (FldLine line in lines)
        {
            if (numbers.Read(line, width, "term", map) is { } row)
            {
                numbers.ReportSurplus(row, width, "term");
                rows.Add(row);
            }
        }

        return rows;
    }

    // n t d, and l if the row is wide enough.
    private static PowerTerm Power(FldRow row, int width, string path)
    {
        row.Locate(path);
        double l = width > 3 ? row.Bind(3, $"{path}.l") : 0;
        return new PowerTerm(row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), l);
    }

    // n t d η ε β γ.
    private static KunzWagnerTerm KunzWagner(FldRow row, string path)
    {
        row.Locate(path);
        return new KunzWagnerTerm(
            row.Bind(0, $"{path}.n"),
            row.Bind(1, $"{path}.t"),
            row.Bind(2, $"{path}.d"),
            Eta: row.Bind(3, $"{path}.eta"),
            Epsilon: row.Bind(4, $"{path}.epsilon"),
            Beta: row.Bind(5, $"{path}.beta"),
            Gamma: row.Bind(6, $"{path}.gamma"));
    }

    // n t d 2 2 −η −β γ ε 0 0 0.
    private GaussianTerm Gaussian(FldRow row, string path)
    {
        if (row[3] != 2 || row[4] != 2 || row[9] != 0 || row[10] != 0 || row[11] != 0)
        {
            whyUnknown = "a Gaussian row has other exponents than 2 and 2, or does not end in three zeros";
        }

        row.Locate(path);
        return new GaussianTerm(
            row.Bind(0, $"{path}.n"),
            row.Bind(1, $"{path}.t"),
            row.Bind(2, $"{path}.d"),
            Eta: row.BindScaled(5, $"{path}.eta", -1),
            Beta: row.BindScaled(6, $"{path}.beta", -1),
            Gamma: row.Bind(7, $"{path}.gamma"),
            Epsilon: row.Bind(8, $"{path}.epsilon"));
    }
}
