using FluidFiles.Model;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Correlations;

/// <summary>Finds the numbers from which a correlation's values are computed, and their tokens.</summary>
internal static class CorrelationTokens
{
    public static string PathOf(int index) => $"correlations[{index}]";

    /// <summary>The position of the recommended model of a property; −1 if the fluid has none.</summary>
    public static int IndexOfRecommended(Fluid fluid, CorrelatedProperty property) =>
        fluid.Correlations.ToList().FindIndex(each => each.Property == property);

    /// <summary>The numeric fields under their full paths, without those of the ranges.</summary>
    public static IEnumerable<Field> Fields(Correlation model, int index) =>
        CandidateTokens.NumericFields(model, PathOf(index)).Where(field => !field.Path.Contains(".range.", StringComparison.Ordinal));

    public static List<CandidateToken> Of(ValidationContext context, int index) =>
        CandidateTokens.OfFields(context, Fields(context.Fluid.Correlations[index], index));
}
