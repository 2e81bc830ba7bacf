using FluidFiles.Validation.CheckTables;

namespace FluidFiles.Validation.Physics;

/// <summary>
/// All the checks of one equation. Variants of the fluid get the same checks in the same order, unless a checked value is gone.
/// </summary>
internal sealed class EquationChecks(ValidationContext context, EquationUnderTest original, CheckTable? table)
{
    // This leaves room for the trials of one repair, and bounds the memory that a long table of check values takes.
    private const int MostKnown = 32;

    // A search comes back to the same variants: to the fluid as it is, and to a repair as it ranks, verifies and describes it.
    private readonly Dictionary<Fluid, List<CheckResult>> known = [];

    public CheckTable? Table => table;

    public SuperancillaryCurves? Superancillary { get; } = SuperancillaryCurves.Of(original.Fluid, original.Index);

    /// <summary>The results for a variant of the fluid. They are shared between callers, and must not be changed.</summary>
    public List<CheckResult> Run(Fluid variant)
    {
        context.Checkpoint();
        if (known.TryGetValue(variant, out List<CheckResult>? results))
        {
            return results;
        }

        if (known.Count == MostKnown)
        {
            known.Clear();
        }

        results = original.ForVariant(variant) is { } tested ? RunAll(tested) : [];
        known.Add(variant, results);
        return results;
    }

    private List<CheckResult> RunAll(EquationUnderTest tested) =>
    [
        .. StabilityChecks.Run(tested),
        .. StoredState.Of(tested).SelectMany(state => StateChecks.Run(tested, state)),
        .. VaporPressureChecks.Run(tested),
        .. IdealGasChecks.Run(tested, context.Locate),
        .. ReferenceChecks.Run(tested),
        .. AncillaryCheck.Of(tested).Select(check => check.Run(tested.Fluid)),
        .. Superancillary is null ? [] : SuperancillaryChecks.Run(tested, Superancillary),
        .. table?.Run(tested) ?? [],
    ];
}
