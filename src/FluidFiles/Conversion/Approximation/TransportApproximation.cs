using FluidFiles.Evaluation.Transport;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Makes what converts a fluid's correlations for one format.</summary>
internal delegate CorrelationTarget CreateCorrelationTarget(Fluid fluid, ICollection<Diagnostic> report);

/// <summary>
/// Replaces a viscosity or a conductivity that a format would lose, or change by more than is allowed, with a fit that it holds exactly.
/// The fit takes the model's place in the list, so every path in the report stays that of the source. Serves one fluid.
/// </summary>
internal sealed class TransportApproximation(
    Fluid source,
    CreateCorrelationTarget createTarget,
    IFluidResolver references,
    ICollection<Diagnostic> report,
    CancellationToken cancellation)
{
    // The fit takes the first states of a region, and its deviation is measured on the next.
    private const int FittedStates = 1200;
    private const int CheckedStates = 1500;

    // A fit that fails is tried again up to a pressure that is lower by this factor, as long as that is this far above the critical one.
    private const double PressureStep = 4;
    private const double LowestReducedPressure = 4;

    private const double RoundingError = 1e-9;

    private readonly Fluid source = source;
    private readonly Lazy<Evaluator> evaluator = new(() => source.CreateEvaluator());

    // The source's models that stand for their properties. They are not the recommended ones where those cannot be evaluated.
    private readonly List<Correlation> subjects = [];

    // The fluid with the fits so far.
    private Fluid fluid = source;

    public Fluid Apply()
    {
        if (source.Equations.Count > 0)
        {
            bool hasFittedViscosity = Approximate(CorrelatedProperty.Viscosity, followsFit: false);
            Approximate(CorrelatedProperty.ThermalConductivity, hasFittedViscosity);
        }

        return fluid;
    }

    private static bool DependsOnViscosity(Correlation model) =>
        CriticalEnhancement.NeedsViscosity(model) || DiluteConductivity.Of(model) is { NeedsViscosity: true };

    // Whether the property is now a fit.
    private bool Approximate(CorrelatedProperty property, bool followsFit)
    {
        CorrelationTarget trial = createTarget(fluid, []);
        Fluid converted = trial.Convert();

        // A target may add correlations of its own after the fluid's.
        List<CorrelationEntry> entries = [.. trial.Entries.Take(source.Correlations.Count)];
        int index = entries.FindIndex(each => each.Source.Property == property && trial.CanBeApproximated(each));
        if (index < 0)
        {
            return false;
        }

        CorrelationEntry entry = entries[index];
        Correlation model = entry.Source;
        subjects.Add(model);
        if (entry.LossReason is null && !entry.ChangesValue && !(followsFit && DependsOnViscosity(model)))
        {
            return false;
        }

        Fluid original = source with { Correlations = [.. subjects, .. source.Correlations] };
        ApproximationSubject subject = new(model, index, new TransportSource(original, property, references))
        {
            StandInViscosity = DependsOnViscosity(model) ? StandInViscosity(original) : null,
        };
        string failure;
        try
        {
            if (entry.LossReason is null && !entry.HasOtherReference && IsCloseEnough(subject, converted))
            {
                return false;
            }

            if (Refit(subject, converted) is not { } shortfall)
            {
                return true;
            }

            failure = shortfall;
        }
        catch (EvaluationException error)
        {
            failure = ApproximationNotes.NoValues(error.Diagnostic);
        }

        GiveUp(subject, entry, failure);
        return false;
    }

    private Correlation? StandInViscosity(Fluid original)
    {
        Correlation? used = original.Recommended(CorrelatedProperty.Viscosity);
        return used == source.Recommended(CorrelatedProperty.Viscosity) ? null : used;
    }

    // A model that is written with a known difference stays as it is, if that makes little difference.
    private bool IsCloseEnough(ApproximationSubject subject, Fluid converted)
    {
        CorrelatedProperty property = subject.Model.Property;
        FitRegion region = new(evaluator.Value, subject.Model.Range);
        if (subject.Values.Sample(region, FittedStates, CheckedStates) is not { } samples)
        {
            return false;
        }

        Deviation deviation = Deviation.Of(new TransportSource(converted, property, references).At, samples);
        if (deviation.IsAllowed(property) && Math.Max(deviation.Largest, deviation.LargestNearCritical) > RoundingError)
        {
            report.Add(ApproximationNotes.Measured(subject, deviation));
        }

        return deviation.IsAllowed(property);
    }

    // Null if the model was replaced; else why not, as a clause.
    private string? Refit(ApproximationSubject subject, Fluid converted)
    {
        CorrelatedProperty property = subject.Model.Property;
        TransportRefit refit = new(subject.Model, subject.Values, new TransportContext(Beside(converted), 0, references));
        FitRegion whole = new(evaluator.Value, subject.Model.Range);
        Deviation? closest = null;
        foreach (FitRegion region in Narrowing(whole))
        {
            cancellation.ThrowIfCancellationRequested();
            if (subject.Values.Sample(region, 0, FittedStates) is not { } fitted
                || subject.Values.Sample(region, FittedStates, CheckedStates) is not { } unseen)
            {
                return ApproximationNotes.NoValues(subject.Values.FirstFailure);
            }

            // The choice among the candidates is part of the fit, so it does not see the states on which the result is measured.
            Correlation? fit = refit.Candidates(region, fitted).MinBy(each => Misfit(Measure(subject, each, fitted)));
            Deviation? deviation = fit is null ? null : Measure(subject, fit, unseen);
            if (fit is not null && deviation?.IsAllowed(property) == true)
            {
                FitQuality quality = new(region, deviation, MeasureOverall(subject, fit, region));
                Replace(subject, fit with { Citation = ApproximationNotes.Cite(subject, quality) });
                report.Add(ApproximationNotes.Refitted(subject, quality, whole.MaxPressure));
                return null;
            }

            closest = deviation?.Largest < (closest?.Largest ?? double.PositiveInfinity) ? deviation : closest;
        }

        return ApproximationNotes.FallsShort(property, closest);

        static double Misfit(Deviation deviation) => deviation.Largest + (deviation.LargestNearCritical / 100);
    }

    private IEnumerable<FitRegion> Narrowing(FitRegion whole)
    {
        yield return whole;
        double lowest = LowestReducedPressure * whole.Critical.Pressure;
        for (double pressure = whole.MaxPressure / PressureStep; pressure >= lowest; pressure /= PressureStep)
        {
            yield return new FitRegion(evaluator.Value, whole.Range with { MaxPressure = pressure });
        }
    }

    // The viscosity as it will be written, and the source's conductivities.
    private Fluid Beside(Fluid converted) => source with
    {
        Correlations =
        [
            .. converted.Correlations.Where(each => each.Property == CorrelatedProperty.Viscosity && each is not UnknownCorrelation),
            .. source.Correlations.Where(each => each.Property != CorrelatedProperty.Viscosity),
        ],
    };

    // What counts is the fit as the format will have it.
    private Deviation Measure(ApproximationSubject subject, Correlation fit, IReadOnlyList<Sample> samples)
    {
        Fluid converted = createTarget(fluid with { Correlations = fluid.Correlations.SetItem(subject.Index, fit) }, []).Convert();
        return Deviation.Of(new TransportSource(converted, fit.Property, references).At, samples);
    }

    // CoolProp ignores the range of a correlation, and beyond its range a polynomial strays much faster than its source.
    private Deviation? MeasureOverall(ApproximationSubject subject, Correlation fit, FitRegion region)
    {
        FitRegion ofEquation = new(evaluator.Value, new ValidityRange());
        if (ofEquation.Range == region.Range)
        {
            return null;
        }

        List<Sample>? samples = subject.Values.Sample(ofEquation, FittedStates, CheckedStates);
        return samples is null ? null : Measure(subject, fit, samples);
    }

    private void Replace(ApproximationSubject subject, Correlation model) =>
        fluid = fluid with { Correlations = fluid.Correlations.SetItem(subject.Index, model) };

    // A model that would be lost is lost for both reasons. One that would be written with a difference is still written so.
    private void GiveUp(ApproximationSubject subject, CorrelationEntry entry, string failure)
    {
        Correlation model = subject.Model;
        if (entry.LossReason is { } reason)
        {
            UnknownCorrelation lost = new() { Property = model.Property, Code = model.Code, Citation = model.Citation };
            Replace(subject, lost with { Reason = $"{reason}, and {failure}" });
        }
        else
        {
            report.Add(ApproximationNotes.NotRefitted(subject.Path, model, failure));
        }
    }
}

/// <summary>A model that may be approximated, its position among the fluid's correlations, and its values.</summary>
internal sealed record ApproximationSubject(Correlation Model, int Index, TransportSource Values)
{
    public string Path => $"correlations[{Index}]";

    /// <summary>The viscosity on which the values depend, if it is not the one that the source recommends.</summary>
    public Correlation? StandInViscosity { get; init; }
}

/// <summary>Where a fit holds, and how well.</summary>
/// <param name="Region">The states for which it was made.</param>
/// <param name="Within">Its deviation there.</param>
/// <param name="Overall">
/// Its deviation over the range of the equation. Null if that is no wider, or if the source has too few values in it.
/// </param>
internal sealed record FitQuality(FitRegion Region, Deviation Within, Deviation? Overall);
