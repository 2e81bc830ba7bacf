using FluidFiles.Diagnostics;
using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;
using FluidFiles.Validation.Coverage;
using FluidFiles.Validation.TypoSearch;

namespace FluidFiles.Validation.Correlations;

/// <summary>Holds the correlations other than ancillaries against the fluid's equation, and against each other.</summary>
/// <remarks>The checks of values go by the property, so a new formula for a property needs no change here.</remarks>
internal sealed class CorrelationChecks
{
    private readonly ValidationContext context;
    private readonly CoverageLog coverage;
    private readonly FluidEstimates estimates;
    private readonly TransportContext transport;
    private readonly List<Diagnostic> found = [];

    // The models whose values were checked, with whether those are plausible.
    private readonly List<(SampledModel Sampled, bool IsPlausible)> sampled = [];

    private CorrelationChecks(ValidationContext context, IFluidResolver? referenceFluids, CoverageLog coverage)
    {
        this.context = context;
        this.coverage = coverage;
        estimates = new FluidEstimates(context.Fluid);
        transport = new TransportContext(context.Fluid, 0, referenceFluids ?? new FluidLibrary());
    }

    private Fluid Fluid => context.Fluid;

    // A conductivity is not to be blamed for its viscosity, nor left unchecked for want of one, so an estimate stands in for that.
    private Correlation SoundViscosity
    {
        get
        {
            int recommended = CorrelationTokens.IndexOfRecommended(Fluid, CorrelatedProperty.Viscosity);
            SampledModel? sound = sampled.Find(each => each.IsPlausible && each.Sampled.Index == recommended).Sampled;
            return sound?.Model ?? estimates.Chung;
        }
    }

    /// <param name="context">The fluid, whose main equation is sound.</param>
    /// <param name="referenceFluids">Where corresponding-states models find theirs; null for a <see cref="FluidLibrary"/>.</param>
    /// <param name="coverage">Takes what each correlation was held against.</param>
    public static List<Diagnostic> Run(ValidationContext context, IFluidResolver? referenceFluids, CoverageLog coverage)
    {
        List<int> indices =
            [.. context.Fluid.Correlations.Index().Where(each => each.Item.Property.IsTransportOrBoundary()).Select(each => each.Index)];
        if (indices.Count == 0)
        {
            return [];
        }

        CorrelationChecks checks = new(context, referenceFluids, coverage);
        indices.ForEach(checks.Check);
        checks.CompareAlternatives();

        // Several models may share a token, as those of an FLD file share their critical enhancement.
        return [.. checks.found.Select(context.Place).DistinctBy(each => (each.Code, each.Span, each.Message))];
    }

    private void Check(int index)
    {
        context.ReportFindings(found);
        string path = CorrelationTokens.PathOf(index);
        Correlation model = Fluid.Correlations[index];
        if (model is UnknownCorrelation)
        {
            coverage.Needs(path, "the program that it is built into, or a formula that is known here");
            return;
        }

        if (ModelChoice.FindDefect(model) is { } defect)
        {
            coverage.Needs(path, "a formula that can be evaluated");
            found.Add(CorrelationFindings.NotEvaluable(model, defect) with { Subject = path });
            return;
        }

        // The other checks go on with the equation's constants, so that a stale one neither causes a second warning nor hides one.
        Fluid corrected = Fluid;
        foreach (WrongConstant constant in new RepeatedConstants(context, estimates).Check(index))
        {
            found.Add(constant.Finding);
            corrected = FieldWalker.WithNumber(corrected, constant.Path, constant.Expected);
        }

        foreach (Diagnostic finding in CheckFormula(index, corrected.Correlations[index]))
        {
            found.Add(finding with { Subject = path + finding.Subject });
        }
    }

