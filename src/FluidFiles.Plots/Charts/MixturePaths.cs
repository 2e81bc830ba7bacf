namespace FluidFiles.Plots.Charts;

/// <summary>The lines of a mixture's diagram. They cross the two-phase region as they do any other, since a mixture glides.</summary>
internal sealed class MixturePaths(MixtureEvaluator mixture, (double, double)? temperatures, (double, double)? pressures)
    : StatePaths(mixture.OnePhase, temperatures, pressures)
{
    public override State? Critical { get; } = Landmark(() => mixture.CriticalPoint);

    protected override double ColdestTemperature => mixture.OnePhase.Domain.MinTemperature;

    /// <summary>A point of the envelope; null if it has none of that kind.</summary>
    public static State? Landmark(Func<MixtureState> find)
    {
        try
        {
            return find().Overall;
        }
        catch (EvaluationException)
        {
            return null;
        }
    }

    public override State?[] Dome(bool open = false) =>
        [.. mixture.Envelope.Curves.SelectMany(curve => curve.Select(point => (State?)point.Overall).Append(null))];

    public override State? Find(InputPair pair, double first, double second) =>
        mixture.TryAt(pair, first, second, out MixtureState state, out _) ? state.Overall : null;

    protected override double? ColdestPressure() => StateAt(InputPair.TemperatureQuality, MinTemperature, 1)?.Pressure;

    protected override Saturation? SaturationAt(double temperature) => null;

    protected override Saturation? SaturationAtPressure(double pressure) => null;

    protected override State?[] AtQuality(double quality)
    {
        // The steps shrink toward the critical point, where the lines meet.
        IEnumerable<double> line = Between(0, 1).Select(u => double.Lerp(TypicalTemperature, ColdestTemperature, u * u * u));
        return [Critical, .. line.Skip(1).Select(temperature => StateAt(InputPair.TemperatureQuality, temperature, quality))];
    }
}
