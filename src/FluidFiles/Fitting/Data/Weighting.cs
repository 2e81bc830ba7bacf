namespace FluidFiles.Fitting;

/// <summary>
/// Decides how much each point counts, from the residuals that a fit has reached. A set of points, which is one property from one source
/// in one region, counts less where it scatters more than its uncertainties claim. Stray points and biased sets are set aside.
/// </summary>
internal sealed class Weighting
{
    // Cauchy's loss with this reach keeps 99 % of the precision of least squares on normal errors.
    private const double Reach = 4;

    // A set that is alone is fitted for the figure by which it is judged: its average absolute deviation, rounded off near zero.
    private static readonly Loss LossAlone = new(0.1) { IsAbsolute = true };

    // The standard deviation of normal errors over the median of their sizes.
    private const double MedianToDeviation = 1.4826;

    // Of a million normal errors, fewer than one lies this many standard deviations off.
    private const double StrayLimit = 5;

    // A set is biased if its median lies this many uncertainties from the fit, and this many times as far as that of a rival set.
    private const double BiasLimit = 3;

    // The median of fewer points says little about their scatter or their bias.
    private const int SmallestSet = 4;

    // A set that scatters less than its uncertainties counts more, but within bounds: its points may share an error that no scatter shows.
    // A set that is alone outweighs nothing.
    private const double LeastScale = 0.5;
    private const double LeastScaleAlone = 0.01;

    // However much its neighbouring points share their errors, a set counts as this many independent ones.
    private const double FewestIndependent = 15;

    // A flexible model runs through fewer points than this, whatever their errors, so their scatter proves nothing.
    private const int SmallestPreciseSet = 15;

    private readonly IReadOnlyList<Observation> points;
    private readonly (string Property, Phase Region)[] kinds;
    private readonly int[][] sets;
    private readonly double[] scatters;
    private readonly double[] scales;
    private readonly bool[] isAside;
    private readonly List<int> strays = [];
    private readonly List<int[]> biased = [];

    /// <param name="points">The points.</param>
    /// <param name="regionOf">Tells apart, by position, the points of a source that are fitted with different ease.</param>
    public Weighting(IReadOnlyList<Observation> points, Func<int, Phase> regionOf)
    {
        this.points = points;
        kinds = [.. points.Select((point, i) => (KindOf(point), regionOf(i)))];
        sets = [.. Enumerable.Range(0, points.Count).GroupBy(i => (kinds[i], points[i].Origin)).Select(set => set.ToArray())];
        scales = [.. points.Select(_ => 1.0)];
        scatters = [.. scales];
        isAside = new bool[points.Count];
    }

    public IReadOnlyList<Observation> Points => points;

    /// <summary>The positions of the points of each set.</summary>
    public IReadOnlyList<int[]> Sets => sets;

    /// <summary>The positions of single points that were set aside.</summary>
    public IReadOnlyList<int> Strays => strays;

    /// <summary>Whole sets that were set aside.</summary>
    public IReadOnlyList<int[]> BiasedSets => biased;

