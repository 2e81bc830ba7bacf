using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Sorts the correlations of saturation and density into those that an FLD file has a block for, and losses.</summary>
internal static class FldAncillaries
{
    /// <summary>The correlations that stay. Those of other properties pass through untouched.</summary>
    public static IEnumerable<Correlation> Express(Fluid fluid, ICollection<Diagnostic> report)
    {
        foreach ((int i, Correlation correlation) in fluid.Correlations.Index())
        {
            string path = $"correlations[{i}]";
            bool hasBlock = correlation.Property is CorrelatedProperty.VaporPressure
                or CorrelatedProperty.SaturatedLiquidDensity or CorrelatedProperty.SaturatedVaporDensity;
            if (correlation.Property > CorrelatedProperty.LiquidDensity)
            {
                yield return correlation;
            }
            else if (hasBlock && correlation is Ancillary or UnknownCorrelation { Kept: [{ Origin: KeptOrigin.Fld }] })
            {
                yield return correlation with { Kept = FldConversion.Keep(correlation.Kept, path + ".", isVersion9: false, report) };
            }
            else
            {
                report.Add(ConversionNotes.Lost(path, $"An FLD file has no block for this correlation of {correlation.Property} ({correlation.Kind})."));
            }
        }
    }
}
