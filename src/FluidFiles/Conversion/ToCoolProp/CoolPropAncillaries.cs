using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Gives a fluid the one curve for each saturated property that CoolProp's solvers start from.</summary>
internal sealed class CoolPropAncillaries(
    Fluid fluid, CompletedEquation main, ICollection<Diagnostic> report, CancellationToken cancellation)
{
    // CoolProp tells the phase from the ancillaries alone when a state is more than 2 % in pressure or 5 % in density away from them.
    private const double PressureMargin = 0.02;
    private const double DensityMargin = 0.05;

    // Nearer to the critical point CoolProp does not rely on those margins.
    private const double CheckedUpTo = 0.98;

    // A curve has no value above its reducing temperature, and there CoolProp fails.
    // A few hundredths of a kelvin are not worth a published curve.
    private const double NarrowGap = 1e-4;

    private readonly Lazy<SaturationCurve?> curve = new(() => SaturationCurve.Trace(fluid, cancellation));

    /// <summary>Keeps one curve for each property. If it <paramref name="derives"/>, missing and unusable ones are fitted.</summary>
    public Fluid Convert(bool derives)
    {
        bool hasTwoPressures = main.Equation.IsPseudoPure
            || (IndexOf(CorrelatedProperty.BubblePressure) >= 0 && IndexOf(CorrelatedProperty.DewPressure) >= 0);
        CorrelatedProperty[] pressures =
            hasTwoPressures ? [CorrelatedProperty.BubblePressure, CorrelatedProperty.DewPressure] : [CorrelatedProperty.VaporPressure];
        CorrelatedProperty[] needed = [.. pressures, CorrelatedProperty.SaturatedLiquidDensity, CorrelatedProperty.SaturatedVaporDensity];
        ReportSurplus(needed);
        List<Correlation> correlations = [];
        foreach (CorrelatedProperty property in needed)
        {
            Correlation? ancillary = derives ? Complete(property) : FromSource(property);
            if (ancillary is not null)
            {
                correlations.Add(ancillary);
            }
        }

        correlations.AddRange(fluid.Correlations.Where(correlation => correlation.Property.IsTransportOrBoundary()));
        return fluid with { Correlations = [.. correlations] };
    }

    // The first curve of a property that the format can hold.
    private int IndexOf(CorrelatedProperty property) => fluid.Correlations.ToList().FindIndex(correlation =>
        correlation.Property == property && correlation is Ancillary or UnknownCorrelation { Kept: [{ Origin: KeptOrigin.CoolProp }] });

    private void ReportSurplus(CorrelatedProperty[] needed)
    {
        int[] written = Array.ConvertAll(needed, IndexOf);
        foreach ((int i, Correlation correlation) in fluid.Correlations.Index())
        {
            if (correlation.Property == CorrelatedProperty.VaporPressure && main.Equation.IsPseudoPure)
            {
                report.Add(ConversionNotes.Omitted(
                    $"correlations[{i}]", $"The vapour pressure ancillary was left out: a blend has bubble and dew curves in its place."));
            }
            else if (!correlation.Property.IsTransportOrBoundary() && !written.Contains(i))
            {
                string noun = SaturationCurve.Noun(correlation.Property);
                string code = correlation.Code is null ? "" : $" {Wording.Quote(correlation.Code)}";
                string reason = correlation is Ancillary ? "CoolProp takes one curve for a property" : "a CoolProp file has no such form";
                report.Add(ConversionNotes.Lost($"correlations[{i}]", $"The {noun} correlation{code} was left out: {reason}."));
            }
        }
    }

    private Correlation? FromSource(CorrelatedProperty property) => IndexOf(property) is >= 0 and int i
        ? fluid.Correlations[i] with { Kept = CoolPropContent.OfKept(fluid.Correlations[i].Kept, $"correlations[{i}].", report) }
        : null;

    private Correlation? Complete(CorrelatedProperty property)
    {
        Correlation? given = FromSource(property);
        string noun = SaturationCurve.Noun(property);
        string path = given is null ? "equations[0]" : $"correlations[{IndexOf(property)}]";

        // Bubble and dew curves define the phase boundary, so the equation can neither judge nor replace them.
        bool followsFromEquation = property is not (CorrelatedProperty.BubblePressure or CorrelatedProperty.DewPressure);
        if (given is Ancillary ancillary && followsFromEquation && main.WasSolved && WhyUnusable(ancillary) is { } reason)
        {
            report.Add(ConversionNotes.Lost(path, $"The {noun} ancillary was replaced, since CoolProp would fail with it: {reason}."));
            given = null;
        }

        if (given is not null)
        {
            return given is Ancillary kept ? WithLimits(kept) : given;
        }

        if (!followsFromEquation || curve.Value is not { } points)
        {
            report.Add(ConversionNotes.Refused(path, $"CoolProp requires a curve of the {noun}, and the equation does not give one."));
            return null;
        }

        if (property == CorrelatedProperty.SaturatedVaporDensity)
        {
            ReportConductivityThatUsesIt();
        }

        return AncillaryFitter.Fit(points, property, path, report, cancellation);
    }

    // This formulation takes the saturated vapour's density from the ancillary where there is one, and so changes with a new fit.
    private void ReportConductivityThatUsesIt()
    {
        foreach ((int i, Correlation model) in fluid.Correlations.Index())
        {
            if (model is PublishedTransport { Formulation: PublishedFormulation.MethaneConductivity1989 })
            {
                report.Add(ConversionNotes.Differs(
                    $"correlations[{i}]",
                    $"As written, the conductivity takes the saturated vapour's density from the fitted ancillary, and changes slightly."));
            }
        }
    }

    private string? WhyUnusable(Ancillary ancillary)
    {
        if (curve.Value is not { } points)
        {
            return null;
        }

        double deviation = points.Deviation(ancillary, CheckedUpTo);
        double critical = points.Critical.Temperature;
        if (ancillary.ReducingTemperature < (1 - NarrowGap) * critical)
        {
            return FormattableString.Invariant(
                $"it ends at {ancillary.ReducingTemperature} K, below the critical point at {critical:G8} K");
        }

        double margin = ancillary.IsPressure ? PressureMargin : DensityMargin;
        return deviation > margin ? FormattableString.Invariant($"it is up to {100 * deviation:G3} % away from the equation") : null;
    }

    // CoolProp inverts a curve between its limits, where an FLD has placeholders or nothing.
    private Ancillary WithLimits(Ancillary ancillary)
    {
        double? coldest = main.Equation.Range.MinTemperature;
        double end = ancillary.ReducingTemperature;
        double? lower = ancillary.Range.MinTemperature;
        double? upper = ancillary.Range.MaxTemperature;
        ValidityRange range = main.WasSolved
            ? new() { MinTemperature = lower > 0 ? lower : coldest, MaxTemperature = upper > 0 && upper < end ? upper : end }
            : new() { MinTemperature = lower ?? coldest, MaxTemperature = upper ?? end };
        return ancillary with { Code = null, Range = range };
    }
}
