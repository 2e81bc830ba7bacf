using System.Globalization;
using FluidFiles.Diagnostics;
using FluidFiles.Plots.Charts;
using FluidFiles.Plots.Drawing;

namespace FluidFiles.Plots;

/// <summary>Draws the diagrams of a fluid or a mixture as SVG. All members are safe to call from several threads.</summary>
public static class FluidPlot
{
    /// <summary>Draws a plot of one equation of a fluid.</summary>
    /// <param name="evaluator">The equation.</param>
    /// <param name="kind">The name of one of <see cref="PlotKind.OfFluids"/>, in any letter case.</param>
    /// <param name="options">Units, axes and lines; null for the usual ones.</param>
    /// <returns>The text of an SVG file.</returns>
    /// <exception cref="ArgumentException">There is no such kind, or the options do not suit it.</exception>
    /// <exception cref="EvaluationException">The equation cannot give what is shown, as without an ideal-gas part.</exception>
    /// <exception cref="FluidFileException">There is no point to draw.</exception>
    public static string Draw(Evaluator evaluator, string kind, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(evaluator);
        Chart chart = Find(kind, PlotKind.OfFluids, "a pure fluid").Draw(evaluator, options ?? new PlotOptions());
        Citation citation = evaluator.Equation.Citation;
        return Render(chart, evaluator.Fluid.Identity.Name, citation.Title ?? citation.BibTeXKey);
    }

    /// <summary>Draws a plot of a mixture.</summary>
    /// <param name="mixture">The mixture.</param>
    /// <param name="kind">The name of one of <see cref="PlotKind.OfMixtures"/>, in any letter case.</param>
    /// <param name="options">Units, axes and lines; null for the usual ones.</param>
    /// <inheritdoc cref="Draw(Evaluator, string, PlotOptions?)" path="/returns|/exception"/>
    public static string Draw(MixtureEvaluator mixture, string kind, PlotOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(mixture);
        PlotKind chosen = Find(kind, PlotKind.OfMixtures, "a mixture");
        Chart chart = chosen.Draw(mixture, options ?? new PlotOptions());
        return Render(chart, mixture.Mixture.Name, chosen.VariesComposition ? null : CompositionOf(mixture.Mixture));
    }

    private static PlotKind Find(string name, IReadOnlyList<PlotKind> kinds, string subject)
    {
        ArgumentNullException.ThrowIfNull(name);
        return PlotKind.Find(name, kinds)
            ?? throw new ArgumentException($"{Wording.Quote(name)} is not a plot of {subject}. Those are {string.Join(", ", kinds)}.");
    }

    private static string Render(Chart chart, string subject, string? subtitle) =>
        SvgRenderer.Render(chart with { Title = $"{subject}: {chart.Title}", Subtitle = subtitle });

    private static string CompositionOf(Mixture mixture)
    {
        IEnumerable<string> shares = mixture.Components.Zip(
            mixture.MoleFractions, (component, x) => string.Create(CultureInfo.InvariantCulture, $"{component.Identity.Name} {x:G4}"));
        return $"Mole fractions: {string.Join(", ", shares)}";
    }
}
