using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Prepares a pseudo-pure fluid for an FLD file, in which only its bubble and dew curves mark it as one.</summary>
internal static class FldBlends
{
    /// <summary>The fluid with its equations marked as reading will mark them: all of them if it has both curves, and else none.</summary>
    public static Fluid Restate(Fluid fluid, ICollection<Diagnostic> report)
    {
        bool isBlend = fluid.Equations[0].IsPseudoPure
            && FldAncillaryKind.OfBlends.All(kind => fluid.Recommended(kind.Property) is Ancillary);
        if (isBlend)
        {
            report.Add(ConversionNotes.Differs(
                "equations[0].pseudoPure",
                $"Only FluidFiles reads the bubble and dew curves. REFPROP and TREND will give this blend one vapour pressure."));
        }

        foreach ((int i, EquationOfState equation) in fluid.Equations.Index().Where(each => each.Item.IsPseudoPure != isBlend))
        {
            string kind = isBlend ? "blend" : "pure fluid";
            report.Add(ConversionNotes.Lost(
                $"equations[{i}].pseudoPure",
                $"An FLD file marks a blend only by its bubble and dew curves, so equation {i} will be read as that of a {kind}."));
        }

        return Marked(fluid, isBlend);
    }

    /// <summary>The fluid with all its equations marked as pseudo-pure, or none.</summary>
    public static Fluid Marked(Fluid fluid, bool isBlend) =>
        fluid with { Equations = [.. fluid.Equations.Select(equation => equation with { IsPseudoPure = isBlend })] };
}
