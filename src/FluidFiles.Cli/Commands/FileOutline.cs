using FluidFiles.Cli.Output;
using FluidFiles.Documents;

namespace FluidFiles.Cli.Commands;

/// <summary>What <c>info</c> tells of a file. Every number is one that the file states; nothing is computed.</summary>
internal static class FileOutline
{
    private const int DetailLine = 1;
    private const int RangeLine = 2;
    private const int CitationLine = 3;

    public static Entry[] Of(FluidDocument document) =>
    [
        new("file", document.Name),
        new("format", FormatTable.Of(document.Format).Name),
        new("encoding", document.EncodingName),
        Entry.List("fluids", document.Fluids.Select((_, i) => OfFluid(document, i))),
    ];

    private static Entry[] OfFluid(FluidDocument document, int index)
    {
        Fluid fluid = document.Fluids[index];
        Dictionary<string, string> texts = fluid.ListValues().ToDictionary(value => value.Path, value => value.Text);
        return
        [
            new("name", fluid.Identity.Name),
            new("fullName", fluid.Identity.FullName),
            new("cas", fluid.Identity.CasNumber),
            new("formula", fluid.Identity.Formula),
            new("aliases", Joined(fluid.Identity.Aliases)),
            .. Constants(fluid, fluid.Equations.Count > 0 ? fluid.Equations[0] : null),
            new("referenceState", fluid.ReferenceState?.Code),
            new("keptAsText", Joined(TextsOfList(texts, "kept", "name"))),
            Entry.List(
                "equations", fluid.Equations.Select((_, at) => OfEquation(fluid, texts, document.EquationIndexAt(at, index), at))),
            Entry.List("correlations", fluid.Correlations.Select((_, i) => OfCorrelation(fluid, texts, i))),
        ];
    }

    private static Entry[] Constants(Fluid fluid, EquationOfState? recommended)
    {
        double? Stated(Func<StatedValues, double?> value) =>
            value(fluid.Stated) ?? (recommended is null ? null : value(recommended.Stated));
        return
        [
            new("molarMass", fluid.Stated.MolarMass ?? recommended?.MolarMass, "kg/mol"),
            new("criticalTemperature", Stated(values => values.Critical?.Temperature), "K"),
            new("criticalPressure", Stated(values => values.Critical?.Pressure), "Pa"),
            new("criticalDensity", Stated(values => values.Critical?.Density), "mol/m3"),
            new("tripleTemperature", Stated(values => values.TripleLiquid?.Temperature), "K"),
            new("normalBoilingTemperature", Stated(values => values.NormalBoilingTemperature), "K"),
            new("acentricFactor", Stated(values => values.AcentricFactor), "1"),
        ];
    }

    private static Entry[] OfEquation(Fluid fluid, Dictionary<string, string> texts, int index, int position)
    {
        EquationOfState equation = fluid.Equations[index];
        IEnumerable<string> termKinds = TextsOfList(texts, $"equations[{index}].terms", "kind");
        string[] terms = [.. termKinds.CountBy(kind => kind).Select(kind => $"{kind.Value} {kind.Key}")];
        return
        [
            new("eos", position),
            new("kind", texts[$"equations[{index}].kind"] + (equation.IsPseudoPure ? ", pseudo-pure" : "")),
            new("code", equation.Code),
            new("role", Role(index == 0)),
            new("terms", terms.Length > 0 ? $"{Joined(terms)} terms" : null) { Line = DetailLine },
            new("idealGasTerms", equation.IdealGas?.Terms.Count ?? 0) { Line = DetailLine },
            new("gasConstant", equation.GasConstant, "J/(mol K)") { Line = DetailLine },
            .. RangeAndCitation(equation.Range, equation.Citation),
        ];
    }

    private static Entry[] OfCorrelation(Fluid fluid, Dictionary<string, string> texts, int index)
    {
        Correlation correlation = fluid.Correlations[index];
        string kind = texts[$"correlations[{index}].kind"];
        bool isFirstOfProperty = fluid.Correlations.Take(index).All(earlier => earlier.Property != correlation.Property);
        return
        [
            new("property", OutlineWriter.Words(correlation.Property.ToString())),
            new("kind", kind == "unknown" ? "kept as text" : kind),
            new("code", correlation.Code),
            new("role", Role(isFirstOfProperty)),
            .. RangeAndCitation(correlation.Range, correlation.Citation),
        ];
    }

    // One field of each item of a list, given the texts of a fluid's values by their paths.
    private static IEnumerable<string> TextsOfList(Dictionary<string, string> texts, string list, string field)
    {
        for (int i = 0; texts.TryGetValue($"{list}[{i}].{field}", out string? text); i++)
        {
            yield return text;
        }
    }

    private static Entry[] RangeAndCitation(ValidityRange range, Citation citation) =>
    [
        new("minTemperature", range.MinTemperature, "K") { Line = RangeLine },
        new("maxTemperature", range.MaxTemperature, "K") { Line = RangeLine },
        new("maxPressure", range.MaxPressure, "Pa") { Line = RangeLine },
        new("maxDensity", range.MaxDensity, "mol/m3") { Line = RangeLine },
        new("citation", citation.Title ?? citation.BibTeXKey ?? citation.Text?.Trim().Split('\n')[0]) { Line = CitationLine },
        new("doi", citation.Doi) { Line = CitationLine },
    ];

    private static string Role(bool isRecommended) => isRecommended ? "recommended" : "alternative";

    private static string? Joined(IEnumerable<string> words) => string.Join(", ", words) is { Length: > 0 } text ? text : null;
}
