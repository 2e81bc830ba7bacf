using FluidFiles.Validation.CheckTables;

namespace FluidFiles.Validation.Physics;

/// <summary>
/// All the checks of one equation. Variants of the fluid get the same witnesses in the same order, unless a statement is gone.
/// </summary>
internal sealed class Examination(Specimen original, CheckTable? table, Func<string, int?> lineOf)
{
    public CheckTable? Table => table;

    public SuperancillaryCurves? Superancillary { get; } = SuperancillaryCurves.Of(original.Fluid, original.Index);

    public List<Witness> Run(Fluid variant) => Specimen.Of(variant, original.Index) is { } specimen ? Run(specimen) : [];

    public List<Witness> Run(Specimen specimen) =>
    [
        .. StabilityChecks.Run(specimen),
        .. StoredState.Of(specimen).SelectMany(state => StateChecks.Run(specimen, state)),
        .. VaporPressureChecks.Run(specimen),
        .. IdealGasChecks.Run(specimen, lineOf),
        .. ReferenceChecks.Run(specimen),
        .. AncillaryCheck.Of(specimen).Select(check => check.Judge(check.CurveIn(specimen.Fluid))),
        .. Superancillary is null ? [] : SuperancillaryChecks.Run(specimen, Superancillary),
        .. table?.Run(specimen) ?? [],
    ];
}
