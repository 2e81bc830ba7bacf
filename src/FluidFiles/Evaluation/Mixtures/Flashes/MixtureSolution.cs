namespace FluidFiles.Evaluation.Mixtures;

/// <summary>How a flash of a mixture ended.</summary>
internal enum MixtureStatus
{
    Solved,

    /// <summary>The stable state is two liquids.</summary>
    TwoLiquids,

    /// <summary>The two phases that were found are not stable: a further one would form.</summary>
    FurtherPhase,

    /// <summary>The bubble and the dew point coincide at the given temperature and pressure, and leave the quality open.</summary>
    Saturated,

    /// <summary>The model gives no mechanically stable fluid.</summary>
    Unphysical,

    /// <summary>No traced curve of the given quality reaches the given temperature or pressure.</summary>
    BeyondEnvelope,
    NoSolution,
    NoConvergence,
}

/// <summary>The result of a flash.</summary>
/// <param name="Status">How it ended.</param>
/// <param name="Point">The whole mixture. Where the phases are not a liquid and a vapour it only serves to guide a search.</param>
/// <param name="Split">The two phases, with the liquid first. Null for one phase that is not saturated.</param>
internal readonly record struct MixtureSolution(MixtureStatus Status, Point Point = default, Split? Split = null)
{
    public bool IsSolved => Status == MixtureStatus.Solved;

    /// <summary>Whether the inputs may also be those of a state that was not found.</summary>
    public bool MayBeOneOfSeveral { get; init; }
}
