using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>An equation, and the blocks that it was read from.</summary>
internal sealed record FldEquationSlot(EquationOfState Equation, SourceMap Map, FldBlock Block)
{
    /// <summary>Where the block names its ideal-gas part.</summary>
    public TextSpan Pointer { get; init; }

    public FldBlock? IdealGas { get; init; }

    public FldBlock? Restatement { get; init; }
}

/// <summary>Reads all the equations of a file, and joins each with its ideal-gas blocks.</summary>
internal sealed class FldEquations(FldAuxiliaries auxiliaries, StatedValues header, ReadLog log)
{
    /// <summary>Whether a value of any equation is in doubt.</summary>
    public bool Failed { get; private set; }

    /// <summary>Reads the blocks. The recommended one comes first, wherever it stands.</summary>
    public List<FldEquationSlot> Read(IReadOnlyList<FldBlock> blocks)
    {
        FldBlock main = blocks.FirstOrDefault(block => block.IsRecommended) ?? blocks[0];
        if (blocks.Count(block => block.IsRecommended) is not 1 and int count)
        {
            log.Report(FldFaults.NotOneRecommended(count), main.Lines[0].Data);
        }

        // Pointers claim their blocks first, so that a PH block which one equation uses is not taken for another's restatement.
        List<FldEquationSlot> slots = [.. blocks.OrderBy(block => block != main).Select(block => Read(block, block == main))];
        return [.. slots.Select(WithRestatement)];
    }

    private FldEquationSlot Read(FldBlock block, bool isMain)
    {
        if (FldEquationReader.Read(block, log) is not { } read)
        {
            return Unknown(block, block.Code, isMain);
        }

        Failed |= read.Failed;
        FldEquationSlot slot = new(read.Equation, read.Map, block) { Pointer = read.PointerSpan };
        if (read.Pointer.Length == 0 || (read.Failed && !FldIdealGasReader.Knows(read.Pointer)))
        {
            return slot;
        }

        if (auxiliaries.Require(read.Pointer, read.PointerSpan) is not { } target)
        {
            Failed = true;
            return slot;
        }

        if (!FldIdealGasReader.Knows(target.Code))
        {
            return Unknown(block, $"{block.Code} with {target.Code}", isMain, target);
        }

        return slot with { Equation = read.Equation with { IdealGas = ReadIdealGas(target, slot, "idealGas") }, IdealGas = target };
    }

    private FldEquationSlot WithRestatement(FldEquationSlot slot)
    {
        FldBlock? block = FldIdealGasReader.Restatements(slot.IdealGas?.Code ?? "")
            .SelectMany(code => auxiliaries.Unused.Where(each => each.Code.Equals(code, StringComparison.OrdinalIgnoreCase)))
            .FirstOrDefault();
        if (block is null)
        {
            return slot;
        }

        auxiliaries.Claim(block);
        return slot with
        {
            Equation = slot.Equation with { RestatedIdealGas = ReadIdealGas(block, slot, "restatedIdealGas") },
            Restatement = block,
        };
    }

    private IdealGas? ReadIdealGas(FldBlock block, FldEquationSlot slot, string path)
    {
        if (FldIdealGasReader.Read(block, slot.Equation, log) is not { } idealGas)
        {
            Failed = true;
            return null;
        }

        slot.Map.Add(path, idealGas.Map);
        return idealGas.Value;
    }

    private FldEquationSlot Unknown(FldBlock block, string model, bool isMain, FldBlock? idealGas = null)
    {
        log.Report(FldFaults.UnknownEquation(model, isMain), block.CodeSpan);
        SourceMap map = new();
        map.Add("", new Origin(block.CodeSpan));
        UnknownEquation equation = new()
        {
            Code = block.Code,
            MolarMass = header.MolarMass ?? 1,
            GasConstant = PhysicalConstants.GasConstant,
            ReducingTemperature = header.Critical?.Temperature ?? 1,
            ReducingDensity = header.Critical?.Density ?? 1,
            Kept = idealGas is null ? [block.Keep()] : [block.Keep(), idealGas.Keep()],
        };
        return new FldEquationSlot(equation, map, block) { IdealGas = idealGas };
    }
}
