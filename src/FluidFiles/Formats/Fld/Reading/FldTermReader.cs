namespace FluidFiles.Formats.Fld;

/// <summary>Reads the count line and the rows of a Helmholtz equation. The line has two numbers for each group: rows, and width.</summary>
internal static class FldTermReader
{
    public static ValueList<ResidualTerm> Read(FldCursor cursor)
    {
        ValueList<FldTermGroup> groups = FldTermKinds.Groups;
        FldCounts counts = cursor.Counts(2 * groups.Count, "numbers of terms");
        counts.Row.Locate("terms");
        CheckLayout(cursor, counts);
        (int Count, int Width)[] sizes =
            [.. groups.Select((group, i) => (counts[2 * i], group == FldTermKinds.Normal ? counts[1] : FldTermKinds.WideRow))];
        List<FldRow>[] rows = cursor.LastRows(counts, sizes);
        List<ResidualTerm> terms = [];
        foreach ((int i, FldTermGroup group) in groups.Index())
        {
            foreach (FldRow row in rows[i])
            {
                if (FldTermKinds.All.FirstOrDefault(each => each.Group == group && each.Matches(row)) is not { } kind)
                {
                    ReportUnknownRow(cursor, row, group);
                    continue;
                }

                string path = $"terms[{terms.Count}]";
                row.Locate(path);
                terms.Add(kind.Read(row, path, sizes[i].Width));
            }
        }

        return [.. terms];
    }

    private static void CheckLayout(FldCursor cursor, FldCounts counts)
    {
        if (counts[0] > 0 && counts[1] is not (FldTermKinds.NormalRow or FldTermKinds.NormalRowWithFactor))
        {
            cursor.Abandon(FldFaults.UnknownLayout($"normal terms have 4 or 5 numbers each, not {counts[1]}"), counts.Row.SpanOf(1));
        }

        foreach ((int i, FldTermGroup group) in FldTermKinds.Groups.Index().Skip(1))
        {
            int width = (2 * i) + 1;
            if (counts[2 * i] > 0 && counts[width] != FldTermKinds.WideRow)
            {
                string fault = $"{group.Name} terms have {FldTermKinds.WideRow} numbers each, not {counts[width]}";
                cursor.Abandon(FldFaults.UnknownLayout(fault), counts.Row.SpanOf(width));
            }
        }

        for (int column = 2 * FldTermKinds.Groups.Count; column < counts.Values.Count; column += 2)
        {
            if (counts[column] > 0)
            {
                cursor.Abandon(FldFaults.UnknownLayout($"only {FldTermKinds.GroupNames} terms can be counted"), counts.Row.SpanOf(column));
            }
        }
    }

    private static void ReportUnknownRow(FldCursor cursor, FldRow row, FldTermGroup group)
    {
        // A row whose numbers could not be read has been reported already.
        if (double.IsNaN(row[0]) || double.IsNaN(row[FldTermKinds.WideRow - 1]))
        {
            return;
        }

        if (group == FldTermKinds.Gao)
        {
            cursor.Report(FldFaults.UnknownLayout($"a row of the third group must be '{group.Legend}'"), row.Line.Data);
        }
        else if (FldTermKinds.UsesLastColumns(row))
        {
            string fault = "the last three numbers are not all zero, as in a non-analytic term, but then the row must begin 'n 0 1 2 2'";
            cursor.Report(FldFaults.UnknownLayout(fault), row.SpanOf(9));
        }
        else
        {
            string fault = "the fourth and fifth numbers are not '2 2', as in a Gaussian term, and no other known form fits";
            cursor.Report(FldFaults.UnknownLayout(fault), row.SpanOf(3));
        }
    }
}
