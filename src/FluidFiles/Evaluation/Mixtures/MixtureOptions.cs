namespace FluidFiles;

/// <summary>The choices in evaluating a mixture.</summary>
public sealed record MixtureOptions
{
    /// <summary>
    /// The state that fixes the zero of enthalpy and entropy for the blend itself, as printed tables do. A saturated liquid is then the
    /// blend at its bubble point. Where it is null, each component keeps its own reference state.
    /// </summary>
    public ReferenceState? ReferenceState { get; init; }

    /// <summary>
    /// Whether a pair that has no parameters is estimated, with β = γ = 1 and no departure function, rather than refused. Each such pair
    /// is among <see cref="MixtureEvaluator.Warnings"/>.
    /// </summary>
    public bool EstimateMissingPairs { get; init; }
}
