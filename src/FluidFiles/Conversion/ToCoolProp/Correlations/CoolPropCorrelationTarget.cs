using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Formats;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>What a CoolProp file can hold of a fluid's correlations.</summary>
internal sealed class CoolPropCorrelationTarget(Fluid fluid, ICollection<Diagnostic> report)
    : CorrelationTarget(fluid, KeptOrigin.CoolProp, report)
{
    private readonly CriticalConstants reducing = CriticalConstants.Reducing(fluid);

    protected override string? WhyUnsupported(Correlation model) => model switch
    {
        { Property: CorrelatedProperty.DielectricConstant or CorrelatedProperty.SublimationPressure } =>
            $"CoolProp has no {model.Property.Noun()}",
        ChungConductivity => "CoolProp has the method of Chung for the viscosity alone",
        YoungloveConductivity => "CoolProp has no conductivity of Younglove's form",
        ProgramViscosity => "CoolProp has no counterpart of a VS7 program",
        WaterTransport { Formulation: WaterFormulation.Viscosity1985 } => "CoolProp has only the formulation of 2008 built in",
        EntropyScaledViscosity { Liquid.Count: not 4 } or EntropyScaledViscosity { Vapor.Count: not 4 } =>
            "CoolProp's polynomials are cubic",
        WaterTransport or PublishedTransport or EntropyScaledViscosity or ChungViscosity or SurfaceTension => null,
        AdditiveViscosity additive => CoolPropViscosity.WhyUnsupported(additive, reducing.MolarMass),
        AdditiveConductivity additive => CoolPropConductivity.WhyUnsupported(additive, reducing),
        CorrespondingStates { ShapeFactor: var shape } => shape.IsPolynomial && shape.Terms.All(term => term.T == 0)
            ? null
            : "CoolProp's shape factor is a polynomial in the density alone",
        SolidBoundary line =>
            CoolPropMelting.Segments(new MeltingLine(line, Fluid)).Count > 0 ? null : "CoolProp has no melting line of its form",
        _ => ConversionNotes.NoCounterpart("a correlation", model.Kind),
    };

    protected override bool CanCopy(UnknownCorrelation model) => PlacedCorrelation.Restore(model) is not null;

    protected override Correlation Restate(CorrelationEntry entry) => entry.Source switch
    {
        AdditiveViscosity when BuiltInRoutines.NameOf(entry.Source) is not null => entry.Source,
        AdditiveViscosity additive => Restate(additive, entry),
        PublishedTransport published => Restate(published, entry),
        AdditiveConductivity additive => CoolPropConductivity.Restate(additive, reducing) with
        {
            Enhancement = additive.Enhancement is CrossoverEnhancement crossover ? Restate(crossover, entry) : additive.Enhancement,
        },
        WaterTransport { Property: CorrelatedProperty.ThermalConductivity } water =>
            water with { Enhancement = UseBuiltIn(Water.Crossover, water.Enhancement, entry) },
        CorrespondingStates mapping => Restate(mapping, entry),
        SolidBoundary line => Restate(line, entry),
        WaterTransport or EntropyScaledViscosity or ChungViscosity or SurfaceTension => entry.Source,
        _ => throw CorrelationFaults.NotWritable(entry.Source.Kind),
    };

    protected override void ResolveDependencies()
    {
        // A prediction that the file does not recommend would pass in CoolProp for the fluid's own model.
        DropPredictionsInFront(Written(CorrelatedProperty.ThermalConductivity));

        // A conductivity by corresponding states needs the viscosity of its own block, fitted or not.
        bool needsOtherHalf = Written(CorrelatedProperty.ThermalConductivity) is [{ Result: CorrespondingStates }, ..];
        DropPredictionsInFront(Written(CorrelatedProperty.Viscosity).TakeWhile(each => !needsOtherHalf || each.Result is ChungViscosity));

        Correlation? viscosity = Written(CorrelatedProperty.Viscosity).FirstOrDefault()?.Result;
        foreach (CorrelationEntry entry in Written(CorrelatedProperty.ThermalConductivity))
        {
            entry.LossReason = WhyIncompatible(entry.Result, viscosity);
            if (entry.LossReason is null)
            {
                break;
            }
        }

        foreach (CorrelatedProperty property in Enum.GetValues<CorrelatedProperty>().Where(HasOneModel))
        {
            foreach (CorrelationEntry alternative in Written(property).Skip(1))
            {
                alternative.LossReason = "CoolProp holds no alternatives for it";
            }
        }
    }

    private static bool HasOneModel(CorrelatedProperty property) =>
        property.IsTransportOrBoundary() && property != CorrelatedProperty.Viscosity;

    private static PublishedTransport Restate(PublishedTransport model, CorrelationEntry entry)
    {
        PublishedTransport builtIn = model with { ReducingTemperature = null, ReducingDensity = null, Dilute = null };
        if (builtIn != model)
        {
            string dilute = model.Dilute is null ? "" : ", and takes its dilute gas from that routine and not from the viscosity";
            entry.Differs($"has the reducing values of CoolProp's routine, where the source states its own{dilute}");
        }

        return builtIn;
    }

    private AdditiveViscosity Restate(AdditiveViscosity model, CorrelationEntry entry)
    {
        AdditiveViscosity restated = CoolPropViscosity.Restate(model, reducing);
        if (model.Residual is RationalViscosity before && restated.Residual is RationalViscosity after
            && Math.Abs((after.ReducingDensity / before.ReducingDensity) - 1) > Negligible)
        {
            entry.Differs($"is reduced by {after.ReducingDensity:G8} mol/m³ in CoolProp's routine, not by {before.ReducingDensity:G8}");
        }

        return restated;
    }

    // CoolProp has no key for ν, which appears only in ν/γ.
    private CrossoverEnhancement Restate(CrossoverEnhancement model, CorrelationEntry entry) => Rebase(model, reducing, entry) with
    {
        Nu = CrossoverEnhancement.UsualNu,
        Gamma = Rescaling.Times(model.Gamma, CrossoverEnhancement.UsualNu / model.Nu),
    };

    private static CrossoverEnhancement UseBuiltIn(CrossoverEnhancement builtIn, CriticalEnhancement? own, CorrelationEntry entry)
    {
        double[] Constants(CrossoverEnhancement each) =>
        [
            each.CriticalPressure, each.CriticalDensity, each.ReferenceTemperature, each.Nu, each.Gamma, each.R0, each.LengthAmplitude,
            each.SusceptibilityAmplitude, each.CutoffLength,
        ];

        if (own is not CrossoverEnhancement crossover
            || Constants(crossover).Zip(Constants(builtIn), (a, b) => Math.Abs((a / b) - 1)).Max() > Negligible)
        {
            entry.Differs($"has CoolProp's fixed critical enhancement, where the source has {(own is null ? "none" : "its own")}");
        }

        return builtIn;
    }

    private CorrespondingStates Restate(CorrespondingStates model, CorrelationEntry entry)
    {
        if (model.ReferenceModel is not null || model.ReferenceName != model.ReferenceFluid)
        {
            entry.HasOtherReference = true;
            entry.Differs($"takes CoolProp's own fluid {Wording.Quote(model.ReferenceName)} as its reference, and no file of that name");
        }

        DensitySeries shape = model.ShapeFactor.Rebased(1, model.ShapeFactor.ReducingDensity);
        return model with
        {
            ReferenceFluid = model.ReferenceName,
            Potential = model.EffectivePotential,
            DiluteFactor = 1,
            ReferenceEquation = null,
            ReferenceModel = null,
            ShapeFactor = shape.Terms.Count == 0 ? shape with { Terms = [new(1, 0, 0)] } : shape,
            InternalFactor = model.InternalFactor?.Rebased(1, model.InternalFactor.ReducingTemperature),
            Enhancement = model.Property == CorrelatedProperty.Viscosity
                ? null
                : UseBuiltIn(CrossoverEnhancement.Usual(reducing), model.Enhancement, entry),
        };
    }

    private SolidBoundary Restate(SolidBoundary line, CorrelationEntry entry)
    {
        ValueList<BoundarySegment> segments = CoolPropMelting.Segments(new MeltingLine(line, Fluid));
        if (segments.Count < line.Segments.Count)
        {
            entry.Notes.Add(ConversionNotes.Lost(entry.Path,
                $"The {line.Name()} is left out beyond {segments[^1].EndTemperature} K: CoolProp has no form for the next piece."));
        }

        return line with { Segments = segments, Range = new() };
    }

    private void DropPredictionsInFront(IEnumerable<CorrelationEntry> entries)
    {
        foreach (CorrelationEntry entry in entries.TakeWhile(IsMerePrediction))
        {
            entry.LossReason = "it is an unfitted alternative, which CoolProp would take for the recommended model";
        }
    }

    // CoolProp evaluates a conductivity with parts of its first viscosity model.
    private string? WhyIncompatible(Correlation conductivity, Correlation? viscosity)
    {
        if (conductivity is AdditiveConductivity { Dilute.NeedsViscosity: true }
            && (viscosity is not (AdditiveViscosity or UnknownCorrelation) || BuiltInRoutines.NameOf(viscosity) is not null))
        {
            return "CoolProp can take the dilute viscosity that it needs only from a model in three parts";
        }

        if (conductivity is CorrespondingStates model && !GivesPotential(viscosity, model.Potential))
        {
            return "CoolProp would take σ and ε/k from the viscosity, which does not have the same";
        }

        return null;
    }

    // For a model without σ and ε/k of its own, CoolProp takes those that its original text holds, or else estimates them.
    private bool GivesPotential(Correlation? viscosity, LennardJones potential) => viscosity switch
    {
        null => false,
        AdditiveViscosity model => model.Potential == potential,
        EntropyScaledViscosity model => model.Potential == potential,
        CorrespondingStates model => model.Potential == potential,
        ChungViscosity or WaterTransport or PublishedTransport or UnknownCorrelation =>
            HasOwnText(viscosity) || potential == LennardJones.Estimate(reducing.Temperature, reducing.Density),
        _ => throw CorrelationFaults.NotWritable(viscosity.Kind),
    };
}
