using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Writes <c>alphar</c>.</summary>
internal static class ResidualWriter
{
    public static JsonArray Write(ValueList<ResidualTerm> terms)
    {
        List<(string Type, List<ResidualTerm> Terms)> blocks =
            TermBlocks.Gather(terms.Select(WithoutConstantFactors), TypeOf, ResidualTypes.SecondBlockOf);
        return JsonOutput.Array(blocks.SelectMany(block => ResidualTypes.Named(block.Type).Write(block.Terms)));
    }

    /// <summary>Whether writing changes the order of the terms, because a type that may appear once has terms that lie apart.</summary>
    public static bool MovesTerms(ValueList<ResidualTerm> terms) => ResidualTypes.All
        .Where(type => type.SecondBlock != SecondBlock.Added)
        .Any(type => terms.SkipWhile(term => !type.Holds(term)).SkipWhile(type.Holds).Any(type.Holds));

    // CoolProp skips an exponential whose exponent is zero, where the formula has the constant exp(−g).
    private static ResidualTerm WithoutConstantFactors(ResidualTerm term)
    {
        if (term is not DoubleExponentialTerm both)
        {
            return term;
        }

        if (both is { Ld: 0, Gd: not 0 })
        {
            both = both with { N = both.N * Math.Exp(-both.Gd), Gd = 0 };
        }

        return both.Lt == 0 ? new PowerTerm(both.N * Math.Exp(-both.Gt), both.T, both.D, both.Ld, both.Gd) : both;
    }

    private static string TypeOf(ResidualTerm term) =>
        ResidualTypes.Find(term)?.Name ?? throw new ArgumentException($"CoolProp has no term of the kind '{term.Kind}'.", nameof(term));
}
