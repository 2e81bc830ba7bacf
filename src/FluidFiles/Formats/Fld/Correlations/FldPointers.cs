using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Follows the pointers of transport blocks to their collision integrals and critical enhancements.</summary>
internal sealed class FldPointers(FldAuxiliaries auxiliaries, CriticalConstants critical, ReadLog log)
{
    private readonly Dictionary<FldBlock, (object? Model, string? Reason, SourceMap Map)> decoded = [];

    /// <summary>The constants of the main equation.</summary>
    public CriticalConstants Critical => critical;

    public ReadLog Log => log;

    /// <summary>
    /// Reads a pointer, and the block that it names as the field <paramref name="path"/>. Null for none, or if that fails.
    /// </summary>
    public T? Follow<T>(BlockReader owner, string path, string what) where T : class
    {
        (string code, TextSpan span) = owner.Pointer($"pointer to the {what}");
        if (code == BlockReader.None)
        {
            return null;
        }

        if (auxiliaries.Find(code, span) is not { } block)
        {
            if (code == FldAuxiliaryModels.LennardJonesRoutine && CollisionIntegral.LennardJones is T builtIn)
            {
                return builtIn;
            }

            // The routines that are built into REFPROP go by a formula, such as NH3, or end in 0.
            bool needsBlock = code is ['C', 'I', not '0'] or ['T', 'K', not '0'];
            if (needsBlock)
            {
                Diagnostic fault = CorrelationFaults.InTransportBlock(FldFaults.NoSuchBlock(code, auxiliaries.Codes));
                log.Report(CorrelationFaults.KeptAsText(fault, owner.Block.Code), span);
            }

            return owner.GiveUp<T>(
                $"its {what} {Wording.Quote(code)} {(needsBlock ? "has no block" : "has no block, and may be built into REFPROP")}");
        }

        (object? model, string? reason, SourceMap map) = Decode(block);
        owner.Map.Add(path, map);
        return model as T ?? owner.GiveUp<T>($"its {what} {Wording.Quote(code)} {reason ?? "is a block of another kind"}");
    }

    /// <summary>Gives a correlation that was not decoded its text, and the AUX blocks that its lines name, whose tokens it notes.</summary>
    public UnknownCorrelation Keep(FldBlock block, UnknownCorrelation unknown, SourceMap map)
    {
        List<KeptContent> kept = [block.Keep()];
        foreach (FldBlock auxiliary in Targets(block))
        {
            (object? model, _, SourceMap origins) = Decode(auxiliary);
            switch (model)
            {
                case CollisionIntegral integral when unknown.CollisionIntegral is null:
                    unknown = unknown with { CollisionIntegral = integral };
                    map.Add("collisionIntegral", origins);
                    break;
                case CriticalEnhancement enhancement when unknown.Enhancement is null:
                    unknown = unknown with { Enhancement = enhancement };
                    map.Add("enhancement", origins);
                    break;
                default:
                    kept.Add(auxiliary.Keep());
                    break;
            }
        }

        return unknown with { Kept = [.. kept] };
    }

    /// <summary>The text of a block, and of the AUX blocks that its lines name.</summary>
    public ValueList<KeptContent> KeepWithAuxiliaries(FldBlock block) => [block.Keep(), .. Targets(block).Select(each => each.Keep())];

    private IEnumerable<FldBlock> Targets(FldBlock block) => block.Body.Where(line => line.Kind == FldLineKind.Data)
        .Select(line => (Code: log.Source[line.Data].ToString().Split([' ', '\t'], 2)[0].Trim('\'', '"'), line.Data))
        .Where(line => line.Code.StartsWith("CI", StringComparison.OrdinalIgnoreCase)
            || line.Code.StartsWith("TK", StringComparison.OrdinalIgnoreCase))
        .Select(line => auxiliaries.Find(line.Code, line.Data with { Length = line.Code.Length })).OfType<FldBlock>().Distinct();

    private (object? Model, string? Reason, SourceMap Map) Decode(FldBlock block)
    {
        if (!decoded.TryGetValue(block, out (object? Model, string? Reason, SourceMap Map) result))
        {
            BlockReader reader = new(block, log.Source);
            object? model = FldAuxiliaryModels.Read(reader, critical);
            reader.ExpectEnd();
            bool isDecoded = reader.Finish(log) is null;
            result = isDecoded ? (model, null, reader.Map) : (null, "could not be decoded", reader.Map);
            decoded[block] = result;
        }

        return result;
    }
}
