using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Writes <c>alphar</c>.</summary>
internal static class ResidualWriter
{
    public static JsonArray Write(ValueList<ResidualTerm> terms) =>
        JsonOutput.Array(TermBlocks.Gather(terms.Select(WithoutConstantFactors), TypeOf).SelectMany(run => Blocks(run.Type, run.Terms)));

    // CoolProp skips an exponential whose exponent is zero, where the formula has the constant exp(−g).
    private static ResidualTerm WithoutConstantFactors(ResidualTerm term) => term switch
    {
        DoubleExponentialTerm { Ld: 0, Gd: not 0 } x => WithoutConstantFactors(x with { N = x.N * Math.Exp(-x.Gd), Gd = 0 }),
        DoubleExponentialTerm { Lt: 0 } x => new PowerTerm(x.N * Math.Exp(-x.Gt), x.T, x.D, x.Ld, x.Gd),
        _ => term,
    };

    private static string TypeOf(ResidualTerm term) => term switch
    {
        PowerTerm => TermTypes.Power,
        DoubleExponentialTerm { Gd: 1, Gt: 1 } => TermTypes.Lemmon2005,
        DoubleExponentialTerm => TermTypes.DoubleExponential,
        GaussianTerm => TermTypes.Gaussian,
        GaoBTerm => TermTypes.GaoB,
        NonAnalyticTerm => TermTypes.NonAnalytic,
        AssociatingTerm => TermTypes.Associating,
        _ => throw new ArgumentException($"CoolProp has no term like {term}.", nameof(term)),
    };

    private static IEnumerable<JsonObject> Blocks(string type, List<ResidualTerm> terms) => type switch
    {
        TermTypes.Associating => terms.Cast<AssociatingTerm>().Select(x => new JsonObject
        {
            ["type"] = type,
            ["a"] = x.A,
            ["m"] = x.M,
            ["epsilonbar"] = x.Epsilon,
            ["kappabar"] = x.Kappa,
            ["vbarn"] = x.Volume,
        }),
        TermTypes.Power when terms.Exists(term => term is PowerTerm { L: not 0, G: not 1 }) => [Block(TermTypes.Exponential, terms)],
        _ => [Block(type, terms)],
    };

    private static JsonObject Block(string type, List<ResidualTerm> terms)
    {
        return type switch
        {
            TermTypes.Power => Rows<PowerTerm>(["n", "t", "d", "l"], x => [x.N, x.T, x.D, x.L]),
            TermTypes.Exponential => Rows<PowerTerm>(["n", "t", "d", "l", "g"], x => [x.N, x.T, x.D, x.L, x.L == 0 ? 0 : x.G]),
            TermTypes.Lemmon2005 => Rows<DoubleExponentialTerm>(["n", "t", "d", "l", "m"], x => [x.N, x.T, x.D, x.Ld, x.Lt]),
            TermTypes.DoubleExponential =>
                Rows<DoubleExponentialTerm>(["n", "t", "d", "gd", "ld", "gt", "lt"], x => [x.N, x.T, x.D, x.Gd, x.Ld, x.Gt, x.Lt]),
            TermTypes.Gaussian => Rows<GaussianTerm>(ResidualColumns.Gaussian, x => [x.N, x.T, x.D, x.Eta, x.Beta, x.Gamma, x.Epsilon]),
            TermTypes.GaoB => Rows<GaoBTerm>(ResidualColumns.GaoB, x => [x.N, x.T, x.D, x.Eta, x.Beta, x.Gamma, x.Epsilon, x.B]),
            _ => Rows<NonAnalyticTerm>(ResidualColumns.NonAnalytic, x => [x.N, x.ExponentA, x.ExponentB, x.Beta, x.A, x.B, x.C, x.D]),
        };

        JsonObject Rows<T>(string[] keys, Func<T, double[]> row) => TermBlocks.Write(type, keys, terms.Cast<T>().Select(row));
    }
}
