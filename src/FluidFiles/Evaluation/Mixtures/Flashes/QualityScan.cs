namespace FluidFiles.Evaluation.Mixtures;

/// <summary>
/// Looks for states of a quality that lie on no traced curve. Where an envelope is open, such a curve can begin and end at a second
/// liquid, so that it reaches neither a low pressure nor a critical point. Each split on a grid along the isotherm or the isobar is
/// therefore a start for Newton's method.
/// </summary>
internal static class QualityScan
{
    private const int Steps = 24;

    // Such curves lie among the dense fluids: above this share of ρr R Tr, which is about a third of a critical pressure.
    private const double LowestReducedPressure = 0.1;

    // Two solutions closer than this in ln T and in ln p are one. It allows for the rounding errors beside a critical point.
    private const double SameSolution = 1e-5;

    /// <summary>Adds the stable states that are not yet known, and keeps the order of the pressure or the temperature.</summary>
    /// <returns>Whether the grid met other phases or a flash that failed. A state may then lie unseen beside them.</returns>
    public static bool AddMissed(Workspace work, Condition held, double quality, List<MixtureSolution> found)
    {
        bool metObstacle = false;
        foreach ((double temperature, double pressure) in Grid(work.Feed, held))
        {
            MixtureSolution start = new PressureFlash(work, temperature, pressure, isVerified: true).Solve();
            metObstacle |= !start.IsSolved;
            if (start.Split is not { } from)
            {
                continue;
            }

            Split split = new([.. from.Values]);
            bool isSolved = work.System.TrySolve(split, held, Condition.Share(quality)) && work.System.Contrast > 0;
            bool isNew = isSolved && work.Feed.IsWithinTracedRange(split) && !found.Exists(known => IsSame(known.Point, split));
            if (isNew && work.Verify(split) == MixtureStatus.Solved)
            {
                found.Add(work.Describe(split, MixtureStatus.Solved));
            }
        }

        found.Sort(held.Unknown == Split.LogTemperature ? ByPressure : ByTemperature);
        return metObstacle;
    }

    private static IEnumerable<(double Temperature, double Pressure)> Grid(Feed feed, Condition held)
    {
        HelmholtzSurface surface = feed.Surface;
        double lowestPressure = LowestReducedPressure * surface.ReducingDensity * surface.GasConstant * surface.ReducingTemperature;
        double hottest = feed.Envelope.HotTemperature;
        double value = Math.Exp(held.Value);
        if (held.Unknown == Split.LogTemperature)
        {
            bool isInRange = value >= feed.LowestTemperature && value <= hottest;
            return isInRange ? Between(lowestPressure, Feed.HighestTracedPressure).Select(pressure => (value, pressure)) : [];
        }

        bool isDense = value >= lowestPressure && value <= Feed.HighestTracedPressure;
        return isDense ? Between(feed.LowestTemperature, hottest).Select(temperature => (temperature, value)) : [];
    }

    private static IEnumerable<double> Between(double low, double high) =>
        Enumerable.Range(0, Steps + 1).Select(i => low * Math.Pow(high / low, (double)i / Steps));

    private static bool IsSame(in Point known, Split split) =>
        Math.Abs(Math.Log(known.Temperature) - split[Split.LogTemperature]) < SameSolution
        && Math.Abs(Math.Log(known.Pressure) - split[Split.LogPressure]) < SameSolution;

    private static int ByPressure(MixtureSolution one, MixtureSolution other) => one.Point.Pressure.CompareTo(other.Point.Pressure);

    private static int ByTemperature(MixtureSolution one, MixtureSolution other) =>
        one.Point.Temperature.CompareTo(other.Point.Temperature);
}
