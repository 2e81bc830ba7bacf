using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FluidFiles.Plots.Drawing;
using FluidFiles.Validation;

namespace FluidFiles.Plots.Charts;

/// <summary>The deviations of a fit, with a panel for each property, since their sizes differ a hundredfold.</summary>
internal static class FitCharts
{
    private const int PanelsInRow = 2;

    // The frame takes in this multiple of the deviation that nine points in ten stay within. A few wild ones would flatten the rest.
    private const double FrameFactor = 4;
    private const double Headroom = 1.1;
    private const double SmallestReach = 1e-9;

    /// <summary>The SVG.</summary>
    public static string Render(FluidFit fit)
    {
        HashSet<ComparedPoint> aside = new(fit.SetAside, ReferenceEqualityComparer.Instance);
        IEnumerable<ComparedPoint> drawn = fit.Comparison.Points.Where(point => point.Deviation is not null);
        string[] panels = [.. drawn.GroupBy(point => point.Property).Select(each => SvgRenderer.Render(Panel(fit.Fluid, each, aside)))];
        return panels is [string only] ? only : Arrange(panels);
    }

    private static Chart Panel(Fluid fluid, IGrouping<string, ComparedPoint> property, HashSet<ComparedPoint> aside)
    {
        Curve[] curves =
        [
            .. property.GroupBy(point => (Source: point.Source ?? Path.GetFileName(point.File), IsAside: aside.Contains(point)))
                .Select(set => new Curve(
                    set.Key.IsAside ? $"set aside: {set.Key.Source}" : set.Key.Source ?? property.Key,
                    CurveStyle.Points,
                    [.. set.Select(point => (point.Temperature, point.Deviation ?? double.NaN))])),
        ];
        double[] sizes = [.. property.Select(point => Math.Abs(point.Deviation ?? 0)).Order()];
        double reach = Math.Max(Headroom * Math.Min(sizes[^1], FrameFactor * sizes[sizes.Length * 9 / 10]), SmallestReach);
        int beyond = sizes.Count(size => size > reach);
        ChartAxis deviation = new("100 (measured − calculated) / measured (%)", Min: -reach, Max: reach);
        return new Chart($"{fluid.Identity.Name}: deviations in {property.Key}", new ChartAxis("Temperature (K)"), deviation, curves)
        {
            Subtitle = beyond > 0 ? $"{beyond} of the {sizes.Length} points lie beyond the frame" : null,
            Baseline = 0,
        };
    }

    // Each panel is a whole drawing, placed inside a larger one. The names of its clipping paths are made its own.
    private static string Arrange(string[] panels)
    {
        int width = PanelsInRow * SvgRenderer.Width;
        int height = (panels.Length + PanelsInRow - 1) / PanelsInRow * SvgRenderer.Height;
        StringBuilder svg = new(SvgRenderer.Signature);
        svg.Append(CultureInfo.InvariantCulture, $"<svg viewBox=\"0 0 {width} {height}\" width=\"{width}\" height=\"{height}\" ");
        svg.Append("xmlns=\"http://www.w3.org/2000/svg\">\n<rect width=\"100%\" height=\"100%\" fill=\"white\" />\n");
        foreach ((int i, string panel) in panels.Index())
        {
            string drawing = Regex.Replace(panel[SvgRenderer.Signature.Length..], "(id=\"|url\\(#)clipPath", $"$1panel{i}clip");
            int x = i % PanelsInRow * SvgRenderer.Width;
            int y = i / PanelsInRow * SvgRenderer.Height;
            svg.Append(CultureInfo.InvariantCulture, $"<g transform=\"translate({x} {y})\">\n{drawing}</g>\n");
        }

        return svg.Append("</svg>\n").ToString();
    }
}
