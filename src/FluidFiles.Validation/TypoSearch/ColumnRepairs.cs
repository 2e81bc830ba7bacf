namespace FluidFiles.Validation.TypoSearch;

/// <summary>Proposes repairs of whole columns of a table of terms: a sign, and two columns in each other's place.</summary>
internal static class ColumnRepairs
{
    // Papers and formats differ in whether the minus signs of a Gaussian's exponent belong to these two or to the formula.
    private static readonly string[] BellWidths = ["eta", "beta"];

    public static IEnumerable<TokenRepair> Of(IReadOnlyList<CandidateToken> candidates) =>
        Tables(candidates).SelectMany(OfTable).Where(repair => repair.Changes.Count > 1);

    // A list is one table, and so are the rows of each kind in it, which have the same fields.
    private static IEnumerable<List<CandidateToken>> Tables(IReadOnlyList<CandidateToken> candidates)
    {
        IEnumerable<CandidateToken> inLists = candidates.Where(each => each.ListPath.Length > 0);
        foreach (IGrouping<string, CandidateToken> list in inLists.GroupBy(each => each.ListPath))
        {
            List<List<CandidateToken>> kinds =
            [
                .. list.GroupBy(each => each.RecordPath)
                    .GroupBy(row => string.Join(' ', row.Select(each => each.FieldName)))
                    .Select(rows => rows.SelectMany(row => row).ToList()),
            ];
            foreach (List<CandidateToken> table in kinds.Count > 1 ? kinds.Append([.. list]) : kinds)
            {
                yield return table;
            }
        }
    }

    private static IEnumerable<TokenRepair> OfTable(List<CandidateToken> table)
    {
        List<List<CandidateToken>> columns = [.. table.GroupBy(each => each.FieldName).Select(column => column.ToList())];
        foreach ((int i, List<CandidateToken> column) in columns.Index())
        {
            yield return Negated(column);
            foreach (List<CandidateToken> other in columns.Skip(i + 1).Where(each => each.Count > 1 && HaveSameRows(each, column)))
            {
                IEnumerable<TokenRepair> swaps = column.Zip(other, TokenRepair.Swap);
                yield return new TokenRepair(TypoKind.SwappedColumns, [.. swaps.SelectMany(swap => swap.Changes)]);
            }
        }

        yield return Negated(table.Where(each => BellWidths.Contains(each.FieldName)));
    }

    private static bool HaveSameRows(List<CandidateToken> left, List<CandidateToken> right) =>
        left.Select(each => each.RecordPath).SequenceEqual(right.Select(each => each.RecordPath));

    private static TokenRepair Negated(IEnumerable<CandidateToken> tokens) =>
        new(TypoKind.ColumnSign, [.. tokens.Where(each => each.Value != 0).Select(each => new TokenChange(each, each.Token.Negated))]);
}
