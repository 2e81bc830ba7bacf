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

    public static Diagnostic Refitted(string subject, Correlation model, Deviation deviation, FitRegion region, double ownMaxPressure)
    {
        string narrowed = region.MaxPressure < ownMaxPressure ? Text($", not {ownMaxPressure / 1e6:G4} MPa as the source") : "";
        string range = Text($"from {region.MinTemperature:G5} to {region.MaxTemperature:G5} K and up to {region.MaxPressure / 1e6:G4} MPa");
        return Approximation.Create(
            $"The {model.NameAndSource()} is approximated by a fit that holds {range}{narrowed}. {Figures(deviation)}")
            with { Subject = subject };
    }

    public static Diagnostic Measured(string subject, Correlation model, Deviation deviation) =>
        Change.Create($"The {model.Name()} keeps its form, but not quite its values. {Figures(deviation)}") with { Subject = subject };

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
    public static Citation Cite(Correlation model, Deviation deviation)
    {
        Citation source = model.Citation;
        string?[] lines =
        [
            $"This is not a published correlation. FluidFiles fitted it to the {model.Name()} of another file.",
            Figures(deviation),
            source.Doi is null ? null : $"The source's DOI is {source.Doi}.",
            source.Text is null ? null : $"The source says:\n{source.Text}",
        ];
        return new Citation
        {
            Title = $"Approximation of {source.Title ?? source.BibTeXKey ?? source.Doi ?? $"the {model.Name()}"}",
            Text = string.Join('\n', lines.OfType<string>()),
        };
    }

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
