namespace FluidFiles.Validation.Comparing;

/// <summary>The values of transport and surface correlations, each flagged by its own range.</summary>
internal static class TransportPredictions
{
    public static CurveValue PredictSurfaceTension(this TransportEvaluator transport, double temperature)
    {
        ValidityRange? range = transport.Model(CorrelatedProperty.SurfaceTension)?.Range;
        return new(transport.SurfaceTension(temperature), temperature < range?.MinTemperature || temperature > range?.MaxTemperature);
    }

    public static CurveValue PredictViscosity(this TransportEvaluator transport, in State state) =>
        new(transport.Viscosity(state), transport.IsExtrapolated(CorrelatedProperty.Viscosity, state));

    public static CurveValue PredictConductivity(this TransportEvaluator transport, in State state) =>
        new(transport.ThermalConductivity(state), transport.IsExtrapolated(CorrelatedProperty.ThermalConductivity, state));
}
