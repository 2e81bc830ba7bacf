namespace FluidFiles.Fitting;

/// <summary>Which parts of a fluid's surface some measurements reach.</summary>
internal sealed class DataCoverage(IReadOnlyList<FittedPoint> points)
{
    // A curve is fixed by no fewer temperatures than this, spread over this share of Tc.
    private const int FewestTemperatures = 3;
    private const double NarrowestRange = 0.03;

    public bool HasVaporPressures => Spans(IsVaporPressure) || HasSimulatedLiquid;

    public bool HasLiquidDensities =>
        Spans(point => IsLiquid(point) && point.Observation.Property.Symbol is "rho" or "v" or "p" or "Z") || HasSimulatedLiquid;

    public bool HasVapor => points.Any(point => point.Region == Phase.Vapor || point.Observation.Property.Symbol is "B" or "Ba");

    // αr and its derivatives in the liquid fix both its density and its equilibrium with the vapour, and how they change with T.
    private bool HasSimulatedLiquid => ((string[])["A00", "A10", "A01"]).All(
        symbol => points.Any(point => point.Tau > 1 && IsLiquid(point) && point.Observation.Property.Symbol == symbol));

    /// <summary>Whether a point is a vapour pressure or a density of the liquid, which any sound equation gives closely.</summary>
    public static bool IsFundamental(FittedPoint point) =>
        IsVaporPressure(point) || (IsLiquid(point) && point.Observation.Property.Symbol is "rho" or "v");

    /// <summary>What an equation cannot be made without, and is lacking.</summary>
    public IEnumerable<string> Missing()
    {
        if (!HasVaporPressures)
        {
            yield return $"vapour pressures at {FewestTemperatures} or more temperatures that lie well apart";
        }

        if (!HasLiquidDensities)
        {
            yield return $"densities of the liquid at {FewestTemperatures} or more temperatures that lie well apart";
        }
    }

    private static bool IsVaporPressure(FittedPoint point) => point.Observation.IsVaporPressure;

    private static bool IsLiquid(FittedPoint point) => point.Region == Phase.Liquid;

    private bool Spans(Func<FittedPoint, bool> isOfKind)
    {
        double[] temperatures = [.. points.Where(point => point.Tau > 1 && isOfKind(point)).Select(point => 1 / point.Tau).Distinct()];
        return temperatures.Length >= FewestTemperatures && temperatures.Max() - temperatures.Min() >= NarrowestRange;
    }
}
