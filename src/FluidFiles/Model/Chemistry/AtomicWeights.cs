namespace FluidFiles.Model;

/// <summary>The standard atomic weights of the elements that occur in fluids, and of the isotopes that formulas name.</summary>
internal static class AtomicWeights
{
    private static readonly Dictionary<string, double> GramsPerMole = new(StringComparer.Ordinal)
    {
        ["H"] = 1.00794,
        ["D"] = 2.014102,
        ["T"] = 3.016049,
        ["He"] = 4.002602,
        ["Li"] = 6.941,
        ["B"] = 10.811,
        ["C"] = 12.0107,
        ["N"] = 14.0067,
        ["O"] = 15.9994,
        ["F"] = 18.9984032,
        ["Ne"] = 20.1797,
        ["Na"] = 22.98977,
        ["Si"] = 28.0855,
        ["P"] = 30.973762,
        ["S"] = 32.065,
        ["Cl"] = 35.453,
        ["Ar"] = 39.948,
        ["K"] = 39.0983,
        ["Ti"] = 47.867,
        ["Ge"] = 72.63,
        ["As"] = 74.9216,
        ["Se"] = 78.96,
        ["Br"] = 79.904,
        ["Kr"] = 83.798,
        ["I"] = 126.90447,
        ["Xe"] = 131.293,
        ["W"] = 183.84,
        ["Hg"] = 200.59,
        ["U"] = 238.02891,
    };

    /// <summary>The weight in g/mol; null for a symbol that is not listed.</summary>
    public static double? Of(string symbol) => GramsPerMole.TryGetValue(symbol, out double weight) ? weight : null;
}
