namespace FluidFiles.Conversion;

/// <summary>
/// Restates a fluid's transport, surface-tension, dielectric and solid-boundary correlations in the shapes that a format's writer takes,
/// and removes and reports the rest. The main equation must be settled first, since both formats reduce some terms by its constants.
/// </summary>
internal static class CorrelationConversion
{
    public static Fluid ToFld(Fluid fluid, bool version9, ICollection<Diagnostic> report) =>
        new FldCorrelationTarget(fluid, version9, report).Convert();

    public static Fluid ToCoolProp(Fluid fluid, ICollection<Diagnostic> report) => new CoolPropCorrelationTarget(fluid, report).Convert();
}
