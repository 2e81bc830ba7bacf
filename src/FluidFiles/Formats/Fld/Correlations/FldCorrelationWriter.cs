using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes a fluid's correlation blocks in order, each followed by the AUX blocks that it points to.</summary>
internal sealed class FldCorrelationWriter(Fluid fluid, FldText text)
{
    public void Write()
    {
        List<Block> blocks = [.. CorrelationKind.All.SelectMany(BlocksOf)];
        foreach ((int i, Block block) in blocks.Index())
        {
            Write(block);

            // A pointer means the next block of its code down the file, so one block serves a run of models that share it.
            foreach ((string code, object auxiliary) in Auxiliaries(block))
            {
                object? next = blocks.Skip(i + 1).SelectMany(Auxiliaries).FirstOrDefault(later => later.Code == code).Content;
                if (!auxiliary.Equals(next))
                {
                    WriteAuxiliary(auxiliary);
                }
            }
        }
    }

    /// <summary>The block from which a correlation was read, if it was kept as text.</summary>
    public static KeptContent? OwnText(Correlation model) =>
        model.Kept.FirstOrDefault(kept => kept.Origin == KeptOrigin.Fld && !IsAuxiliary(kept));

    private static bool IsAuxiliary(KeptContent kept) =>
        kept.Origin == KeptOrigin.Fld && kept.Name.StartsWith(FldAuxiliaries.Kind, StringComparison.Ordinal);

    private static bool IsShared(Correlation model) =>
        model is CorrespondingStates || OwnText(model)?.Name.StartsWith(CorrelationKind.Shared.Word, StringComparison.Ordinal) == true;

    private static IEnumerable<(string Code, object Content)> Auxiliaries(Block block)
    {
        Correlation model = block.Conductivity ?? block.Model;
        CollisionIntegral? integral = model switch
        {
            PublishedTransport published when OwnText(model) is null => FldRoutine.Of(published.Formulation).CollisionIntegral,

            // The routine has the integral built in, so its block has no pointer to one.
            AdditiveViscosity { Residual: HydrogenResidualViscosity } => null,
            _ => CollisionIntegral.Of(model),
        };
        if (integral is { Form: not CollisionForm.LennardJones })
        {
            yield return (FldAuxiliaryModels.CodeOf(integral), integral);
        }

        if (CriticalEnhancement.Of(model) is { } enhancement and not AmmoniaEnhancement)
        {
            yield return (FldAuxiliaryModels.CodeOf(enhancement), enhancement);
        }

        foreach (KeptContent kept in model.Kept.Where(IsAuxiliary))
        {
            yield return (kept.Name[FldAuxiliaries.Kind.Length..].Trim(), kept);
        }
    }

    private IEnumerable<Block> BlocksOf(CorrelationKind kind)
    {
        IEnumerable<Correlation> Models(CorrelatedProperty property) =>
            fluid.Correlations.Where(each => each.Property == property && IsShared(each) == (kind == CorrelationKind.Shared));

        // The two halves of a TRN block that was not decoded hold the same text, so the first is enough.
        Queue<CorrespondingStates> conductivities = new(Models(CorrelatedProperty.ThermalConductivity).OfType<CorrespondingStates>());
        foreach (Correlation model in Models(kind.Properties[0]))
        {
            bool hasOtherHalf = model is CorrespondingStates && conductivities.Count > 0;
            yield return new Block(kind, model, hasOtherHalf ? conductivities.Dequeue() : null);
        }
    }

    private void Write(Block block)
    {
        (CorrelationKind kind, Correlation model, CorrespondingStates? conductivity) = block;
        bool isRecommended = ReferenceEquals(model, fluid.Recommended(model.Property))
            && kind.Properties.Select(fluid.Recommended).All(first => first is not null && IsShared(first) == IsShared(model));
        if (OwnText(model) is { } kept)
        {
            text.Kept(kept, isRecommended);
        }
        else
        {
            (string code, Action writeData) = Layout(model, conductivity);
            text.Open((isRecommended ? "#" : "@") + kind.Word, kind.Heading, code, model.Citation);
            text.Range(model.Range);
            writeData();
        }
    }

    private (string Code, Action WriteData) Layout(Correlation correlation, CorrespondingStates? conductivity) => correlation switch
    {
        AdditiveViscosity { Residual: HydrogenResidualViscosity } => ("VS0", () => FldBuiltIns.WriteHydrogen(text)),
        PublishedTransport model => (FldPublished.CodeOf(model), () => FldPublished.Write(model, text)),
        AdditiveViscosity { Dilute: FittedDiluteViscosity { ChapmanEnskog: { } term }, Residual: YoungloveViscosity residual } model =>
            ("VS2", () => FldYounglove.Write(model.Potential, term, residual, text)),
        YoungloveConductivity model => ("TC2", () => FldYounglove.Write(model, text)),
        ChungViscosity model => ("VS5", () => FldChung.Write(model, text)),
        ChungConductivity model => ("TC5", () => FldChung.Write(model, text)),
        WaterPermittivity model => ("DE2", () => FldBoundaries.Write(model, text)),
        AdditiveViscosity { Dilute: FittedDiluteViscosity dilute } model =>
            (model.Residual is FrictionViscosity ? "VS4" : "VS1", () => FldViscosityWriter.Write(model, dilute, text)),
        ProgramViscosity model => ("VS7", () => FldPrograms.Write(model, text)),
        AdditiveConductivity model => ("TC1", () => FldConductivity.Write(model, text)),
        AdditiveViscosity { Dilute: CarbonDioxideDiluteViscosity } => ("VS0", () => FldBuiltIns.WriteCarbonDioxide(text)),
        WaterTransport model => (model.Property == CorrelatedProperty.Viscosity ? "VS0" : "TC0", () => FldBuiltIns.Write(model, text)),
        CorrespondingStates model when conductivity is not null =>
            (FldCorrespondingStates.Code, () => FldCorrespondingStates.Write(model, conductivity, text)),
        SurfaceTension model => ("ST1", () => FldBoundaries.Write(model, text)),
        DielectricPolarization model => ("DE3", () => FldBoundaries.Write(model, text)),
        SolidBoundary { Segments: [var segment] } => (FldBoundaries.CodeOf(segment), () => FldBoundaries.Write(segment, text)),
        SolidBoundary line when line.Segments.Equals(Water.MeltingSegments) => ("MLW", () => FldBuiltIns.WriteMelting(text)),
        _ => throw CorrelationFaults.NotWritable(correlation.Kind),
    };

    private void WriteAuxiliary(object auxiliary)
    {
        switch (auxiliary)
        {
            case CollisionIntegral integral:
                FldAuxiliaryModels.Write(integral, text);
                break;
            case CriticalEnhancement enhancement:
                FldAuxiliaryModels.Write(enhancement, text);
                break;
            case KeptContent kept:
                text.Kept(kept);
                break;
        }
    }

    private sealed record Block(CorrelationKind Kind, Correlation Model, CorrespondingStates? Conductivity);
}
