using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Finds kept data that was computed from an equation which has since been edited or replaced.</summary>
internal static class StaleData
{
    /// <summary>
    /// The fluid without such data, each piece of which is reported. What the fluid itself keeps belongs to its first equation.
    /// </summary>
    public static Fluid Drop(Fluid fluid, ICollection<Diagnostic> report) => fluid with
    {
        Equations =
        [
            .. fluid.Equations.Select((equation, i) => equation with { Kept = Fresh(equation.Kept, equation, $"equations[{i}].", report) }),
        ],
        Kept = Fresh(fluid.Kept, fluid.MainEquation, "", report),
    };

    private static ValueList<KeptContent> Fresh(
        ValueList<KeptContent> kept, EquationOfState? equation, string owner, ICollection<Diagnostic> report)
    {
        List<KeptContent> fresh = [];
        foreach ((int i, KeptContent content) in kept.Index())
        {
            if (content.DerivedFrom is null || Fingerprint.Fits(content.DerivedFrom, equation))
            {
                fresh.Add(content);
            }
            else
            {
                report.Add(ConversionNotes.Stale(
                    $"{owner}kept[{i}]",
                    $"{Wording.Quote(content.Name)} was dropped: it was computed from another equation, and is stale."));
            }
        }

        return [.. fresh];
    }
}
