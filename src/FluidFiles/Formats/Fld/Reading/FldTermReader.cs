namespace FluidFiles.Formats.Fld;

/// <summary>Reads the count line and the rows of a Helmholtz equation.</summary>
internal static class FldTermReader
{
    /// <summary>The numbers in a row of the second and third groups.</summary>
    public const int WideRow = 12;

    private const int Groups = 3;

    public static ValueList<ResidualTerm> Read(FldCursor cursor)
    {
        FldCounts counts = cursor.Counts(2 * Groups, "numbers of terms");
        counts.Row.Locate("terms");
        CheckLayout(cursor, counts);
        List<FldRow>[] rows = cursor.LastRows(counts, (counts[0], counts[1]), (counts[2], WideRow), (counts[4], WideRow));
        List<ResidualTerm> terms = [];
        void Add(List<FldRow> group, Func<FldRow, string, ResidualTerm> read)
        {
            foreach (FldRow row in group)
            {
                string path = $"terms[{terms.Count}]";
                row.Locate(path);
                terms.Add(read(row, path));
            }
        }

        Add(rows[0], (row, path) => Power(row, path, hasFactor: counts[1] == 5));
        Add(rows[1], (row, path) => Wide(cursor, row, path));
        Add(rows[2], GaoB);
        return [.. terms];
    }

    private static void CheckLayout(FldCursor cursor, FldCounts counts)
    {
        if (counts[0] > 0 && counts[1] is not (4 or 5))
        {
            cursor.Abandon(FldFaults.UnknownLayout($"normal terms have 4 or 5 numbers each, not {counts[1]}"), counts.Row.SpanOf(1));
        }

        if (counts[2] > 0 && counts[3] != WideRow)
        {
            cursor.Abandon(FldFaults.UnknownLayout($"Gaussian terms have {WideRow} numbers each, not {counts[3]}"), counts.Row.SpanOf(3));
        }

        for (int column = 2 * Groups; column < counts.Values.Count; column += 2)
        {
            if (counts[column] > 0)
            {
                cursor.Abandon(FldFaults.UnknownLayout("only normal, Gaussian and Gao terms can be counted"), counts.Row.SpanOf(column));
            }
        }
    }

    private static PowerTerm Power(FldRow row, string path, bool hasFactor)
    {
        PowerTerm term = new(
            row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.Bind(3, $"{path}.l"),
            hasFactor ? row.Bind(4, $"{path}.g") : 1);
        return term.L == 0 || term.G == 0 ? term with { L = 0, G = 1 } : term;
    }

    // n t d p q η β γ ε 0 0 0 is n τ^t δ^d exp[η (δ − ε)^p + β (τ − γ)^q]. Numbers in the last three columns mark a non-analytic term.
    private static ResidualTerm Wide(FldCursor cursor, FldRow row, string path)
    {
        (double p, double q, double gamma, double epsilon) = (row[3], row[4], row[7], row[8]);
        bool nonAnalytic = row[9] != 0 || row[10] != 0 || row[11] != 0;
        bool known = nonAnalytic
            ? (row[1], row[2], p, q) == (0, 1, 2, 2) && row[6] != 0
            : (p, q) == (2, 2) || ((epsilon == 0 || p == 1) && (gamma == 0 || q == 1));
        if (!known && !double.IsNaN(row[0] + row[WideRow - 1]))
        {
            cursor.Report(
                FldFaults.UnknownLayout(nonAnalytic
                    ? "the last three numbers are not all zero, as in a non-analytic term, but then the row must begin 'n 0 1 2 2'"
                    : "the fourth and fifth numbers are not '2 2', as in a Gaussian term, and no other known form fits"),
                row.SpanOf(nonAnalytic ? 9 : 3));
        }

        return nonAnalytic ? NonAnalytic(row, path) : (p, q) == (2, 2) ? Gaussian(row, path) : DoubleExponential(row, path);
    }

    private static GaussianTerm Gaussian(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.BindScaled(5, $"{path}.eta", -1),
        row.BindScaled(6, $"{path}.beta", -1), row.Bind(7, $"{path}.gamma"), row.Bind(8, $"{path}.epsilon"));

    private static GaoBTerm GaoB(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.Bind(5, $"{path}.eta"),
        row.Bind(6, $"{path}.beta"), row.Bind(7, $"{path}.gamma"), row.Bind(8, $"{path}.epsilon"), row.Bind(9, $"{path}.b"));

    private static NonAnalyticTerm NonAnalytic(FldRow row, string path) => new(
        row.Bind(0, $"{path}.n"), row.Bind(11, $"{path}.a"), row.Bind(5, $"{path}.b"), row.Bind(6, $"{path}.beta"),
        row.Bind(7, $"{path}.A"), row.Bind(10, $"{path}.B"), row.Bind(8, $"{path}.C"), row.Bind(9, $"{path}.D"));

    private static DoubleExponentialTerm DoubleExponential(FldRow row, string path)
    {
        // Under a first power, a centre is only a constant factor.
        double factor = Math.Exp((-row[5] * row[8]) - (row[6] * row[7]));
        DoubleExponentialTerm term = new(
            row.BindScaled(0, $"{path}.n", factor), row.Bind(1, $"{path}.t"), row.Bind(2, $"{path}.d"), row.BindScaled(5, $"{path}.gd", -1),
            row.Bind(3, $"{path}.ld"), row.BindScaled(6, $"{path}.gt", -1), row.Bind(4, $"{path}.lt"));

        // As in a normal row, an exponent of zero means that there is no such exponential.
        return term with { Gd = term.Ld == 0 ? 0 : term.Gd, Gt = term.Lt == 0 ? 0 : term.Gt };
    }
}
