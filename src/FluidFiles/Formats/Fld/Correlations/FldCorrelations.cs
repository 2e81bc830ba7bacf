using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes the blocks for transport properties, interfaces and the solid's boundaries.</summary>
internal static class FldCorrelations
{
    private static readonly Dictionary<string, CorrelatedProperty[]> Properties = new()
    {
        ["ETA"] = [CorrelatedProperty.Viscosity],
        ["TCX"] = [CorrelatedProperty.ThermalConductivity],
        ["TRN"] = [CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity],
        ["STN"] = [CorrelatedProperty.SurfaceTension],
        ["DE"] = [CorrelatedProperty.DielectricConstant],
        ["MLT"] = [CorrelatedProperty.MeltingPressure],
        ["SBL"] = [CorrelatedProperty.SublimationPressure],
    };

    /// <summary>The words that open these blocks.</summary>
    public static IReadOnlyCollection<string> Kinds => Properties.Keys;

    /// <summary>Reads the correlations, so that for each property the recommended one comes first.</summary>
    /// <param name="blocks">The blocks of <see cref="Kinds"/>, those marked <c>#</c> first.</param>
    /// <param name="fluid">The header and the equations.</param>
    /// <param name="auxiliaries">Follows pointers. A block that nothing claims is kept with the fluid.</param>
    /// <param name="log">Takes the faults.</param>
    public static IEnumerable<Located<Correlation>> Read(IReadOnlyList<FldBlock> blocks, Fluid fluid, FldAuxiliaries auxiliaries, ReadLog log)
    {
        foreach (FldBlock block in blocks.OrderBy(block => block.IsRecommended ? 0 : block.Kind == "TRN" ? 1 : 2))
        {
            FldPreamble preamble = FldPreamble.Read(block, log);
            foreach (CorrelatedProperty property in Properties[block.Kind])
            {
                UnknownCorrelation kept = new() { Property = property, Code = block.Code, Citation = preamble.Citation, Kept = [block.Keep()] };
                yield return new Located<Correlation>(kept, preamble.Cursor.Map);
            }
        }
    }

    /// <summary>Writes the correlations other than ancillaries.</summary>
    public static void Write(Fluid fluid, FldText text)
    {
        IEnumerable<Correlation> own = fluid.Correlations.Where(each => FldAncillaryKind.Of(each.Property) is null);
        foreach (KeptContent kept in own.SelectMany(each => each.Kept).Where(kept => kept.Origin == KeptOrigin.Fld).Distinct())
        {
            text.Kept(kept);
        }
    }
}
