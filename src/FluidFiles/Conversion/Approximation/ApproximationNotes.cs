using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Conversion;

/// <summary>What a report, and the written file, say about an approximation.</summary>
internal static class ApproximationNotes
{
    private static readonly DiagnosticKind Approximation = new("FF3050", Severity.Warning,
        "Loss: the target format has no exact counterpart of this correlation, so a fit to it was written. "
            + "The message gives the deviation.");

    private static readonly DiagnosticKind Change = new("FF3051", Severity.Warning,
        "Loss: this correlation keeps its form, but its values change, as when it depends on an approximated viscosity. "
        + "The message gives the deviation, or says why no fit could take its place.");

    public static Diagnostic Refitted(ApproximationSubject subject, FitQuality quality, double ownMaxPressure)
    {
        string narrowed = quality.Region.MaxPressure < ownMaxPressure ? Text($", not {ownMaxPressure / 1e6:G4} MPa as the source") : "";
        string figures = Join(' ', Figures(quality.Within), Overall(quality), StandIn(subject));
        Diagnostic note = Approximation.Create(
            $"The {subject.Model.NameAndSource()} is approximated by a fit that holds {Limits(quality.Region)}{narrowed}. {figures}");
        return note with { Subject = subject.Path };
    }

    public static Diagnostic Measured(ApproximationSubject subject, Deviation deviation)
    {
        string figures = Join(' ', Figures(deviation), StandIn(subject));
        Diagnostic note = Change.Create($"The {subject.Model.Name()} keeps its form, but not quite its values. {figures}");
        return note with { Subject = subject.Path };
    }

    public static Diagnostic NotRefitted(string subject, Correlation model, string failure) =>
        Change.Create($"The {model.Name()} keeps its form, but its values may change, and {failure}.") with { Subject = subject };

    /// <summary>Why a model that has too few values is not approximated, as a clause.</summary>
    public static string NoValues(Diagnostic? failure) => failure is null
        ? "it cannot be approximated, since its range holds too few states"
        : $"it cannot be approximated, since it has too few values. {failure.Message.TrimEnd('.')}";

    /// <summary>Why a fit is not taken, as a clause.</summary>
    public static string FallsShort(CorrelatedProperty property, Deviation? closest) => closest is null
        ? "no approximation of it is positive and smooth"
        : $"its closest approximation deviates by {Percent(closest.Average)} on average and {Percent(closest.Largest)} at most, "
            + $"where {Percent(Deviation.AverageAllowed(property))} and {Percent(Deviation.LargestAllowed)} are allowed";

    /// <summary>The citation of a fit. It has no DOI and no BibTeX key, by which a program would take it for the publication.</summary>
    public static Citation Cite(ApproximationSubject subject, FitQuality quality)
    {
        Correlation model = subject.Model;
        Citation source = model.Citation;
        string?[] lines =
        [
            $"This is not a published correlation. FluidFiles fitted it to the {model.Name()} of another file.",
            $"It holds {Limits(quality.Region)}.",
            Figures(quality.Within),
            Overall(quality),
            StandIn(subject),
            source.Doi is null ? null : $"The source's DOI is {source.Doi}.",
            source.Text is null ? null : $"The source says:\n{source.Text}",
        ];
        return new Citation
        {
            Title = $"Approximation of {source.Title ?? source.BibTeXKey ?? source.Doi ?? $"the {model.Name()}"}",
            Text = Join('\n', lines),
        };
    }

    // In a cold liquid the limit of the density is reached long before that of the pressure.
    private static string Limits(FitRegion region)
    {
        string density = region.Range.MaxDensity is { } densest ? Text($"{densest / 1000:G5} mol/L and ") : "";
        return Text($"from {region.MinTemperature:G5} to {region.MaxTemperature:G5} K ")
            + Text($"and up to {density}{region.MaxPressure / 1e6:G4} MPa");
    }

    private static string? Overall(FitQuality quality)
    {
        if (quality.Overall is not { Largest: var largest })
        {
            return null;
        }

        string outcome = double.IsFinite(largest) ? $"deviates by as much as {Percent(largest)}" : "can fail";
        return $"Over the whole range of the equation, where another program may use it unchecked, it {outcome}.";
    }

    private static string? StandIn(ApproximationSubject subject) => subject.StandInViscosity is { } viscosity
        ? $"For these figures the source took the {viscosity.Name()}, and not its recommended one."
        : null;

    private static string Join(char separator, params string?[] sentences) => string.Join(separator, sentences.OfType<string>());

    private static string Figures(Deviation deviation)
    {
        string critical = double.IsFinite(deviation.LargestNearCritical)
            ? $"by up to {Percent(deviation.LargestNearCritical)}"
            : "it can fail";
        return Text($"It deviates by {Percent(deviation.Average)} on average and {Percent(deviation.Largest)} at most ")
            + $"at {deviation.States} states, and in the critical region {critical}.";
    }

    private static string Percent(double share) => Text($"{Model.Decimals.Round(100 * share, 2):0.########} %");

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
