namespace FluidFiles.Formats.Fld;

/// <summary>Writes the count line and the rows of a Helmholtz equation.</summary>
internal static class FldTermWriter
{
    private const string NonAnalyticLegend = "; non-analytic: n, 0, 1, 2, 2, b, beta, A, C, D, B, a";

    private static readonly string[] Legends =
    [
        "n, t, d, l",
        "n, t, d, p, q, -eta, -beta, gamma, epsilon, 0, 0, 0",
        "n, t, d, 2, 2, eta, beta, gamma, epsilon, b, 0, 0",
    ];

    /// <summary>The group of rows that holds a term: 0 normal, 1 Gaussian and its relatives, 2 Gao; null if none can.</summary>
    public static int? Group(ResidualTerm term) => term switch
    {
        PowerTerm => 0,
        GaussianTerm or DoubleExponentialTerm or NonAnalyticTerm => 1,
        GaoBTerm => 2,
        _ => null,
    };

    /// <summary>The numbers in a normal row: a fifth is needed for a factor in the exponential.</summary>
    public static int NormalWidth(ValueList<ResidualTerm> terms) => terms.Any(term => term is PowerTerm { L: not 0, G: not 1 }) ? 5 : 4;

    public static void Write(ValueList<ResidualTerm> terms, FldText text)
    {
        int width = NormalWidth(terms);
        WriteCounts(terms, width, text);
        for (int group = 0; group < Legends.Length; group++)
        {
            ResidualTerm[] own = [.. terms.Where(term => Group(term) == group)];
            string more = group == 0 && width == 5 ? ", g" : own.Any(term => term is NonAnalyticTerm) ? NonAnalyticLegend : "";
            text.Rows(Legends[group] + more, own.Select(term => Row(term, width)));
        }
    }

    public static void WriteCounts(ValueList<ResidualTerm> terms, int width, FldText text)
    {
        int[] Counted(int group) =>
            terms.Count(term => Group(term) == group) is > 0 and int count ? [count, FldTermReader.WideRow] : [0, 0];

        text.Counts(
            "Terms and numbers per term, for normal, Gaussian and Gao terms",
            [Counted(0)[0], width, .. Counted(1), .. Counted(2), .. new int[text.IsVersion9 ? 0 : 6]]);
    }

    public static double[] Row(ResidualTerm term, int normalWidth) => term switch
    {
        PowerTerm t when normalWidth == 5 => [t.N, t.T, t.D, t.L, t.L == 0 ? 0 : t.G],
        PowerTerm t => [t.N, t.T, t.D, t.L],
        GaussianTerm t => [t.N, t.T, t.D, 2, 2, -t.Eta, -t.Beta, t.Gamma, t.Epsilon, 0, 0, 0],
        DoubleExponentialTerm t => [t.N, t.T, t.D, t.Ld, t.Lt, -t.Gd, -t.Gt, 0, 0, 0, 0, 0],
        NonAnalyticTerm t => [t.N, 0, 1, 2, 2, t.ExponentB, t.Beta, t.A, t.C, t.D, t.B, t.ExponentA],
        GaoBTerm t => [t.N, t.T, t.D, 2, 2, t.Eta, t.Beta, t.Gamma, t.Epsilon, t.B, 0, 0],
        _ => [],
    };
}
