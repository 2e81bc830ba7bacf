using FluidFiles.Validation.CheckTables;

namespace FluidFiles.Validation.Physics;

/// <summary>
/// All the checks of one equation. Variants of the fluid get the same checks in the same order, unless a checked value is gone.
/// </summary>
internal sealed class EquationChecks(ValidationContext context, EquationUnderTest original, CheckTable? table)
{
    public CheckTable? Table => table;

    public SuperancillaryCurves? Superancillary { get; } = SuperancillaryCurves.Of(original.Fluid, original.Index);

    public List<CheckResult> Run(Fluid variant) => EquationUnderTest.Of(variant, original.Index) is { } tested ? Run(tested) : [];

    public List<CheckResult> Run(EquationUnderTest tested)
    {
        context.Checkpoint();
        return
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
}
