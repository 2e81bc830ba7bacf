using System.Globalization;
using FluidFiles.Diagnostics;
using FluidFiles.Plots.Charts;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FluidFiles.Plots.Drawing;

/// <summary>Draws a chart as SVG.</summary>
internal static class SvgRenderer
{
    /// <summary>How every plot begins.</summary>
    public const string Signature = "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<!-- Drawn by fluidfiles. -->\n";

    public const int Width = 960;
    public const int Height = 620;

    private const int FramesBeyond = 20;
    private const int LongestLabel = 44;
    private const int LabelSize = 11;
    private const int LongestTitle = 110;

    // Dark enough on white, and told apart without red against green.
    private static readonly string[] Distinct = ["#0072B2", "#D55E00", "#009E73", "#CC79A7", "#B8860B", "#56B4E9", "#555555"];
    private static readonly string[] ColdToWarm = ["#3B2A8F", "#1F6FD0", "#12A39A", "#7CA82B", "#E39B12", "#D8342B"];
    private static readonly LineStyle[] MinorDashes = [LineStyle.Dash, LineStyle.Dot, LineStyle.DashDot, LineStyle.LongDash];
    private static readonly MarkerType[] Markers =
        [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond, MarkerType.Cross];

    /// <exception cref="FluidFileException">No curve has a point.</exception>
    public static string Render(Chart chart)
    {
        Curve[] curves = [.. chart.Curves.Select(curve => Drawable(curve, chart)).Where(curve => curve.Finite.Any())];
        if (curves.Length == 0)
        {
            throw new FluidFileException([PlotFaults.NothingToDraw("No point of it could be computed.")]);
        }

        PlotModel model = Frame(chart);
        foreach (IGrouping<CurveStyle, Curve> style in curves.GroupBy(curve => curve.Style))
        {
            string?[] families = [.. style.Select(curve => curve.Family).Distinct()];
            foreach ((int index, Curve curve) in style.Index())
            {
                LineSeries series = Draw(curve, index, style.Count(), Array.IndexOf(families, curve.Family));
                bool isFirstOfFamily = curve == style.First(each => each.Family == curve.Family);
                series.Title = curve.Family is null || isFirstOfFamily ? Literal(curve.Family ?? curve.Label, LongestLabel) : null;
                series.Tag = curve;
                model.Series.Add(series);
            }
        }

        AddLabels(model);

        SvgExporter exporter = new()
        {
            Width = Width,
            Height = Height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new WideText(),
        };
        string svg = exporter.ExportToString(model);
        string rest = svg[(svg.IndexOf("<svg", StringComparison.Ordinal) + "<svg".Length)..];
        return $"{Signature}<svg viewBox=\"0 0 {Width} {Height}\"{rest.ReplaceLineEndings("\n")}\n";
    }

    // Labels are placed on the screen, so the plot is laid out once without them.
    private static void AddLabels(PlotModel model)
    {
        IPlotModel layout = model;
        layout.Update(updateData: true);
        layout.Render(new WideText(), new OxyRect(0, 0, Width, Height));
        LineSeries[] lines = [.. model.Series.Cast<LineSeries>()];
        LabelLayout labels = new(model.PlotArea, lines.Select(line => line.Points.ConvertAll(point => line.Transform(point))));
        foreach (LineSeries landmark in lines.Where(line => line.Tag is Curve { Style: CurveStyle.Landmark }))
        {
            labels.Reserve(landmark.Transform(landmark.Points[0]));
        }

        foreach ((int index, LineSeries line) in lines.Index())
        {
            if (line.Tag is not Curve { Style: CurveStyle.Line or CurveStyle.Family or CurveStyle.MinorFamily } curve)
            {
                continue;
            }

            string text = Literal(curve.Label, LongestLabel);
            if (labels.Place(index, WideText.WidthOf(text, LabelSize)) is not { } place)
            {
                continue;
            }

            // A value interrupts its line, as on a contour map. A name is longer, and stands above it.
            bool isName = curve.Style == CurveStyle.Line;
            model.Annotations.Add(new TextAnnotation
            {
                Text = text,
                TextPosition = line.InverseTransform(place.Centre),
                TextRotation = place.Angle,
                TextVerticalAlignment = isName ? VerticalAlignment.Bottom : VerticalAlignment.Middle,
                TextColor = OxyColor.Interpolate(line.Color, OxyColors.Black, 0.4),
                FontSize = LabelSize,
                Background = isName ? OxyColors.Undefined : OxyColors.White,
                StrokeThickness = 0,
                Padding = new OxyThickness(0, 0, 0, isName ? 3 : 0),
            });
        }
    }

    private static Curve Drawable(Curve curve, Chart chart) => curve with
    {
        Points =
        [
            .. curve.Points.Select(point =>
                Fits(point.X, chart.X) && Fits(point.Y, chart.Y) ? (point.X, Confined(point.Y, chart.Y)) : (double.NaN, double.NaN)),
        ],
    };

