namespace FluidFiles.Validation.Physics;

/// <summary>A kind of value that a file gives beside its equation, and the parts of the equation in which it can show a fault.</summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="TestsResidual">Whether it depends on the residual part.</param>
/// <param name="TestsIdealGas">Whether it depends on the ideal gas.</param>
internal sealed record CheckBasis(string Name, bool TestsResidual, bool TestsIdealGas)
{
    public static CheckBasis CriticalPoint { get; } = new("the critical point", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis TriplePoint { get; } = new("the triple point", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis BoilingPoint { get; } = new("the normal boiling point", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis AcentricFactor { get; } = new("the acentric factor", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis Ancillaries { get; } = new("the ancillaries", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis Superancillary { get; } = new("the superancillary", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis Anchor { get; } = new("hs_anchor", TestsResidual: true, TestsIdealGas: false);

    public static CheckBasis StoredCaloric { get; } = new("the stored enthalpies and entropies", TestsResidual: true, TestsIdealGas: true);

    public static CheckBasis Constants { get; } = new("the integration constants", TestsResidual: false, TestsIdealGas: true);

    public static CheckBasis SecondForm { get; } = new("its second form", TestsResidual: false, TestsIdealGas: true);
}
