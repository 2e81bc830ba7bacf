using FluidFiles.Evaluation.Transport;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Correlations;

/// <summary>Holds two models of one property against each other, and traces their disagreement to a typo.</summary>
internal static class AlternativeModels
{
    // Where a property is well known, the published models of one fluid agree within about a sixth.
    private const double GreatestFactor = 1.3;

    // A repair is believed only if it brings the models about as close as published ones usually are.
    private const double RestoredFactor = 1.15;

    // Each token has some 150 corrections, so this bounds the work. The longest published models have about 100 numbers.
    private const int MostTokens = 300;

    /// <summary>The state at which two models differ most, if that is more than published ones do.</summary>
    public static ComparedValues? FindDisagreement(SampledModel model, SampledModel other) =>
        model.CompareWith(other).Where(each => each.Factor > GreatestFactor).MaxBy(each => each.Factor);

    /// <summary>The one token that a single typing error can have spoilt; null if there is none, or more than one.</summary>
    /// <remarks>
    /// Models agree to a few per cent at best, so the closest fit may well be that of a wrong token. Hence every correction of every token
    /// is tried, and a token is named only if no correction of any other makes the models agree even roughly.
    /// </remarks>
    /// <param name="context">The fluid.</param>
    /// <param name="suspects">Each model that may hold the typo, with the one that it should agree with.</param>
    public static TokenRepair? FindTypo(ValidationContext context, IEnumerable<(SampledModel Model, SampledModel Other)> suspects)
    {
        List<Agreement> agreements = [];
        foreach ((SampledModel model, SampledModel other) in suspects)
        {
            List<CandidateToken> tokens = CorrelationTokens.Of(context, model.Index);
            if (tokens.Count > MostTokens)
            {
                return null;
            }

            agreements.AddRange(tokens.Select(token => BestCorrection(context, token, model, other)).OfType<Agreement>());
        }

        return agreements is [{ Factor: < RestoredFactor } only] ? only.Repair : null;
    }

    private static Agreement? BestCorrection(ValidationContext context, CandidateToken token, SampledModel model, SampledModel other)
    {
        List<Agreement> agreements = [];
        foreach ((NumberToken correction, TypoKind kind) in token.Token.Corrections())
        {
            context.Checkpoint();
            Correlation variant = token.WithValue(context.Fluid, correction.Value).Correlations[model.Index];
            if (ModelChoice.FindDefect(variant) is not null)
            {
                continue;
            }

            SampledModel corrected = model.With(variant);
            if (corrected.CompareWith(other).All(each => each.Factor <= GreatestFactor))
            {
                double factor = corrected.CompareWith(other).Max(each => (double?)each.Factor) ?? double.NaN;
                agreements.Add(new Agreement(new TokenRepair(kind, token, correction), factor));
            }
        }

        return agreements.MinBy(each => each.Factor);
    }

    private sealed record Agreement(TokenRepair Repair, double Factor);
}