    // The subject of each result is a path within the correlation.
    private List<Diagnostic> CheckFormula(int index, Correlation model)
    {
        if (model is SolidBoundary { Property: CorrelatedProperty.MeltingPressure } melting)
        {
            MeltingChecks checks = new(melting, Fluid, estimates);
            Diagnostic? finding = checks.Run();
            RecordPlausibility(index, checks.HeldAgainst);
            return finding is null ? [] : [finding];
        }

        if (model is SolidBoundary sublimation)
        {
            SublimationChecks checks = new(sublimation, Fluid, estimates);
            Diagnostic? finding = checks.Run();
            RecordPlausibility(index, checks.HeldAgainst);
            return finding is null ? [] : [finding];
        }

        Diagnostic? cause = model is SurfaceTension tension
            ? CurveChecks.CheckSurfaceTension(tension, Fluid, estimates.Critical.Temperature)
            : MolecularConstants.Check(model, estimates.Critical);
        if (cause is not null)
        {
            RecordPlausibility(index, ["the bounds that hold for any fluid"]);
            return [cause];
        }

        // A curve that turns near its end has implausible values there too. Those at lower temperatures have another cause.
        List<Diagnostic> faults = CheckValues(index, model);
        bool isSoundBeforeEnd = faults.TrueForAll(each => each.Subject == ImplausibleValues.EndOfCurve);
        return model is SurfaceTension curve && isSoundBeforeEnd && CurveChecks.CheckWarmEnd(curve, Fluid) is { } turn ? [turn] : faults;
    }

    private List<Diagnostic> CheckValues(int index, Correlation model)
    {
        string path = CorrelationTokens.PathOf(index);

        // Nearly every FLD file offers corresponding states as a last resort, which is often a prediction that nobody has fitted.
        if (model is CorrespondingStates && index != CorrelationTokens.IndexOfRecommended(Fluid, model.Property))
        {
            coverage.Needs(path, "making it the recommended model");
            return [];
        }

        SampledModel subject;
        try
        {
            subject = new SampledModel(index, model, new Expectations(Fluid, estimates, transport).For(model), transport, SoundViscosity);
        }
        catch (EvaluationException error) when (TransportFaults.ConcernsReference(error, out bool isCircular))
        {
            coverage.Needs(path, "its reference fluid");
            return [CorrelationFindings.NoReferenceFluid(error.Diagnostic, isCircular) with { Subject = ".referenceFluid" }];
        }

        List<SampledValue> values = [.. subject.Values];
        RecordPlausibility(index, values.Select(each => each.Expected.Source).Distinct());
        List<Diagnostic> faults = ImplausibleValues.Describe(model, values);
        sampled.Add((subject, faults.Count == 0));
        return faults;
    }

    // Each model is compared with the first plausible other one of its property.
    private void CompareAlternatives()
    {
        foreach (IGrouping<CorrelatedProperty, (SampledModel Sampled, bool IsPlausible)> group in
            sampled.GroupBy(each => each.Sampled.Model.Property))
        {
            SampledModel? standard = group.FirstOrDefault(each => each.IsPlausible).Sampled;
            foreach ((SampledModel model, bool isPlausible) in group)
            {
                if (standard is not null && model != standard)
                {
                    Compare(model, isPlausible, standard);
                }
            }
        }
    }

    private void Compare(SampledModel model, bool isPlausible, SampledModel standard)
    {
        if (!model.CompareWith(standard).Any())
        {
            return;
        }

        RecordPlausibility(model.Index, [$"the {standard.Model.Name()}"]);
        RecordPlausibility(standard.Index, [$"the {model.Model.Name()}"]);
        if (AlternativeModels.FindDisagreement(model, standard) is not { } worst)
        {
            return;
        }

        // A model that is implausible has its warning already, and is the one at fault.
        if (isPlausible)
        {
            string place = context.Locate(CorrelationTokens.PathOf(model.Index));
            Diagnostic finding = CorrelationFindings.Disagreement(standard.Model, model.Model, place, worst);
            found.Add(finding with { Subject = CorrelationTokens.PathOf(standard.Index) });
        }

        TokenRepair? repair =
            AlternativeModels.FindTypo(context, isPlausible ? [(model, standard), (standard, model)] : [(model, standard)]);
        if (repair?.Changes[0].Candidate is { } token)
        {
            bool isInStandard = token.Path.StartsWith(CorrelationTokens.PathOf(standard.Index), StringComparison.Ordinal);
            Correlation other = isInStandard ? model.Model : standard.Model;
            found.Add(context.Source.Place(CorrelationFindings.MistypedCoefficient(repair, other), token.Span));
        }
    }

    private void RecordPlausibility(int index, IEnumerable<string> against)
    {
        foreach (string each in against)
        {
            coverage.Record(CorrelationTokens.PathOf(index), Evidence.Plausibility, each);
        }
    }
}
