namespace FluidFiles.Validation.Correlations;

/// <summary>The groups of fluids that depart from corresponding states by different amounts.</summary>
internal enum FluidFamily
{
    /// <summary>Fluids without hydrogen bonds or quantum effects, polar ones included.</summary>
    Ordinary,

    /// <summary>Fluids with hydrogen bonds, such as water, ammonia and the alcohols.</summary>
    Associating,

    /// <summary>Helium and the hydrogens.</summary>
    Quantum,

    /// <summary>A fluid whose acentric factor is not known, so that it may be any of these.</summary>
    Unknown,
}
