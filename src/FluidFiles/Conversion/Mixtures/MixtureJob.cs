namespace FluidFiles.Conversion;

/// <summary>What one conversion of mixture data works on.</summary>
/// <param name="Source">What is to be written.</param>
/// <param name="Components">Identifies fluids, and finds their equations.</param>
/// <param name="Report">Takes an entry, and the item of the source that its subject is a field of.</param>
internal sealed record MixtureJob(MixtureData Source, IComponentSource Components, Action<Diagnostic, object?> Report)
{
    /// <summary>Computes a blend's critical point, if that is possible.</summary>
    public required Func<Blend, StatedState?> CriticalPointOf { get; init; }

    /// <summary>What the target holds already, in a merge.</summary>
    public MixtureData? Existing { get; init; }

    /// <summary>Whether the user has picked the pairs. Then only their functions are wanted, and those in working order.</summary>
    public bool IsSelection { get; init; }
}
