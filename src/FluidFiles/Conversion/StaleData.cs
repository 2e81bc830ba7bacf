using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Finds kept data that was computed from an equation which has since been edited or replaced.</summary>
internal sealed class StaleData
{
    private readonly ICollection<Diagnostic> report;
    private readonly bool isConversion;

    private StaleData(ICollection<Diagnostic> report, bool isConversion)
    {
        this.report = report;
        this.isConversion = isConversion;
    }

    /// <summary>The fluid without such data, each piece of which is a loss.</summary>
    public static Fluid Drop(Fluid fluid, ICollection<Diagnostic> report) => new StaleData(report, isConversion: false).Drop(fluid);

    /// <summary>The same, except that a superancillary is no loss: a conversion computes one for the format that needs it.</summary>
    public static Fluid DropForConversion(Fluid fluid, ICollection<Diagnostic> report) =>
        new StaleData(report, isConversion: true).Drop(fluid);

    // What the fluid itself keeps belongs to its first equation.
    private Fluid Drop(Fluid fluid)
    {
        List<EquationOfState> equations = [];
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            equations.Add(equation with { Kept = Fresh(equation.Kept, equation, $"equations[{i}].") });
        }

        return fluid with { Equations = [.. equations], Kept = Fresh(fluid.Kept, fluid.MainEquation, "") };
    }

    private ValueList<KeptContent> Fresh(ValueList<KeptContent> kept, EquationOfState? equation, string owner)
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
                report.Add(Dropped(content, $"{owner}kept[{i}]"));
            }
        }

        return [.. fresh];
    }

    private Diagnostic Dropped(KeptContent content, string path)
    {
        FormattableString message = $"{Wording.Quote(content.Name)} was dropped: it was computed from another equation, and is stale.";
        if (!content.IsSuperancillary)
        {
            return ConversionNotes.Stale(path, message);
        }

        return isConversion
            ? ConversionNotes.Omitted(path, message)
            : ConversionNotes.Stale(path, message).WithRemedy(Remedy.AddSuperancillary);
    }
}