    /// <summary>Of the values that are finite; NaN if there are none.</summary>
    public static double Median(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        return sorted.Length == 0 ? double.NaN : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    /// <summary>How many times their uncertainty the points of a point's set lie from the fit.</summary>
    public double ScatterOf(int point) => scatters[point];

    /// <summary>The factor on a point's uncertainty.</summary>
    public double ScaleOf(int point) => scales[point];

    public Loss LossOf(int point)
    {
        if (isAside[point])
        {
            return Loss.Ignored;
        }

        return sets.Length == 1 ? LossAlone : new Loss(Reach);
    }

    /// <summary>Scales each set by its scatter about the fit.</summary>
    /// <param name="residuals">In units of each point's own uncertainty; NaN where there is none.</param>
    public void Rescale(double[] residuals)
    {
        foreach (int[] set in sets)
        {
            // A few points cannot tell their scatter from a misprint, so they borrow from their kind.
            IEnumerable<int> sample =
                set.Length < SmallestSet ? Enumerable.Range(0, points.Count).Where(i => kinds[i] == kinds[set[0]]) : set;
            double scatter = MedianToDeviation * Median(sample.Select(i => Math.Abs(residuals[i])));
            double least = LeastScaleOf(set);
            double sharing = SharingOf(set, residuals);
            foreach (int i in set)
            {
                scatters[i] = scatter > least ? scatter : least;
                scales[i] = scatters[i] * sharing;
            }
        }
    }

    /// <summary>
    /// Limits the factor of the best set of each kind, and lowers the others with it. Otherwise a kind that the model is slow to reach
    /// would count for little, and so never be reached.
    /// </summary>
    public void Insist(double largestScale)
    {
        foreach (IGrouping<(string, Phase), int[]> kind in sets.GroupBy(set => kinds[set[0]]))
        {
            double excess = Math.Max(kind.Min(set => scatters[set[0]]) / largestScale, 1);
            foreach (int i in kind.SelectMany(set => set))
            {
                scales[i] /= excess;
            }
        }
    }

    /// <summary>Decides anew which points and sets are left out.</summary>
    /// <inheritdoc cref="Rescale" path="/param"/>
    public void SetAside(double[] residuals)
    {
        strays.Clear();
        biased.Clear();
        foreach (int[] set in sets)
        {
            bool isBiased = IsBiased(set, residuals);
            if (isBiased)
            {
                biased.Add(set);
            }

            foreach (int i in set)
            {
                bool isStray = !isBiased && !(Math.Abs(residuals[i]) <= StrayLimit * Math.Max(scatters[i], 1));
                isAside[i] = isBiased || isStray;
                if (isStray)
                {
                    strays.Add(i);
                }
            }
        }
    }

    private static string KindOf(Observation point)
    {
        string symbol = point.Property.Symbol == "v" ? "rho" : point.Property.Symbol;
        return point.Conditions.FixedBy == FixedBy.Saturation ? $"saturated {symbol}" : symbol;
    }

    // Hundreds of points along a few isotherms share the errors of their calibration, and would overrule a few good vapour pressures.
    // Where no uncertainty is stated, that is judged from the residuals.
    // With a correlation r between neighbours, n points are worth n (1 − r)/(1 + r) independent ones.
    private double SharingOf(int[] set, double[] residuals)
    {
        bool keepsItsWeight = points[set[0]].IsVaporPressure || set.Any(i => points[i].Uncertainty is not null);
        if (keepsItsWeight || sets.Length == 1 || set.Length <= FewestIndependent)
        {
            return 1;
        }

        // The share of neighbours on the same side of the fit gives r by Sheppard's formula, which no stray point upsets.
        int[] ordered = [.. set.OrderBy(i => points[i].Temperature).ThenBy(i => points[i].Conditions.Pressure)];
        double onSameSide = ordered.Zip(ordered.Skip(1)).Average(pair => residuals[pair.First] * residuals[pair.Second] > 0 ? 1.0 : 0);
        double correlation = -Math.Cos(Math.PI * onSameSide);
        return Math.Sqrt(Math.Clamp((1 + correlation) / (1 - correlation), 1, set.Length / FewestIndependent));
    }

    private double LeastScaleOf(int[] set)
    {
        if (sets.Length == 1)
        {
            return LeastScaleAlone;
        }

        return set.Length < SmallestPreciseSet ? 1 : LeastScale;
    }

    // A set that lies off the fit may only show what the model cannot do. It is biased if others at its temperatures lie on the fit.
    private bool IsBiased(int[] set, double[] residuals)
    {
        double bias = Median(set.Select(i => residuals[i]));
        double scatter = MedianToDeviation * Median(set.Select(i => Math.Abs(residuals[i] - bias)));
        if (set.Length < SmallestSet || !(Math.Abs(bias) > BiasLimit && Math.Abs(bias) > 2 * scatter))
        {
            return false;
        }

        double coldest = set.Min(i => points[i].Temperature);
        double warmest = set.Max(i => points[i].Temperature);
        int[] rivals =
        [
            .. sets.Where(other => other != set && kinds[other[0]] == kinds[set[0]])
                .SelectMany(other => other)
                .Where(i => points[i].Temperature >= coldest && points[i].Temperature <= warmest),
        ];
        return rivals.Length >= SmallestSet && BiasLimit * Median(rivals.Select(Share)) < Median(set.Select(Share));

        // The size of a residual as a share of the value, so that sets with different uncertainties can be compared.
        double Share(int i) => Math.Abs(residuals[i] * points[i].StandardUncertainty / points[i].Measurement.Value);
    }
}
