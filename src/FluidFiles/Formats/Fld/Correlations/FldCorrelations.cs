using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Reads and writes the blocks for transport properties, interfaces and the solid's boundaries.</summary>
internal static class FldCorrelations
{
    /// <summary>The words that open these blocks.</summary>
    public static IReadOnlyCollection<string> Kinds { get; } = [.. CorrelationKind.All.Select(kind => kind.Word)];

    /// <summary>Reads the correlations, so that for each property the recommended one comes first.</summary>
    /// <param name="blocks">The blocks of <see cref="Kinds"/>, those marked <c>#</c> first.</param>
    /// <param name="fluid">The header and the equations.</param>
    /// <param name="auxiliaries">Follows pointers. A block that nothing claims is kept with the fluid.</param>
    /// <param name="log">Takes the faults.</param>
    public static IEnumerable<Located<Correlation>> Read(
        IReadOnlyList<FldBlock> blocks, Fluid fluid, FldAuxiliaries auxiliaries, ReadLog log)
    {
        FldPointers pointers = new(auxiliaries, CriticalConstants.Stated(fluid), log);
        List<(FldBlock Block, Located<Correlation> Model)> found =
            [.. blocks.SelectMany(block => Read(block, pointers, log).Select(model => (block, model)))];
        HashSet<CorrelatedProperty> recommended =
            [.. found.Where(each => IsOwnChoice(each.Block)).Select(each => each.Model.Value.Property)];

        // Whatever its mark, a TRN block serves where no other is recommended, and is the last resort where one is.
        int Rank(FldBlock block, CorrelatedProperty property)
        {
            if (IsShared(block))
            {
                return recommended.Contains(property) ? 3 : 1;
            }

            return block.IsRecommended ? 0 : 2;
        }

        return found.OrderBy(each => Rank(each.Block, each.Model.Value.Property)).Select(each => each.Model);
    }

    /// <summary>Writes the correlations other than ancillaries, which a conversion has given the shapes in which they are read.</summary>
    public static void Write(Fluid fluid, FldText text) => new FldCorrelationWriter(fluid, text).Write();

    private static bool IsShared(FldBlock block) => block.Kind == CorrelationKind.Shared.Word;

    private static bool IsOwnChoice(FldBlock block) => block.IsRecommended && !IsShared(block);

    private static IEnumerable<Located<Correlation>> Read(FldBlock block, FldPointers pointers, ReadLog log)
    {
        ValueList<CorrelatedProperty> properties = CorrelationKind.All.First(kind => kind.Word == block.Kind).Properties;
        BlockReader reader = new(block, log.Source);
        string code = block.Code.ToUpperInvariant();
        Located<Correlation>[] models = [];
        if (IsShared(block) && code == FldCorrespondingStates.Code)
        {
            models = FldCorrespondingStates.Read(reader, pointers);
        }
        else if (Decode(block.Kind, code, reader, pointers) is { } model)
        {
            models = [new(model, reader.Map)];
        }

        if (code is not ([_, _, >= '0' and <= '9'] or "MLW" or FldCorrespondingStates.Code))
        {
            log.Report(CorrelationFaults.OddCode(block.Code), block.CodeSpan);
        }

        // Only a built-in routine knows how many rows it takes.
        if (code is not ([_, _, '0'] or "MLW"))
        {
            reader.ExpectEnd();
        }

        if (reader.Finish(log) is not { } reason)
        {
            return models.Select(
                each => each with { Value = each.Value with { Code = code, Citation = reader.Citation, Range = reader.Range } });
        }

        SourceMap map = new();
        map.Add("", new Origin(block.CodeSpan));
        UnknownCorrelation unknown =
            pointers.Keep(block, new() { Property = default, Code = block.Code, Citation = reader.Citation, Reason = reason }, map);
        return properties.Select(property => new Located<Correlation>(unknown with { Property = property }, map));
    }

    private static Correlation? Decode(string kind, string code, BlockReader reader, FldPointers pointers) => (kind, code) switch
    {
        ("ETA", "VS0") => FldBuiltIns.ReadViscosity(reader, pointers),
        ("ETA", "VS1" or "VS4") => FldViscosityReader.Read(reader, pointers, isFriction: code == "VS4"),
        ("ETA", "VS2") => FldYounglove.ReadViscosity(reader, pointers),
        ("ETA", "VS5") => FldChung.ReadViscosity(reader, pointers.Critical),
        ("ETA", "VS7") => FldPrograms.Read(reader),
        ("TCX", "TC0") => FldBuiltIns.ReadConductivity(reader, pointers),
        ("TCX", "TC1") => FldConductivity.Read(reader, pointers),
        ("TCX", "TC2") => FldYounglove.ReadConductivity(reader, pointers),
        ("TCX", "TC3") => reader.GiveUp<Correlation>("no public formula of its critical enhancement reproduces the published tables"),
        ("TCX", "TC5") => FldChung.ReadConductivity(reader, pointers),
        ("STN", "ST1") => FldBoundaries.ReadSurfaceTension(reader),
        ("DE", "DE2") => FldBoundaries.ReadWaterPermittivity(reader, pointers.Critical),
        ("DE", "DE3") => FldBoundaries.ReadDielectric(reader),
        ("MLT", "MLW") => FldBuiltIns.ReadMelting(reader),
        ("MLT", "ML1") or ("SBL", "SB2" or "SB3") => FldBoundaries.ReadLine(reader, code),
        _ => reader.GiveUp<Correlation>("its formula is not known here, or could not be checked"),
    };
}
