namespace FluidFiles.Model;

/// <summary>A paper whose correlation another program has built in, and the marks by which a citation is known to mean it.</summary>
/// <param name="Author">The first author's family name.</param>
/// <param name="Years">The years by which it is cited: that of the paper, and that of its release or its draft.</param>
/// <param name="Reference">The reference in one line.</param>
/// <param name="Doi">Its digital object identifier, where one is known here.</param>
internal sealed record Publication(string Author, ValueList<string> Years, string Reference, string? Doi = null)
{
    public static Publication WaterViscosity2008 { get; } =
        new("Huber", ["2008", "2009"], "Huber et al., J. Phys. Chem. Ref. Data 38, 101 (2009)", "10.1063/1.3088050");

    public static Publication WaterViscosity1985 { get; } =
        new("Kestin", ["1984"], "Kestin et al., J. Phys. Chem. Ref. Data 13, 175 (1984)");

    public static Publication WaterConductivity2011 { get; } =
        new("Huber", ["2011", "2012"], "Huber et al., J. Phys. Chem. Ref. Data 41, 033102 (2012)", "10.1063/1.4738955");

    public static Publication WaterMelting2011 { get; } =
        new("Wagner", ["2010", "2011"], "Wagner et al., J. Phys. Chem. Ref. Data 40, 043103 (2011)", "10.1063/1.3657937");

    public static Publication CarbonDioxideViscosity2017 { get; } =
        new("Laesecke", ["2017"], "Laesecke and Muzny, J. Phys. Chem. Ref. Data 46, 013107 (2017)");

    /// <summary>
    /// Whether a citation means this paper. Its text may cite others too, so it counts only where the title names no year.
    /// </summary>
    public bool IsCitedBy(Citation citation)
    {
        if (Doi is not null && !string.IsNullOrEmpty(citation.Doi))
        {
            return citation.Doi.Contains(Doi, StringComparison.OrdinalIgnoreCase);
        }

        string title = $"{citation.Title} {citation.BibTeXKey}";
        bool isDated = title.Split([' ', '(', ')', '-', ',', '.']).Any(word => word.Length == 4 && word.All(char.IsAsciiDigit));
        string words = isDated ? title : $"{title} {citation.Text}";
        return words.Contains(Author, StringComparison.OrdinalIgnoreCase)
            && Years.Any(year => words.Contains(year, StringComparison.Ordinal));
    }

    /// <summary>The citation, or one in its place by which a reader will know this paper.</summary>
    public Citation Cite(Citation citation) =>
        IsCitedBy(citation with { BibTeXKey = null }) ? citation : citation with { Title = Reference, Doi = Doi };
}
