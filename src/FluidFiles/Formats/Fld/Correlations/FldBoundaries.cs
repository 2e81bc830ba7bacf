using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes the blocks that need no equation of state: ST1, DE2, DE3, ML1, SB2 and SB3.</summary>
internal static class FldBoundaries
{
    // Each line's form, and the function of x in each of its groups of rows, as far as a sample shows it.
    private static readonly ValueList<(string Code, BoundaryForm Form, ValueList<BoundaryBasis?> Groups, string Formula)> Lines =
    [
        ("ML1", BoundaryForm.Sum, [BoundaryBasis.Power, BoundaryBasis.Excess, BoundaryBasis.Logarithm],
            "Sum(n*x^t) + Sum(n*(x-1)^t) + Sum(n*ln(x)^t)"),
        ("SB2", BoundaryForm.Exponential, [BoundaryBasis.Power, null, null], "exp(Sum(n*x^t))"),
        ("SB3", BoundaryForm.Wagner, [null, BoundaryBasis.Deficit, null], "exp(Sum(n*(1-x)^t)/x)"),
    ];

    public static string CodeOf(BoundarySegment segment) => Lines.First(line => line.Form == segment.Form).Code;

    public static SurfaceTension ReadSurfaceTension(BlockReader block)
    {
        FldCounts counts = block.Counts(1, "number of terms");
        return new SurfaceTension
        {
            Property = CorrelatedProperty.SurfaceTension,
            CriticalTemperature = block.Cursor.Number("criticalTemperature", "critical temperature"),
            Terms = BlockReader.Records(block.Cursor.LastRows(counts, (counts[0], 2))[0], "terms", BlockReader.Monomial),
        };
    }

    public static void Write(SurfaceTension model, FldText text)
    {
        text.Counts("Number of terms", model.Terms.Count);
        text.Value(model.CriticalTemperature, "Critical temperature of the fit [K]");
        text.Monomials("n [N/m], t in Sum(n*(1-T/Tc)^t)", model.Terms);
    }

    public static DielectricPolarization ReadDielectric(BlockReader block)
    {
        FldRow reducing = block.Row(3, "reducing values");
        FldCounts counts = block.Counts(3, "numbers of terms");
        block.GiveUpIf(counts[0] > 0, "it has terms for polar molecules, whose form is not known");
        List<FldRow>[] rows = block.Cursor.LastRows(counts, (counts[1], 4), (counts[2], 4));
        block.GiveUpIf(reducing[2] != 1 || rows.SelectMany(group => group).Any(row => row[3] != 0),
            "it depends on the pressure in a way that is not known");
        return new DielectricPolarization
        {
            Property = CorrelatedProperty.DielectricConstant,
            ReducingTemperature = reducing.Bind(0, "reducingTemperature"),
            ReducingDensity = reducing.Bind(1, "reducingDensity", Quantity.Density),
            Terms = BlockReader.Records(rows[0], "terms", BlockReader.Term),
            InverseTerms = BlockReader.Records(rows[1], "inverseTerms", BlockReader.Term),
        };
    }

    public static void Write(DielectricPolarization model, FldText text)
    {
        text.Reducing("Tr [K], Dr [mol/L], spare", model.ReducingTemperature, model.ReducingDensity, 1);
        text.Counts("Number of terms: polar, in T/Tr - 1, in Tr/T - 1, spare, spare, spare", 0,
            model.Terms.Count, model.InverseTerms.Count, 0, 0, 0);
        text.Terms("n, t, d in n*(T/Tr-1)^t*del^d; spare", model.Terms);
        text.Terms("n, t, d in n*(Tr/T-1)^t*del^d; spare", model.InverseTerms);
    }

