using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>A fluid's value of what was measured, in SI molar units, or why it has none.</summary>
internal delegate Result<double> Prediction(Measurement measurement);

/// <summary>What a fit is asked to do, and what it has found so far. It serves one fit.</summary>
internal sealed class FitJob
{
    /// <summary>So few points may all be wrong, and say nothing against a fit.</summary>
    public const int FewPoints = 5;

    // A misprint or two deserve a line each. Beyond this many, the lines would hide the other warnings.
    private const int MostStraysNamed = 20;

    // A fit that leaves out more than this share of one property's points, and more than a few, does not represent them.
    private const double MostSetAside = 0.5;

    public PathChoice Paths { get; init; } = new([], []);

    /// <summary>Whether the data were calculated, so that no point is to be set aside or doubted.</summary>
    public bool TrustsData { get; init; }

    public Action<double> Progress { get; init; } = _ => { };

    public CancellationToken Cancellation { get; init; }

    public List<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The model that answers for each point, if any does.</summary>
    public Dictionary<Observation, FittedModel> Models { get; } = new(ReferenceEqualityComparer.Instance);

    public HashSet<Observation> SetAside { get; } = new(ReferenceEqualityComparer.Instance);

    public HashSet<Observation> Unused { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>Whether the ideal gas is the fit's own estimate, so that all its numbers are to vary.</summary>
    public bool HasNewIdealGas { get; set; }

    /// <summary>Each physical constraint, with a temperature in K at which it fails, if it does.</summary>
    public List<(string Statement, double? FailsAt)> Constraints { get; } = [];

    /// <summary>The paths within the fluid of the numbers that were fitted.</summary>
    public List<string> FittedPaths { get; } = [];

    /// <summary>An exception that ends the fit, and holds what was noted before.</summary>
    public FluidFileException Failure(Diagnostic error) => new([.. Diagnostics, error]);

    /// <summary>The constants that a fluid states at some paths.</summary>
    /// <exception cref="FluidFileException">One is missing, or not positive.</exception>
    public double[] Require(Fluid fluid, params string[] paths)
    {
        List<Field> fields = FieldWalker.Flatten(fluid);
        double[] values = [.. paths.Select(path => fields.Find(field => field.Path == path).Value as double? ?? double.NaN)];
        string[] missing = [.. paths.Where((_, i) => !(values[i] > 0))];
        return missing.Length == 0 ? values : throw Failure(FitFaults.MissingConstants(missing));
    }

    /// <summary>Reports the points of each property that are left out because nothing that varies gives it.</summary>
    public void NoteUnused(IEnumerable<Observation> unused)
    {
        foreach (IGrouping<string, Observation> property in unused.GroupBy(each => each.Label))
        {
            Diagnostics.Add(property.First().Place(FitFaults.NotFitted(property.Key, property.Count())));
            Unused.UnionWith(property);
        }
    }

    /// <exception cref="FluidFileException">There are no more points at different states than parameters.</exception>
    public void RequireEnough(IEnumerable<Observation> data, int parameters)
    {
        int states = data.DistinctBy(each => (each.Property, StateOf(each.Conditions))).Count();
        if (states <= parameters)
        {
            throw Failure(FitFaults.TooFewPoints(states, parameters));
        }

        static Conditions StateOf(Conditions at) => at with
        {
            Pressure = at.FixedBy == FixedBy.Pressure ? at.Pressure : null,
            Density = at.FixedBy == FixedBy.Density ? at.Density : null,
        };
    }

    /// <summary>Names what a fit has set aside.</summary>
    /// <param name="weighting">The fit's last weights.</param>
    /// <param name="deviationOf">100 (measured − calculated)/measured of the point at a position.</param>
    /// <exception cref="FluidFileException">That is most of a property's points.</exception>
    public void NoteSetAside(Weighting weighting, Func<int, double> deviationOf)
    {
        IReadOnlyList<Observation> points = weighting.Points;
        foreach (IGrouping<string, Observation> property in points.GroupBy(each => each.Label))
        {
            int missed = weighting.Strays.Count(i => points[i].Label == property.Key);
            if (missed > FewPoints && missed > MostSetAside * property.Count())
            {
                throw Failure(FitFaults.NotRepresented(missed, property.Count(), property.Key));
            }
        }

        foreach (int[] set in weighting.BiasedSets)
        {
            Observation first = points[set[0]];
            double bias = Weighting.Median(set.Select(deviationOf));
            Diagnostics.Add(first.Place(FitFaults.BiasedSource(first.Origin, first.Label, set.Length, bias)));
            SetAside.UnionWith(set.Select(i => points[i]));
        }

        int[] strays = [.. weighting.Strays.Order()];
        SetAside.UnionWith(strays.Select(i => points[i]));
        Diagnostics.AddRange(
            strays.Take(MostStraysNamed).Select(i => points[i].Place(FitFaults.StrayPoint(points[i].Label, deviationOf(i)))));
        if (strays.Length > MostStraysNamed)
        {
            Diagnostics.Add(FitFaults.MoreStrayPoints(strays.Length - MostStraysNamed));
        }
    }
}
