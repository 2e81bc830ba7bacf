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

    public static Publication HeavyWater1984 { get; } =
        new("IAPWS", ["1994", "2007"], "IAPWS release on the viscosity and thermal conductivity of heavy water (2007)");

    public static Publication HeliumViscosity1998 { get; } = new("Arp", ["1998"], "Arp et al., NIST Technical Note 1334, revised (1998)");

    public static Publication HeliumConductivity1981 { get; } =
        new("Hands", ["1981"], "Hands and Arp, Cryogenics 21, 697 (1981)", "10.1016/0011-2275(81)90211-3");

    public static Publication HydrogenViscosity2013 { get; } =
        new("Muzny", ["2013"], "Muzny, Huber and Kazakov, J. Chem. Eng. Data (2013)", "10.1021/je301273j");

    // REFPROP's files cite the tables that NIST published beside the paper, so no DOI is asked for.
    public static Publication MethaneConductivity1989 { get; } =
        new("Friend", ["1989"], "Friend et al., J. Phys. Chem. Ref. Data 18 (1989)");

    public static Publication MethanolViscosity2006 { get; } =
        new("Xiang", ["2006"], "Xiang et al., J. Phys. Chem. Ref. Data 35, 1597 (2006)", "10.1063/1.2360605");

    public static Publication Refrigerant23 { get; } = new("Shan", ["2000"], "Shan et al., ASHRAE Trans. 106, 757 (2000)");

    public static Publication AmmoniaConductivity1984 { get; } =
        new("Tufeu", ["1984"], "Tufeu et al., Ber. Bunsenges. Phys. Chem. 88, 422 (1984)", "10.1002/bbpc.19840880421");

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
