using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>What a CoolProp file can hold of a fluid's correlations.</summary>
internal sealed class CoolPropCorrelationTarget(Fluid fluid, ICollection<Diagnostic> report)
    : CorrelationTarget(fluid, KeptOrigin.CoolProp, report)
{
    private readonly CriticalConstants reducing = CriticalConstants.Reducing(fluid);

    protected override string? Obstacle(Correlation model) => model switch
    {
        { Property: CorrelatedProperty.DielectricConstant or CorrelatedProperty.SublimationPressure } =>
            $"CoolProp has no {BoundaryAndTransportKinds.Noun(model.Property)}",
        ProgramViscosity => "CoolProp has no counterpart of a VS7 program",
        WaterTransport { Formulation: WaterFormulation.Viscosity1985 } => "CoolProp has only the formulation of 2008 built in",
        EntropyScaledViscosity { Liquid.Count: not 4 } or EntropyScaledViscosity { Vapor.Count: not 4 } =>
            "CoolProp's polynomials are cubic",
        AdditiveViscosity additive => CoolPropViscosity.Obstacle(additive),
        AdditiveConductivity additive => CoolPropConductivity.Obstacle(additive, reducing),
        CorrespondingStates { ShapeFactor: var shape } when !shape.IsPolynomial || shape.Terms.Any(term => term.T != 0) =>
            "CoolProp's shape factor is a polynomial in the density alone",
        SolidBoundary line when CoolPropMelting.Segments(new MeltingLine(line, Fluid)).Count == 0 =>
            "CoolProp has no melting line of its form",
        _ => null,
    };

    protected override Correlation Restate(Entry entry) => entry.Source switch
    {
        AdditiveViscosity additive => CoolPropViscosity.Restate(additive, reducing),
        AdditiveConductivity additive => CoolPropConductivity.Restate(additive, reducing) with
        {
            Enhancement = additive.Enhancement is CrossoverEnhancement crossover ? Restate(crossover, entry) : additive.Enhancement,
        },
        WaterTransport { Property: CorrelatedProperty.ThermalConductivity } water =>
            water with { Enhancement = Impose(Water.Crossover, water.Enhancement, entry) },
        CorrespondingStates mapping => Restate(mapping, entry),
        SolidBoundary line => Restate(line, entry),
        var other => other,
    };

    protected override void Settle()
    {
        // A prediction that the file does not recommend would pass in CoolProp for the fluid's own model.
        DropPredictionsInFront(Written(CorrelatedProperty.ThermalConductivity));
        if (Written(CorrelatedProperty.ThermalConductivity) is not [{ Result: CorrespondingStates }, ..])
        {
            DropPredictionsInFront(Written(CorrelatedProperty.Viscosity));
        }

        Correlation? viscosity = Written(CorrelatedProperty.Viscosity).FirstOrDefault()?.Result;
        foreach (Entry entry in Written(CorrelatedProperty.ThermalConductivity))
        {
            if ((entry.Obstacle = Conflict(entry.Result, viscosity)) is null)
            {
                break;
            }
        }

        foreach (CorrelatedProperty property in Enum.GetValues<CorrelatedProperty>().Where(HasOneModel))
        {
            Written(property).Skip(1).ToList().ForEach(entry => entry.Obstacle = "CoolProp holds no alternatives for it");
        }
    }

    private static bool HasOneModel(CorrelatedProperty property) =>
        BoundaryAndTransportKinds.Cover(property) && property != CorrelatedProperty.Viscosity;

    // CoolProp has no key for ν, which appears only in ν/γ.
    private CrossoverEnhancement Restate(CrossoverEnhancement model, Entry entry) => Rebase(model, reducing, entry) with
    {
        Nu = CrossoverEnhancement.UsualNu,
        Gamma = Rescaling.Times(model.Gamma, CrossoverEnhancement.UsualNu / model.Nu),
    };

    private static CrossoverEnhancement Impose(CrossoverEnhancement builtIn, CriticalEnhancement? own, Entry entry)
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

    private CorrespondingStates Restate(CorrespondingStates model, Entry entry)
    {
        if (model.ReferenceModel is not null || model.ReferenceName != model.ReferenceFluid)
        {
            entry.Differs($"takes CoolProp's own fluid {Wording.Quote(model.ReferenceName)} as its reference, and no file of that name");
        }

        DensitySeries shape = model.ShapeFactor.Rebased(1, model.ShapeFactor.ReducingDensity);
        return model with
        {
            ReferenceFluid = model.ReferenceName,
            ReferenceEquation = null,
            ReferenceModel = null,
            ShapeFactor = shape.Terms.Count == 0 ? shape with { Terms = [new(1, 0, 0)] } : shape,
            InternalFactor = model.InternalFactor?.Rebased(1, model.InternalFactor.ReducingTemperature),
            Enhancement = model.Property == CorrelatedProperty.Viscosity
                ? null
                : Impose(CrossoverEnhancement.Usual(reducing), model.Enhancement, entry),
        };
    }

    private SolidBoundary Restate(SolidBoundary line, Entry entry)
    {
        ValueList<BoundarySegment> segments = CoolPropMelting.Segments(new MeltingLine(line, Fluid));
        if (segments.Count < line.Segments.Count)
        {
            entry.Notes.Add(ConversionNotes.Lost(entry.Path,
                $"The {line.Name()} is left out beyond {segments[^1].EndTemperature} K: CoolProp has no form for the next piece."));
        }

        return line with { Segments = segments, Range = new() };
    }

    private void DropPredictionsInFront(List<Entry> entries) => entries
        .TakeWhile(entry => entry.Result is CorrespondingStates { IsFitted: false } && !IsRecommended(entry)).ToList()
        .ForEach(entry => entry.Obstacle = "it is an unfitted alternative, which CoolProp would take for the recommended model");

    // CoolProp evaluates a conductivity with parts of its first viscosity model.
    private string? Conflict(Correlation conductivity, Correlation? viscosity)
    {
        LennardJones? potential = viscosity switch
        {
            AdditiveViscosity model => model.Potential,
            EntropyScaledViscosity model => model.Potential,
            CorrespondingStates model => model.Potential,
            _ => null,
        };
        return conductivity switch
        {
            AdditiveConductivity { Dilute.NeedsViscosity: true } when viscosity is not (AdditiveViscosity or UnknownCorrelation) =>
                "CoolProp can take the dilute viscosity that it needs only from a model in three parts",
            CorrespondingStates model when model.Potential != potential && !SharesKeptPotential(model, viscosity) =>
                "CoolProp would take σ and ε/k from the viscosity, which does not have the same",
            _ => null,
        };
    }

    private bool SharesKeptPotential(CorrespondingStates model, Correlation? viscosity) =>
        viscosity is ChungViscosity or WaterTransport or UnknownCorrelation
        && (HasOwnText(viscosity) || model.Potential == LennardJones.Estimate(reducing.Temperature, reducing.Density));
}