    public static WaterPermittivity ReadWaterPermittivity(BlockReader block, CriticalConstants critical)
    {
        block.GiveUpIf(
            !FldBuiltIns.HasMolarMass(critical, Water.MolarMass), "the constants that its block leaves out are known for water alone");
        FldRow reducing = block.Row(3, "reducing values");
        FldCounts counts = block.Counts(2, "numbers of terms");
        List<FldRow>[] rows = block.Cursor.LastRows(counts, (counts[0], 4), (counts[1], 4));
        block.GiveUpIf(reducing[2] != 1 || rows[0].Any(row => row[3] != 0), "it depends on the pressure in a way that is not known");
        return new WaterPermittivity
        {
            Property = CorrelatedProperty.DielectricConstant,
            ReducingTemperature = reducing.Bind(0, "reducingTemperature"),
            ReducingDensity = reducing.Bind(1, "reducingDensity", Quantity.Density),
            Terms = BlockReader.Records(rows[0], "terms", BlockReader.Term),
            DivergentTerms =
                BlockReader.Records(
                    rows[1], "divergentTerms", (row, path) => BlockReader.Term(row, path) with { E = row.Bind(3, $"{path}.e") }),
        };
    }

    public static void Write(WaterPermittivity model, FldText text)
    {
        text.Reducing("Tr [K], Dr [mol/L], spare", model.ReducingTemperature, model.ReducingDensity, 1);
        text.Counts("Number of terms in each sum", model.Terms.Count, model.DivergentTerms.Count, 0, 0, 0, 0);
        text.Terms("n, t, d in n*(Tr/T)^t*del^d; spare", model.Terms);
        text.Rows("n, t, d, e in n*del^d/(T/t-1)^e", model.DivergentTerms.Select(term => new[] { term.N, term.T, term.D, term.E }));
    }

    public static SolidBoundary ReadLine(BlockReader block, string code)
    {
        const string Path = "segments[0]";
        (_, BoundaryForm form, ValueList<BoundaryBasis?> groups, _) = Lines.First(line => line.Code == code);
        FldRow reducing = block.Row(2, "reducing temperature and pressure");
        FldCounts counts = block.Counts(groups.Count, "numbers of terms");
        block.GiveUpIf(groups.Where((basis, i) => basis is null && counts[i] > 0).Any(), "it counts kinds of terms that are not known");
        List<BoundaryTerm> terms = [];
        List<FldRow>[] table = block.Cursor.LastRows(counts, [.. groups.Select((_, i) => (counts[i], 2))]);
        foreach ((BoundaryBasis? basis, List<FldRow> rows) in groups.Zip(table))
        {
            terms.AddRange(BlockReader.Records(rows, $"{Path}.terms", BlockReader.Monomial, terms.Count)
                .Select(term => new BoundaryTerm(basis ?? default, term.N, term.T)));
        }

        reducing.Locate(Path);
        BoundarySegment segment = new()
        {
            Form = form,
            ReducingTemperature = reducing.Bind(0, $"{Path}.reducingTemperature"),
            ReducingPressure = reducing.Bind(1, $"{Path}.reducingPressure", Quantity.Pressure),
            Terms = [.. terms],
        };
        return new()
        {
            Property = form == BoundaryForm.Sum ? CorrelatedProperty.MeltingPressure : CorrelatedProperty.SublimationPressure,
            Segments = [segment],
        };
    }

    public static void Write(BoundarySegment segment, FldText text)
    {
        (_, _, ValueList<BoundaryBasis?> groups, string formula) = Lines.First(line => line.Form == segment.Form);
        text.Values("Reducing parameters: Tr [K], pr [kPa]", (segment.ReducingTemperature, Quantity.Temperature),
            (segment.ReducingPressure, Quantity.Pressure));
        text.Counts("Number of terms in each sum", [.. groups.Select(basis => segment.Terms.Count(term => term.Basis == basis)), 0, 0, 0]);
        text.Monomials($"n, t in p/pr = {formula}, x = T/Tr", segment.Terms.Select(term => new Monomial(term.N, term.T)));
    }
}
