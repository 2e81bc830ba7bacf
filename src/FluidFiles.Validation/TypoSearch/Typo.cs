namespace FluidFiles.Validation.TypoSearch;

/// <summary>A repair that was made in the text and found to restore the checks.</summary>
/// <param name="Repair">The repair.</param>
/// <param name="RepairedFluid">The fluid that the repaired text holds.</param>
/// <param name="Score">See <see cref="Baseline.Score"/>.</param>
/// <param name="ImprovedChecks">The number of checks whose status it improves.</param>
internal sealed record Typo(TokenRepair Repair, Fluid RepairedFluid, double Score, int ImprovedChecks)
{
    /// <summary>Whether the repair of another token does about as well, so that neither may be named.</summary>
    public bool IsAmbiguous { get; init; }
}
