using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>
/// The one table of the residual terms that a CoolProp file can hold. Reading, writing and the conversion all follow it, and a term that
/// is not listed cannot be converted.
/// </summary>
internal static class ResidualTypes
{
    private const string Power = "ResidualHelmholtzPower";
    private const string Exponential = "ResidualHelmholtzExponential";
    private const string Lemmon2005 = "ResidualHelmholtzLemmon2005";
    private const string DoubleExponential = "ResidualHelmholtzDoubleExponential";
    private const string Associating = "ResidualHelmholtzAssociating";

    /// <summary>A term is written as the first type that holds it.</summary>
    public static IReadOnlyList<ResidualType> All { get; } =
    [
        new()
        {
            Name = Power,
            Read = (reader, block) => reader.ReadExponentials(block, ld: "l"),
            Holds = term => term is PowerTerm,
            Write = WritePowers,
            WhyUnsupported = WhyExponentIgnored,
        },
        new()
        {
            Name = Exponential,
            Read = (reader, block) => reader.ReadExponentials(block, ld: "l", gd: "g"),
            Holds = term => term is PowerTerm,
            Write = WriteExponentials,
        },
        new()
        {
            Name = Lemmon2005,
            UnknownToOthers = "Clapeyron.jl",
            Read = (reader, block) => reader.ReadExponentials(block, ld: "l", lt: "m"),
            Holds = term => term is DoubleExponentialTerm { Gd: 1, Gt: 1 },
            Write = terms => Block<DoubleExponentialTerm>(Lemmon2005, terms, ["n", "t", "d", "l", "m"], x => [x.N, x.T, x.D, x.Ld, x.Lt]),
            WhyUnsupported = WhyExponentIgnored,
        },
        new()
        {
            Name = DoubleExponential,
            UnknownToCoolProp = "CoolProp 6.4 to 6.8",
            Read = (reader, block) => reader.ReadExponentials(block, ld: "ld", gd: "gd", lt: "lt", gt: "gt"),
            Holds = term => term is DoubleExponentialTerm,
            Write = terms => Block<DoubleExponentialTerm>(
                DoubleExponential, terms, ["n", "t", "d", "gd", "ld", "gt", "lt"], x => [x.N, x.T, x.D, x.Gd, x.Ld, x.Gt, x.Lt]),
            WhyUnsupported = WhyExponentIgnored,
        },
        ResidualType.OfColumns(
            "ResidualHelmholtzGaussian",
            ["n", "t", "d", "eta", "beta", "gamma", "epsilon"],
            x => new GaussianTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6]),
            x => [x.N, x.T, x.D, x.Eta, x.Beta, x.Gamma, x.Epsilon]),
        ResidualType.OfColumns(
            "ResidualHelmholtzGaoB",
            ["n", "t", "d", "eta", "beta", "gamma", "epsilon", "b"],
            x => new GaoBTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]),
            x => [x.N, x.T, x.D, x.Eta, x.Beta, x.Gamma, x.Epsilon, x.B]) with { SecondBlock = SecondBlock.ReplacesFirst },
        ResidualType.OfColumns(
            "ResidualHelmholtzNonAnalytic",
            ["n", "a", "b", "beta", "A", "B", "C", "D"],
            x => new NonAnalyticTerm(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]),
            x => [x.N, x.ExponentA, x.ExponentB, x.Beta, x.A, x.B, x.C, x.D]) with { SecondBlock = SecondBlock.Refused },
        new()
        {
            Name = Associating,
            UnknownToOthers = "teqp",
            Read = (reader, block) => reader.ReadSingle(block, ReadAssociating),
            Holds = term => term is AssociatingTerm,
            Write = terms => [.. terms.Cast<AssociatingTerm>().Select(WriteAssociating)],
            SecondBlock = SecondBlock.Refused,
            WhyUnsupported = terms => terms.Count > 1 ? "CoolProp accepts only one association term" : null,
        },
    ];

    public static IReadOnlyList<string> Names { get; } = [.. All.Select(type => type.Name)];

    public static ResidualType Named(string name) => All.First(type => type.Name == name);

    public static SecondBlock SecondBlockOf(string name) => Named(name).SecondBlock;

    /// <summary>The type as which a term is written; null if the format has none.</summary>
    public static ResidualType? Find(ResidualTerm term) => All.FirstOrDefault(type => type.Holds(term));

    private static JsonObject[] Block<T>(string type, IReadOnlyList<ResidualTerm> terms, string[] keys, Func<T, double[]> toRow) =>
        [TermBlocks.Write(type, keys, terms.Cast<T>().Select(toRow))];

    // Neighbouring power terms stay in one block, which needs the column g if any of them does.
    private static JsonObject[] WritePowers(IReadOnlyList<ResidualTerm> terms)
    {
        if (terms.Any(term => term is PowerTerm { L: not 0, G: not 1 }))
        {
            return WriteExponentials(terms);
        }

        // teqp takes a block's terms without an exponential to be its first ones, so such a term after the others starts a new block.
        List<List<PowerTerm>> blocks = [];
        foreach (PowerTerm term in terms.Cast<PowerTerm>())
        {
            if (blocks.Count == 0 || (term.L == 0 && blocks[^1][^1].L != 0))
            {
                blocks.Add([]);
            }

            blocks[^1].Add(term);
        }

        return [.. blocks.SelectMany(block => Block<PowerTerm>(Power, block, ["n", "t", "d", "l"], x => [x.N, x.T, x.D, x.L]))];
    }

    private static JsonObject[] WriteExponentials(IReadOnlyList<ResidualTerm> terms) =>
        Block<PowerTerm>(Exponential, terms, ["n", "t", "d", "l", "g"], x => [x.N, x.T, x.D, x.L, x.L == 0 ? 0 : x.G]);

    private static string? WhyExponentIgnored(IReadOnlyList<ResidualTerm> terms) =>
        terms.Any(term => term is PowerTerm { L: < 0 } or DoubleExponentialTerm { Ld: < 0 })
            ? "CoolProp ignores an exponential with a negative power of density"
            : null;

    private static AssociatingTerm ReadAssociating(JsonObjectReader block) => new(
        block.Number("a", "a"),
        block.Number("m", "m"),
        block.Number("epsilonbar", "epsilon"),
        block.Number("kappabar", "kappa"),
        block.Number("vbarn", "volume"));

    private static JsonObject WriteAssociating(AssociatingTerm term) => new()
    {
        ["type"] = Associating,
        ["a"] = term.A,
        ["m"] = term.M,
        ["epsilonbar"] = term.Epsilon,
        ["kappabar"] = term.Kappa,
        ["vbarn"] = term.Volume,
    };
}
