using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Says what of a completed FLD file TREND could not read. This is inferred from TREND's source, and was not run.</summary>
internal static class TrendLimits
{
    public static void Report(Fluid fluid, ICollection<Diagnostic> report)
    {
        // The block's first row is always the Chapman-Enskog term, so no series can be folded into it.
        if (fluid.Recommended(CorrelatedProperty.Viscosity) is
            AdditiveViscosity { Dilute: FittedDiluteViscosity { Series.Terms.Count: > 0 and int terms }, Residual: RationalViscosity })
        {
            report.Add(ConversionNotes.Limited(
                "",
                $"TREND may misread the viscosity: its VS1 block needs {terms + 1} dilute-gas rows, and for most fluids TREND reads one."));
        }
    }
}