    // Viewers misdraw a line to a point that lies millions of pixels outside the frame, as cp does near the critical point.
    private static double Confined(double value, ChartAxis axis) => axis is { IsLogarithmic: false, Min: { } min, Max: { } max }
        ? Math.Clamp(value, min - (FramesBeyond * (max - min)), max + (FramesBeyond * (max - min)))
        : value;

    // A damaged equation gives numbers whose range is itself too large for a double.
    private static bool Fits(double value, ChartAxis axis) => Math.Abs(value) < 1e100 && (!axis.IsLogarithmic || value > 1e-100);

    private static PlotModel Frame(Chart chart)
    {
        PlotModel model = new()
        {
            Title = Literal(chart.Title, LongestTitle),
            Subtitle = chart.Subtitle is null ? null : Literal(chart.Subtitle, LongestTitle),
            SubtitleFontSize = 12,
            Background = OxyColors.White,
            DefaultFont = "Helvetica, Arial, sans-serif",
            DefaultFontSize = 13,
            Culture = CultureInfo.InvariantCulture,
            Padding = new OxyThickness(14),
            Axes = { Draw(chart.X, AxisPosition.Bottom), Draw(chart.Y, AxisPosition.Left) },
            Legends =
            {
                new Legend { LegendPlacement = LegendPlacement.Outside, LegendPosition = LegendPosition.RightTop, LegendLineSpacing = 4 },
            },
        };
        if (chart.Baseline is { } height)
        {
            model.Annotations.Add(new LineAnnotation
            {
                Type = LineAnnotationType.Horizontal,
                Y = height,
                Color = OxyColors.Gray,
                LineStyle = LineStyle.Solid,
            });
        }

        return model;
    }

    private static Axis Draw(ChartAxis axis, AxisPosition position)
    {
        Axis drawn = axis.IsLogarithmic ? new LogarithmicAxis() : new LinearAxis();
        drawn.Title = axis.Title;
        drawn.Position = position;
        drawn.Minimum = axis.Min ?? double.NaN;
        drawn.Maximum = axis.Max ?? double.NaN;
        drawn.MajorGridlineStyle = LineStyle.Solid;
        drawn.MajorGridlineColor = OxyColor.Parse("#E6E6E6");
        drawn.MinimumPadding = 0.02;
        drawn.MaximumPadding = 0.02;
        drawn.AxisTitleDistance = 12;
        drawn.TitleFontSize = 14;
        return drawn;
    }

    private static LineSeries Draw(Curve curve, int index, int count, int family)
    {
        OxyColor colour = curve.Style switch
        {
            CurveStyle.Family => OxyPalette.Interpolate(Math.Max(count, 2), [.. ColdToWarm.Select(OxyColor.Parse)]).Colors[index],
            CurveStyle.MinorFamily => OxyColor.Parse("#666666"),
            CurveStyle.Boundary or CurveStyle.Landmark => OxyColors.Black,
            CurveStyle.Line or CurveStyle.Points => OxyColor.Parse(Distinct[index % Distinct.Length]),
        };
        bool isLine = curve.Style is not (CurveStyle.Points or CurveStyle.Landmark);

        // Lines of one colour are told apart by their dashes.
        (double thickness, LineStyle dashes) = curve.Style switch
        {
            CurveStyle.Family => (1.4, LineStyle.Solid),
            CurveStyle.MinorFamily => (0.9, MinorDashes[family % MinorDashes.Length]),
            CurveStyle.Boundary => (2, (LineStyle)index),
            CurveStyle.Line => (2, LineStyle.Solid),
            CurveStyle.Points or CurveStyle.Landmark => (0, LineStyle.None),
        };
        LineSeries series = new()
        {
            Color = colour,
            StrokeThickness = thickness,
            LineStyle = dashes,
            LineJoin = LineJoin.Round,
            MinimumSegmentLength = 1,
            MarkerType = isLine ? MarkerType.None : Markers[index % Markers.Length],
            MarkerSize = 4,
            MarkerStroke = colour,
            MarkerStrokeThickness = 1.4,
            MarkerFill = curve.Style == CurveStyle.Landmark ? OxyColors.White : OxyColor.FromAColor(60, colour),
        };
        series.Points.AddRange(curve.Points.Select(point => new DataPoint(point.X, point.Y)));
        return series;
    }

    // The exporter escapes XML, but would typeset ^{ and _{.
    private static string Literal(string text, int longest)
    {
        string visible = VisibleText.Of(text).Replace("^{", "^ {").Replace("_{", "_ {");
        return visible.Length <= longest ? visible : string.Concat(visible.EnumerateRunes().Take(longest)) + "...";
    }

    // The viewer chooses the font, so room is left for a wide one.
    private sealed class WideText() : PdfRenderContext(Width, Height, OxyColors.White)
    {
        public static double WidthOf(string? text, double fontSize) => 0.62 * fontSize * (text?.Length ?? 0);

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(WidthOf(text, fontSize), 1.2 * fontSize);
    }
}
