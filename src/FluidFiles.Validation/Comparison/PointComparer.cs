using FluidFiles.Fitting;

namespace FluidFiles.Validation.Comparing;

/// <summary>Sets a calculated value or a diagnostic beside each measured one.</summary>
internal sealed class PointComparer(Func<Observation, Predictor> predictorOf, DiagnosticLog log)
{
    private readonly HashSet<(string Label, string Code)> reportedAsUnavailable = [];

    public List<ComparedPoint> Compare(IEnumerable<Observation> observations, CancellationToken cancellation)
    {
        List<ComparedPoint> points = [];
        foreach (Observation observation in observations)
        {
            cancellation.ThrowIfCancellationRequested();
            points.Add(Compare(observation));
        }

        int outside = points.Count(point => point.IsExtrapolated);
        if (outside > 0)
        {
            log.Report(ComparisonFaults.Extrapolated(outside));
        }

        if (!log.HasError && points.TrueForAll(point => point.Deviation is null))
        {
            log.Report(ComparisonFaults.NoPoints());
        }

        return points;
    }

    private ComparedPoint Compare(Observation observation)
    {
        PropertyValue? calculated = Calculate(observation);
        if (observation.Measurement.Value == 0 && calculated is not null)
        {
            log.Report(observation.Place(ComparisonFaults.MeasuredZero()));
        }

        return new ComparedPoint(observation.Label, observation.Property)
        {
            File = observation.File,
            Line = observation.Line,
            Source = observation.Source,
            Temperature = observation.Temperature,
            Pressure = observation.Conditions.Pressure,
            Measured = observation.Measurement.Value,
            Uncertainty = observation.Uncertainty,
            Typed = observation.Typed,
            MolarMass = observation.MolarMass,
            Calculated = calculated?.Value,
            IsExtrapolated = calculated?.IsExtrapolated ?? false,
        };
    }

    private PropertyValue? Calculate(Observation observation)
    {
        if (Predictor.FindAmbiguity(observation.Measurement) is { } ambiguity)
        {
            log.Report(observation.Place(ambiguity));
            return null;
        }

        if (predictorOf(observation).Predict(observation.Measurement).TryGet(out PropertyValue value, out Diagnostic? fault))
        {
            return value;
        }

        if (fault.GetFailure() != EvaluationFailure.Unavailable)
        {
            log.Report(observation.Place(fault));
            return null;
        }

        // What the model lacks, it lacks in every row, so it is said once for each property.
        bool isFirstTime = reportedAsUnavailable.Add((observation.Label, fault.Code));
        if (isFirstTime)
        {
            log.Report(observation.Place(ComparisonFaults.NotGiven(observation.Label, fault.Message)));
        }

        return null;
    }
}
