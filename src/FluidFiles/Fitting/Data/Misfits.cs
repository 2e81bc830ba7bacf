namespace FluidFiles.Fitting;

/// <summary>
/// Judges a fit of any model by the points that it misses. The weights give way to a set that the model cannot reach, so a fit settles
/// even on data in a wrong unit, and only this tells it from a good one.
/// </summary>
internal static class Misfits
{
    // A set that lies this many uncertainties from the fit is worth a warning.
    private const double Scattered = 5;

    // In per cent. Even a cubic equation is nearer than this to the densities of a liquid.
    private const double Gross = 25;

    // A model can be bent through a part of any data, so it need not miss most of them to be wrong.
    private const double MostMissed = 1.0 / 3;

    /// <summary>Names the points that were set aside, and the sets that lie far from the fit.</summary>
    /// <param name="job">Takes the findings.</param>
    /// <param name="weighting">The fit's last weights.</param>
    /// <param name="deviationOf">100 (measured − calculated)/measured of the point at a position.</param>
    /// <exception cref="FluidFileException">The fit does not represent a property.</exception>
    public static void Review(FitJob job, Weighting weighting, Func<int, double> deviationOf)
    {
        IReadOnlyList<Observation> points = weighting.Points;
        int[][] sets = [.. weighting.Sets.Except(weighting.BiasedSets)];
        IEnumerable<int> judged = sets.SelectMany(set => set).Where(i => KeepsAwayFromZero(points[i]));
        foreach (IGrouping<string, int> property in judged.GroupBy(i => points[i].Label))
        {
            int missed = property.Count(i => weighting.ScatterOf(i) > Scattered && Math.Abs(deviationOf(i)) > Gross);
            bool isMoreThanFew = missed > FitJob.FewPoints || missed > MostMissed * points.Count;
            if (isMoreThanFew && missed > MostMissed * property.Count())
            {
                throw job.Failure(FitFaults.NotRepresented(missed, property.Count(), property.Key));
            }
        }

        job.NoteSetAside(weighting, deviationOf);
        IEnumerable<int> scattered = sets.Select(set => set[0])
            .Where(i => weighting.ScatterOf(i) > Scattered)
            .OrderByDescending(weighting.ScatterOf);
        foreach (int i in scattered.DistinctBy(i => (points[i].Label, points[i].Origin)))
        {
            Observation first = points[i];
            job.Diagnostics.Add(first.Place(FitFaults.Scatter(first.Label, first.Origin, Math.Round(weighting.ScatterOf(i)))));
        }
    }

    // A deviation in per cent says little of a property that changes its sign, as the virial coefficients do.
    private static bool KeepsAwayFromZero(Observation point) => point.Property.Symbol
        is "p" or "rho" or "v" or "Z" or "w" or "cv" or "cp" or "cp0" or "hfg" or "viscosity" or "conductivity" or "surface_tension";
}
