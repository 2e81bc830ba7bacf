namespace FluidFiles.Evaluation.Properties;

/// <summary>What a property needs of the file and of the state. The message for a missing value follows from it.</summary>
[Flags]
internal enum Requires
{
    Nothing = 0,

    /// <summary>The equation has an ideal-gas part.</summary>
    IdealGas = 1,

    /// <summary>The equation has an ideal-gas part, and can reach the reference state.</summary>
    ReferenceState = 2,

    /// <summary>The state is not a mixture of liquid and vapour.</summary>
    OnePhase = 4,

    /// <summary>The state has third derivatives, which one made from a simulation's derivatives lacks.</summary>
    ThirdDerivatives = 8,

    /// <summary>It belongs to the saturation curve, not to a single state.</summary>
    Saturation = 16,
}
