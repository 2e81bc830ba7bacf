using FluidFiles.Cli.Output;
using FluidFiles.Documents;
using FluidFiles.Model;

namespace FluidFiles.Cli.MixtureFiles;

/// <summary>What <c>info</c> tells of mixture files. Every number is one that they state.</summary>
internal static class MixtureOutline
{
    private const int DetailLine = 1;
    private const int CitationLine = 2;

    private static readonly Dictionary<Quantity, string> Units = new() { [Quantity.Temperature] = "K", [Quantity.Volume] = "m3/mol" };

    public static Entry[] Of(MixtureDocument document)
    {
        MixtureData data = document.Data;
        string[] counts =
            [Counted(data.Pairs.Count, "pair"), Counted(data.Functions.Count, "departure function"), Counted(data.Blends.Count, "blend")];
        return
        [
            new("file", document.Name),
            new("format", FormatTable.Of(document.Files[0].Format.Family).Name),
            new("encoding", string.Join(", ", document.Files.Select(file => file.Text.Encoding.Name).Distinct())),
            new("holds", string.Join(", ", counts)),
            new("gasConstant", data.Pairs.Count > 0 ? data.GasConstant.ToString().ToLowerInvariant() : null),
            Entry.List("pairs", data.Pairs.Select(OfPair)),
            Entry.List("functions", data.Functions.Select(function => OfFunction(function, data))),
            Entry.List("blends", data.Blends.Select(OfBlend)),
        ];
    }

    private static Entry[] OfPair(BinaryPair pair)
    {
        MixingRule? rule = pair.Rules.Count > 0 ? pair.Rules[0] : null;
        IEnumerable<Field> numbers = rule is null ? [] : FieldWalker.Flatten(rule).Where(field => field.Value is double);
        return
        [
            new("fluids", pair.Label),
            new("kind", rule is UnknownRule ? "kept as text" : rule?.Kind),
            new("function", rule?.Function),
            new("supersededRules", pair.Rules.Count > 1 ? pair.Rules.Count - 1 : (double?)null),
            .. numbers.Select(OfParameter),
            new("citation", FirstLine(pair.Citation.BibTeXKey ?? pair.Citation.Text ?? pair.Citation.Title)) { Line = CitationLine },
        ];
    }

    private static Entry[] OfFunction(DepartureFunction function, MixtureData data) =>
    [
        new("name", function.Name),
        new("terms", function.WhyUnknown is null ? function.Terms.Count + function.KunzWagnerTerms.Count : (double?)null),
        new("pairs", data.Pairs.Count(pair => pair.Rules.Take(1).Any(rule => ReferenceEquals(data.FindFunction(rule.Function), function)))),
        new("keptAsText", function.WhyUnknown),
        new("position", function.IsAfterEnd ? "after @END" : null),
        new("citation", FirstLine(function.Citation.Title ?? function.Citation.BibTeXKey)),
    ];

    private static Entry[] OfBlend(Blend blend) =>
    [
        new("name", blend.Name),
        new("components", string.Join('+', blend.Components.Select(component => component.Label))),
        new("basis", blend.Basis.ToString().ToLowerInvariant()) { Line = DetailLine },
        new("fractions", string.Join(',', blend.Fractions.Select(fraction => Decimals.Format(fraction)))) { Line = DetailLine },
        new("molarMass", blend.MolarMass, "kg/mol") { Line = CitationLine },
        new("criticalTemperature", blend.Critical?.Temperature, "K") { Line = CitationLine },
        new("criticalPressure", blend.Critical?.Pressure, "Pa") { Line = CitationLine },
        new("criticalDensity", blend.Critical?.Density, "mol/m3") { Line = CitationLine },
        new("citation", FirstLine(blend.Citation.Title)) { Line = CitationLine },
    ];

    private static Entry OfParameter(Field field) =>
        new(field.Path, (double)field.Value, Units.GetValueOrDefault(field.Quantity)) { Line = DetailLine, IsSymbol = true };

    private static string? FirstLine(string? text) => text?.Trim().Split('\n')[0];

    private static string Counted(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";
}
