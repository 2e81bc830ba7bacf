using OxyPlot;

namespace FluidFiles.Plots.Drawing;

/// <summary>Where a label stands on its curve: its centre on the screen, and its slope in degrees.</summary>
internal readonly record struct LabelPlace(ScreenPoint Centre, double Angle);

/// <summary>Finds for each curve the straight stretch where its label hides the fewest other curves, and no other label.</summary>
/// <remarks>Lengths are in pixels. The frame is divided into square cells, each of which knows what passes through it.</remarks>
internal sealed class LabelLayout
{
    private const double Cell = 4;
    private const double HalfHeight = 7;

    // The costs of a place, against 1 for each cell of another curve that the label hides. They were chosen by eye.
    private const double CostPerPixelOfBend = 4;
    private const double CostOfDistance = 12;

    // The share of a curve's length at which its label is wanted. Families fan out toward their ends.
    private const double PreferredShare = 0.85;

    private readonly OxyRect frame;
    private readonly List<ScreenPoint?>[] tracks;
    private readonly Dictionary<(int, int), HashSet<int>> curvesInCell = [];
    private readonly HashSet<(int, int)> cellsOfLabels = [];

    /// <param name="frame">The area inside the axes.</param>
    /// <param name="curves">The points of every curve on the screen. One that is not finite is a gap.</param>
    public LabelLayout(OxyRect frame, IEnumerable<IReadOnlyList<ScreenPoint>> curves)
    {
        this.frame = frame;
        tracks = [.. curves.Select(Resample)];
        foreach ((int index, List<ScreenPoint?> track) in tracks.Index())
        {
            foreach (ScreenPoint point in track.OfType<ScreenPoint>())
            {
                curvesInCell.TryAdd(CellOf(point), []);
                curvesInCell[CellOf(point)].Add(index);
            }
        }
    }

    /// <summary>Keeps labels off a marker.</summary>
    public void Reserve(ScreenPoint marker)
    {
        ScreenVector reach = new(HalfHeight, 0);
        cellsOfLabels.UnionWith(CellsCovered(marker - reach, marker + reach, 2 * HalfHeight) ?? []);
    }

    /// <summary>Takes the best place for the label of a curve. Null if the visible part of the curve has no room for it.</summary>
    public LabelPlace? Place(int curve, double width)
    {
        List<ScreenPoint?> track = tracks[curve];
        int reach = (int)Math.Ceiling(width / 2 / Cell);
        (LabelPlace Place, (int, int)[] Cells)? best = null;
        double lowestCost = double.PositiveInfinity;
        for (int i = reach; i + reach < track.Count; i++)
        {
            ScreenPoint[] stretch = [.. track.GetRange(i - reach, (2 * reach) + 1).OfType<ScreenPoint>()];
            if (stretch.Length <= 2 * reach || CellsCovered(stretch[0], stretch[^1], width) is not { } cells)
            {
                continue;
            }

            ScreenPoint centre = stretch[0] + ((stretch[^1] - stretch[0]) * 0.5);
            int hidden = cells.Count(cell => curvesInCell.TryGetValue(cell, out HashSet<int>? others) && others.Any(each => each != curve));
            double distance = Math.Abs(((double)i / track.Count) - PreferredShare);
            double cost = hidden + (CostPerPixelOfBend * centre.DistanceTo(stretch[reach])) + (CostOfDistance * distance);
            if (cost < lowestCost)
            {
                lowestCost = cost;
                best = (new LabelPlace(centre, UprightAngle(stretch[^1] - stretch[0])), cells);
            }
        }

        cellsOfLabels.UnionWith(best?.Cells ?? []);
        return best?.Place;
    }

    private static (int, int) CellOf(ScreenPoint point) => ((int)(point.X / Cell), (int)(point.Y / Cell));

    // Text reads from left to right, and upwards where it is nearly vertical.
    private static double UprightAngle(ScreenVector direction)
    {
        const double SteepestDownwards = 80;
        double angle = double.RadiansToDegrees(Math.Atan(direction.Y / direction.X));
        return angle > SteepestDownwards ? angle - 180 : angle;
    }

    // Points one cell apart along the curve. A null marks a gap, or a stretch outside the frame.
    private List<ScreenPoint?> Resample(IReadOnlyList<ScreenPoint> points)
    {
        List<ScreenPoint?> track = [];
        double next = 0;
        foreach ((ScreenPoint start, ScreenPoint end) in points.Zip(points.Skip(1)))
        {
            double length = start.DistanceTo(end);
            if (!(length < 100 * (frame.Width + frame.Height)))
            {
                Append(track, null);
                continue;
            }

            for (; next < length; next += Cell)
            {
                ScreenPoint point = start + ((end - start) * (next / length));
                Append(track, frame.Contains(point) ? point : null);
            }

            next -= length;
        }

        return track;

        static void Append(List<ScreenPoint?> track, ScreenPoint? point)
        {
            if (point is not null || track is [.., not null])
            {
                track.Add(point);
            }
        }
    }

    // Null if the label would leave the frame or touch another.
    private (int, int)[]? CellsCovered(ScreenPoint start, ScreenPoint end, double width)
    {
        ScreenVector chord = end - start;
        if (chord.Length < width / 2)
        {
            return null;
        }

        ScreenPoint centre = start + (chord * 0.5);
        ScreenVector along = chord * (1 / chord.Length);
        ScreenVector across = new(-along.Y, along.X);
        HashSet<(int, int)> cells = [];
        for (double u = -width / 2; u <= width / 2; u += Cell)
        {
            for (double v = -HalfHeight; v <= HalfHeight; v += HalfHeight / 2)
            {
                ScreenPoint point = centre + (along * u) + (across * v);
                if (!frame.Contains(point) || cellsOfLabels.Contains(CellOf(point)))
                {
                    return null;
                }

                cells.Add(CellOf(point));
            }
        }

        return [.. cells];
    }
}
