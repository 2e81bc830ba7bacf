using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Correlations;

/// <summary>Finds the numbers from which a correlation's values are computed, and their tokens.</summary>
internal static class CorrelationTokens
{
    public static string PathOf(int index) => $"correlations[{index}]";

    /// <summary>The numeric fields under their full paths, without those of the ranges.</summary>
    public static IEnumerable<Field> Fields(Correlation model, int index) =>
        CandidateTokens.NumericFields(model, PathOf(index)).Where(field => !field.Path.Contains(".range.", StringComparison.Ordinal));

    public static List<CandidateToken> Of(ValidationContext context, int index) =>
        CandidateTokens.OfFields(context, Fields(context.Fluid.Correlations[index], index));
}
