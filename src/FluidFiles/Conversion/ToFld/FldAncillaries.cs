using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Sorts the correlations of saturation and density into those that an FLD file has a block for, and losses.</summary>
internal static class FldAncillaries
{
    /// <summary>
    /// The correlations that stay, and fits of the ancillaries that are missing. Other properties pass through untouched.
    /// </summary>
    public static ValueList<Correlation> Complete(Fluid fluid, ICollection<Diagnostic> report, CancellationToken cancellation)
    {
        List<Correlation> written = [.. FromSource(fluid, report)];
        CorrelatedProperty[] missing =
            [.. FldAncillaryKind.Usual.Select(kind => kind.Property).Except(written.Select(each => each.Property))];

        // REFPROP solves for the equation's own saturation curve even where it stands for a blend, so that is the one to start from.
        if (missing.Length > 0 && SaturationCurve.Trace(FldBlends.Marked(fluid, isBlend: false), cancellation) is { } curve)
        {
            foreach (CorrelatedProperty property in missing)
            {
                written.Add(AncillaryFitter.Fit(curve, property, "equations[0]", report, cancellation));
            }
        }

        return [.. written.OrderBy(each => each.Property)];
    }

    private static IEnumerable<Correlation> FromSource(Fluid fluid, ICollection<Diagnostic> report)
    {
        foreach ((int i, Correlation correlation) in fluid.Correlations.Index())
        {
            string path = $"correlations[{i}]";
            if (correlation.Property.IsTransportOrBoundary())
            {
                yield return correlation;
            }
            else if (HasBlock(correlation.Property, fluid)
                && correlation is Ancillary or UnknownCorrelation { Kept: [{ Origin: KeptOrigin.Fld }] })
            {
                yield return correlation with { Kept = FldConversion.Keep(correlation.Kept, path + ".", isVersion9: false, report) };
            }
            else
            {
                report.Add(
                    ConversionNotes.Lost(
                        path,
                        $"An FLD file has no block for this correlation of {correlation.Property} ({correlation.Kind})."));
            }
        }
    }

    // Bubble and dew curves would turn a pure fluid into a blend.
    private static bool HasBlock(CorrelatedProperty property, Fluid fluid) =>
        FldAncillaryKind.Of(property) is { } kind && (fluid.Equations[0].IsPseudoPure || FldAncillaryKind.Usual.Contains(kind));
}
