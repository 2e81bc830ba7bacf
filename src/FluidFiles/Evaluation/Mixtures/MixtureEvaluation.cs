namespace FluidFiles;

/// <summary>The way from a <see cref="Mixture"/> to its states.</summary>
public static class MixtureEvaluation
{
    /// <summary>Prepares a mixture for evaluation. Its envelope waits until it is needed.</summary>
    /// <param name="mixture">The mixture.</param>
    /// <param name="options">The reference state, and whether a missing pair is estimated.</param>
    /// <exception cref="EvaluationException">
    /// A pair is missing, a pair or a component cannot be evaluated, or the mixture cannot reach the chosen reference state.
    /// </exception>
    public static MixtureEvaluator CreateEvaluator(this Mixture mixture, MixtureOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(mixture);
        return MixtureEvaluator.Create(mixture, options ?? new MixtureOptions());
    }
}
