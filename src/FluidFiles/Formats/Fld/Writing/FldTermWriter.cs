namespace FluidFiles.Formats.Fld;

/// <summary>Writes the count line and the rows of a Helmholtz equation.</summary>
internal static class FldTermWriter
{
    // The groups that the count line has room for, as in NIST's files.
    private const int GroupsInVersion9 = 3;
    private const int GroupsInVersion10 = 6;

    /// <summary>The numbers in a normal row: a fifth is needed for a factor in the exponential.</summary>
    public static int NormalWidth(ValueList<ResidualTerm> terms) =>
        terms.Any(term => term is PowerTerm { L: not 0, G: not 1 }) ? FldTermKinds.NormalRowWithFactor : FldTermKinds.NormalRow;

    public static void Write(ValueList<ResidualTerm> terms, FldText text)
    {
        int normalWidth = NormalWidth(terms);
        WriteCounts(terms, normalWidth, text);
        foreach (FldTermGroup group in FldTermKinds.Groups)
        {
            ResidualTerm[] members = [.. terms.Where(term => FldTermKinds.Of(term).Group == group)];
            bool hasFactor = group == FldTermKinds.Normal && normalWidth == FldTermKinds.NormalRowWithFactor;
            IEnumerable<string> extraLegends = members.Select(term => FldTermKinds.Of(term).ExtraLegend).Distinct();
            string legend = group.Legend + (hasFactor ? ", g" : "") + string.Concat(extraLegends);
            text.Rows(legend, members.Select(term => Row(term, normalWidth)));
        }
    }

    public static void WriteCounts(ValueList<ResidualTerm> terms, int normalWidth, FldText text)
    {
        int[] counts = new int[2 * (text.IsVersion9 ? GroupsInVersion9 : GroupsInVersion10)];
        counts[1] = normalWidth;
        foreach ((int i, FldTermGroup group) in FldTermKinds.Groups.Index())
        {
            int rows = terms.Count(term => FldTermKinds.Of(term).Group == group);
            if (rows > 0)
            {
                counts[2 * i] = rows;
                counts[(2 * i) + 1] = group == FldTermKinds.Normal ? normalWidth : FldTermKinds.WideRow;
            }
        }

        text.Counts($"Terms and numbers per term, for {FldTermKinds.GroupNames} terms", counts);
    }

    public static double[] Row(ResidualTerm term, int normalWidth)
    {
        FldTermKind kind = FldTermKinds.Of(term);
        double[] row = kind.Write(term);
        return kind.Group == FldTermKinds.Normal ? row[..normalWidth] : row;
    }
}
