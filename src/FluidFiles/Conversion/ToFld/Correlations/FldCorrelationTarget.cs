using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>What an FLD file can hold of a fluid's correlations.</summary>
internal sealed class FldCorrelationTarget(Fluid fluid, bool version9, ICollection<Diagnostic> report)
    : CorrelationTarget(fluid, KeptOrigin.Fld, report)
{
    private readonly CriticalConstants critical = CriticalConstants.Stated(fluid);

    protected override string? WhyUnsupported(Correlation model) => model switch
    {
        _ when FldRoutineCalls.IsBuiltIn(model) && HasOwnText(model) => null,
        PublishedTransport published => WhyNotCalled(FldRoutine.Of(published.Formulation).MolarMass),
        AdditiveViscosity { Residual: HydrogenResidualViscosity } when FldRoutineCalls.IsBuiltIn(model) =>
            WhyNotCalled(Hydrogen.MolarMass),
        WaterTransport { Formulation: WaterFormulation.Viscosity1985 } => "the block that calls its routine was not kept",
        WaterTransport water => WhyUnsupported(water.Enhancement),
        AdditiveViscosity when FldRoutineCalls.IsBuiltIn(model) => version9 ? "it was published after REFPROP 9" : null,
        AdditiveViscosity additive => FldViscosity.WhyUnsupported(additive, critical),
        ProgramViscosity when version9 => "REFPROP 9 has no VS7",
        WaterPermittivity when !FldBuiltIns.HasMolarMass(critical, Water.MolarMass) => "a DE2 block is known only for water",
        ProgramViscosity or DielectricPolarization or WaterPermittivity =>
            FieldWalker.Flatten(model).Any(IsExponential) ? "its block has no column for an exponential" : null,
        ChungViscosity => null,
        ChungConductivity chung => WhyUnsupported(chung.Enhancement),
        YoungloveConductivity younglove => FldAuxiliaryModels.Holds(younglove.CollisionIntegral) ? null : FldViscosity.OddIntegral,
        EntropyScaledViscosity => "an FLD file has no residual-entropy model",
        _ when DiluteConductivity.Of(model)?.Terms.SkipLast(1).Any(term => term.Role == ConductivityRole.ScaledEucken) == true =>
            "a TC1 block has no flag for one of the steps of its dilute gas",
        AdditiveConductivity additive when WithPlainExponentials(additive.Residual) is null => FldViscosity.OddExponential,
        AdditiveConductivity { Enhancement: AmmoniaEnhancement } => null,
        AdditiveConductivity additive => WhyUnsupported(additive.Enhancement),
        CorrespondingStates { ShapeFactor.IsPolynomial: false } => "its shape factor is not a polynomial",
        CorrespondingStates mapping when !CanBeFileName(mapping.ReferenceName) =>
            "the name of its reference fluid cannot be that of an FLD file",
        CorrespondingStates mapping => WhyUnsupported(mapping.Enhancement),
        SolidBoundary line => FldBoundary.WhyUnsupported(line),
        SurfaceTension => null,
        _ => ConversionNotes.NoCounterpart("a correlation", model.Kind),
    };

    protected override bool CanCopy(UnknownCorrelation model) => FldCorrelationWriter.OwnText(model) is not null;

    protected override Correlation Restate(CorrelationEntry entry)
    {
        Correlation restated = entry.Source switch
        {
            _ when FldRoutineCalls.IsBuiltIn(entry.Source) =>
                HasOwnText(entry.Source) ? entry.Source : FldRoutineCalls.Restate(entry),
            AdditiveViscosity additive => Restate(additive, entry),
            AdditiveConductivity additive => additive with
            {
                Citation = additive.Enhancement is AmmoniaEnhancement ? FldRoutineCalls.CiteAmmonia(entry) : additive.Citation,
                Dilute = Restate(additive.Dilute, entry),
                Residual = WithPlainExponentials(additive.Residual) ?? additive.Residual,
                Enhancement = Restate(additive.Enhancement, entry),
            },
            WaterTransport water => water with
            {
                Citation = Publication.WaterConductivity2011.Cite(water.Citation),
                Enhancement = Restate(water.Enhancement, entry),
            },
            CorrespondingStates mapping => Restate(mapping, entry),
            SolidBoundary line => FldBoundary.Restate(line),
            ChungViscosity chung => Restate(chung, entry),
            ChungConductivity chung =>
                chung with { Constants = Restate(chung.Constants, entry), Enhancement = Restate(chung.Enhancement, entry) },
            ProgramViscosity or YoungloveConductivity or SurfaceTension or DielectricPolarization or WaterPermittivity => entry.Source,
            _ => throw CorrelationFaults.NotWritable(entry.Source.Kind),
        };
        return WithLimits(entry, restated);
    }

    // One TRN block holds a viscosity and a conductivity, with one reference fluid and one potential.
    protected override void ResolveDependencies()
    {
        foreach (CorrelationEntry entry in Written(CorrelatedProperty.Viscosity).Concat(Written(CorrelatedProperty.ThermalConductivity)))
        {
            CheckVersion(entry);
        }

        List<CorrelationEntry> viscosities = Written(CorrelatedProperty.Viscosity).FindAll(entry => entry.Result is CorrespondingStates);
        List<CorrelationEntry> conductivities =
            Written(CorrelatedProperty.ThermalConductivity).FindAll(entry => entry.Result is CorrespondingStates);
        foreach ((CorrelationEntry viscosity, CorrelationEntry conductivity) in viscosities.Zip(conductivities))
        {
            Join((CorrespondingStates)viscosity.Result, conductivity);
        }

        foreach (CorrelationEntry unpaired in viscosities.Skip(conductivities.Count).Concat(conductivities.Skip(viscosities.Count)))
        {
            AddOtherHalf(unpaired);
        }
    }

    private static bool CanBeFileName(string name) => name.Length > 0 && !name.Any(each => char.IsWhiteSpace(each) || each == '!');

    // exp(−g δ^l) is exp(−δ^l) for another reducing density, if one serves all the terms.
    private static DensitySeries? WithPlainExponentials(DensitySeries series)
    {
        if (series.Terms.FirstOrDefault(term => !FldViscosity.FitsRow(term)) is { } odd)
        {
            series = series.Rebased(series.ReducingTemperature, series.ReducingDensity / Math.Pow(odd.G, 1 / odd.L));
            series = series with
            {
                Terms = [.. series.Terms.Select(term => Math.Abs(term.G - 1) < Negligible ? term with { G = 1 } : term)],
            };
        }

        return series.Terms.Concat(series.Denominator).All(FldViscosity.FitsRow) ? series : null;
    }

    private static bool IsExponential(Field field) => field.Path.EndsWith(".g", StringComparison.Ordinal) && field.Value is not 0.0;

    private static void Join(CorrespondingStates viscosity, CorrelationEntry entry)
    {
        CorrespondingStates conductivity = (CorrespondingStates)entry.Result;
        if (conductivity.EffectivePotential != viscosity.EffectivePotential)
        {
            entry.Differs($"takes σ and ε/k from the viscosity in its TRN block, which changes its dilute gas");
        }

        if (conductivity.ReferenceFluid != viscosity.ReferenceFluid)
        {
            entry.Differs($"takes the reference fluid of the viscosity, not its own {Wording.Quote(conductivity.ReferenceName)}");
        }

        if (conductivity.Citation != viscosity.Citation && (conductivity.Citation.BibTeXKey ?? conductivity.Citation.Title) is { } source)
        {
            entry.Notes.Add(ConversionNotes.Lost(
                entry.Path, $"The citation {Wording.Quote(source)} is left out: a TRN block has only the viscosity's."));
        }

        entry.Result = conductivity with
        {
            Potential = viscosity.Potential,
            DiluteFactor = viscosity.DiluteFactor,
            ReferenceFluid = viscosity.ReferenceFluid,
            ReferenceEquation = viscosity.ReferenceEquation,
            Citation = viscosity.Citation,
            Range = viscosity.Range,
        };
    }

    private string? WhyUnsupported(CriticalEnhancement? enhancement) => enhancement switch
    {
        null or EmpiricalEnhancement => null,
        CrossoverEnhancement =>
            double.IsNaN(critical.Pressure) ? "its critical enhancement needs a critical pressure, and none is stated" : null,
        _ => ConversionNotes.NoCounterpart("a critical enhancement", enhancement.Kind),
    };

    // The other half of the block gets the values with which REFPROP predicts where nothing was fitted.
    private void AddOtherHalf(CorrelationEntry entry)
    {
        // The f_int of the modified Eucken correlation, in the units of the block.
        const double UsualInternalFactor = 1.32e-3;
        CorrespondingStates model = (CorrespondingStates)entry.Result;
        bool addsConductivity = model.Property == CorrelatedProperty.Viscosity;
        CorrespondingStates half = model with
        {
            Property = addsConductivity ? CorrelatedProperty.ThermalConductivity : CorrelatedProperty.Viscosity,
            ReferenceModel = addsConductivity ? "TC1" : "VS1",
            ShapeFactor = model.ShapeFactor with { Terms = [new(1, 0, 0)] },
            InternalFactor = addsConductivity ? new() { Terms = [new(UsualInternalFactor, 0)] } : null,
            Enhancement = null,
            Kept = [],
        };
        string noun = half.Property.Noun();
        Add(half, Written(half.Property).Count > 0
            ? ConversionNotes.Derived(
                entry.Path, $"A TRN block holds two properties, so it also offers an unfitted {noun} as an alternative.")
            : ConversionNotes.Differs(
                entry.Path, $"A TRN block holds two properties, so the file gives a predicted, unfitted {noun} that is not the source's."));
    }

    // A block that is kept as text cannot be laid out anew for another version.
    private void CheckVersion(CorrelationEntry entry)
    {
        if (version9 && entry.Result.Code is "VS7" or "TC7")
        {
            entry.LossReason = $"REFPROP 9 has no {entry.Result.Code}";
            return;
        }

        if (FldCorrelationWriter.OwnText(entry.Result) is not { } text || FldKeptBlock.Parse(text) is not { } block)
        {
            return;
        }

        if (version9 && block.HasStyleOfVersion10)
        {
            entry.Notes.Add(ConversionNotes.Differs(entry.Path, $"The {entry.Source.Name()} is copied in the style of version 10."));
        }
        else if (block.HasLayoutOfVersion6)
        {
            entry.Notes.Add(ConversionNotes.Differs(
                entry.Path, $"The {entry.Source.Name()} is copied in the layout of version 6, which later versions do not share."));
        }
    }

    // REFPROP uses the limits of a transport block, so it cannot have placeholders there.
    private Correlation WithLimits(CorrelationEntry entry, Correlation model)
    {
        bool isTransport = model.Property is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity;
        if (!isTransport || model.Range != new ValidityRange() || Fluid.MainEquation is not { } equation || HasOwnText(model))
        {
            return model;
        }

        entry.Notes.Add(ConversionNotes.Derived(entry.Path, $"The {entry.Source.Name()} states no range, so it was given the equation's."));
        return model with { Range = equation.Range };
    }

    private ChungViscosity Restate(ChungViscosity model, CorrelationEntry entry)
    {
        if (model.Code != "VS5")
        {
            entry.Notes.Add(ConversionNotes.Differs(
                entry.Path, $"The {model.Name()} is written as VS5, for which no value of REFPROP is public."));
        }

        return model with { MolarMass = Restate(model.Constants, entry).MolarMass };
    }

    // The blocks of Chung's method state no molar mass.
    private ChungConstants Restate(ChungConstants constants, CorrelationEntry entry)
    {
        if (Math.Abs((constants.MolarMass / critical.MolarMass) - 1) > Negligible)
        {
            entry.Differs($"takes the equation's molar mass, {critical.MolarMass} kg/mol, where the source has {constants.MolarMass}");
        }

        return constants with { MolarMass = critical.MolarMass };
    }

    private AdditiveViscosity Restate(AdditiveViscosity model, CorrelationEntry entry)
    {
        if (model.Residual is RationalViscosity { FreeVolume.Count: > 0, ClosePacked.Count: > 1 })
        {
            entry.Notes.Add(ConversionNotes.Differs(entry.Path,
                $"The {model.Name()} keeps its values, but no published file shows that REFPROP sums its rows of close-packed density."));
        }

        if (model.Dilute is KineticDiluteViscosity)
        {
            entry.Notes.Add(ConversionNotes.Differs(entry.Path,
                $"The {model.Name()} keeps its values, but no published file shows the collision integral CI0 in a block of its kind."));
        }

        return FldViscosity.Restate(model, critical.MolarMass);
    }

    private string? WhyNotCalled(double molarMass) =>
        FldBuiltIns.HasMolarMass(critical, molarMass) ? null : "REFPROP's routine is for a fluid of another molar mass";

    // The flag of a TC1 block has the factor R/M, and leaves the heat capacity as it is.
    private DiluteConductivity Restate(DiluteConductivity dilute, CorrelationEntry entry)
    {
        if (dilute.Terms is not [.., { Role: ConductivityRole.ScaledEucken } last] || Fluid.MainEquation is not { } equation)
        {
            return dilute;
        }

        if (Math.Abs(last.N - 1) > Negligible)
        {
            entry.Differs($"takes the heat capacity of its dilute gas as it is, where the source multiplies it by {last.N:G7}");
        }

        return dilute with
        {
            Scale = dilute.Scale * 1000 * equation.MolarMass / equation.GasConstant,
            Terms = dilute.Terms.SetItem(dilute.Terms.Count - 1, new(ConductivityRole.Eucken, 0)),
        };
    }

    private CorrespondingStates Restate(CorrespondingStates model, CorrelationEntry entry)
    {
        string file = model.ReferenceName == model.ReferenceFluid ? $"{model.ReferenceName.ToUpperInvariant()}.FLD" : model.ReferenceFluid;
        string code = model.ReferenceModel ?? (model.Property == CorrelatedProperty.Viscosity ? "VS1" : "TC1");
        if (model.ReferenceModel is null)
        {
            string more = model.Property == CorrelatedProperty.Viscosity
                ? ", and REFPROP is reported to differ by up to 4 % in the vapour"
                : "";
            entry.Differs($"takes the model {code} of the file {Wording.Quote(file)} as its reference{more}");
        }

        // Version 9 has no line for the factor on the dilute gas, and σ can take it over.
        if (version9)
        {
            model = model with { Potential = model.EffectivePotential, DiluteFactor = 1 };
        }

        return model with
        {
            ReferenceFluid = file,
            ReferenceEquation = model.ReferenceEquation ?? "FEQ",
            ReferenceModel = code,
            ShapeFactor = model.ShapeFactor.Rebased(critical.Temperature, critical.Density),
            InternalFactor = model.InternalFactor?.Rebased(1, 1),
            Enhancement = Restate(model.Enhancement, entry),
        };
    }

    private CriticalEnhancement? Restate(CriticalEnhancement? enhancement, CorrelationEntry entry) =>
        enhancement is CrossoverEnhancement crossover ? Rebase(crossover, critical, entry) : enhancement;
}
