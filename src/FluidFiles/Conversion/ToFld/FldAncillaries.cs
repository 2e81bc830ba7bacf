using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Sorts the correlations of saturation and density into those that an FLD file has a block for, and losses.</summary>
internal static class FldAncillaries
{
    private static readonly CorrelatedProperty[] Blocks =
        [CorrelatedProperty.VaporPressure, CorrelatedProperty.SaturatedLiquidDensity, CorrelatedProperty.SaturatedVaporDensity];

    /// <summary>
    /// The correlations that stay, and fits of the ancillaries that are missing. Other properties pass through untouched.
    /// </summary>
    public static ValueList<Correlation> Express(Fluid fluid, ICollection<Diagnostic> report)
    {
        List<Correlation> carried = [.. Carried(fluid, report)];
        CorrelatedProperty[] missing = [.. Blocks.Except(carried.Select(each => each.Property))];
        if (missing.Length > 0 && SaturationCurve.Trace(fluid) is { } curve)
        {
            carried.AddRange(missing.Select(property => AncillaryFitter.Fit(curve, property, "equations[0]", report)));
        }

        return [.. carried.OrderBy(each => each.Property)];
    }

    private static IEnumerable<Correlation> Carried(Fluid fluid, ICollection<Diagnostic> report)
    {
        foreach ((int i, Correlation correlation) in fluid.Correlations.Index())
        {
            string path = $"correlations[{i}]";
            if (BoundaryAndTransportKinds.Cover(correlation.Property))
            {
                yield return correlation;
            }
            else if (Blocks.Contains(correlation.Property)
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
}
