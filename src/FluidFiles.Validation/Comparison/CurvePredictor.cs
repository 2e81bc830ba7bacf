using FluidFiles.Validation.Tables;

namespace FluidFiles.Validation.Comparing;

/// <summary>Calculates from the correlations of a fluid that has no equation of state.</summary>
internal sealed class CurvePredictor(CurveEvaluator curves, TransportEvaluator transport) : IPredictor
{
    public double? MolarMass => curves.MolarMass;

    public Outcome<CurveValue> Predict(Measurement measurement)
    {
        Conditions at = measurement.Conditions;
        return (measurement.Property, at) switch
        {
            (TableProperty.SurfaceTension, _) => transport.PredictSurfaceTension(at.Temperature),
            (TableProperty.Pressure, { Fixed: Fixing.Saturation }) => curves.VaporPressure(at.Temperature),
            (TableProperty.Density, { Fixed: Fixing.Saturation, Phase: Phase.Liquid }) => curves.SaturatedLiquidDensity(at.Temperature),
            (TableProperty.Density, { Fixed: Fixing.Saturation }) => curves.SaturatedVaporDensity(at.Temperature),
            (_, { Fixed: Fixing.Pressure, Pressure: { } pressure, Phase: not Phase.Vapor }) => measurement.Property switch
            {
                TableProperty.Density => curves.LiquidDensity(at.Temperature, pressure),
                TableProperty.IsothermalCompressibility => curves.IsothermalCompressibility(at.Temperature, pressure),
                TableProperty.IsobaricExpansivity => curves.IsobaricExpansivity(at.Temperature, pressure),
                _ => throw NeedsEquation(),
            },
            _ => throw NeedsEquation(),
        };
    }

    private static EvaluationException NeedsEquation() => new(EvaluationFailure.Unavailable, ComparisonFaults.NeedsEquation());
}
