using FluidFiles.Evaluation.Equilibrium;
using FluidFiles.Model;

namespace FluidFiles.Validation.Correlations;

/// <summary>Checks a sublimation line: its end, its shape and its steepness.</summary>
internal sealed class SublimationChecks(SolidBoundary model, Fluid fluid, FluidEstimates estimates)
{
    // A line may be reduced by an older triple point, which is within this fraction of the file's.
    private const double TemperatureTolerance = 0.02;

    // The relative deviation in pressure at the triple point.
    private const double PressureTolerance = 0.1;

    // The enthalpy of sublimation over that of vaporization at the triple point. It exceeds 1 by the share of melting, which is a tenth
    // for water and over a half for carbon dioxide, and it changes little as the solid cools.
    private static readonly Band EnthalpyBand = new(0.9, 2.2);

    private readonly BoundarySegment segment = model.Segments[^1];

    /// <summary>What the checks that have run held the line against.</summary>
    public List<string> HeldAgainst { get; } = ["a steady rise"];

    public Diagnostic? Run()
    {
        double[] temperatures = SampleStates.Temperatures(fluid, model);
        return CheckEnd() ?? CurveChecks.CheckShape(model, temperatures, segment.At, rises: true) ?? CheckEnthalpy(temperatures);
    }

    private Diagnostic? CheckEnd()
    {
        if (fluid.TriplePoint(fluid.MainEquation) is not { Temperature: { } triple, Pressure: > 0 and double triplePressure })
        {
            return null;
        }

        HeldAgainst.Add("the triple point");

        // A fractional power of 1 − T/Tr is not real above Tr.
        bool isReducedByTriplePoint = CurveChecks.Deviation(segment.ReducingTemperature, triple) < TemperatureTolerance;
        double pressure = segment.At(isReducedByTriplePoint ? Math.Min(triple, segment.ReducingTemperature) : triple);
        return CurveChecks.Deviation(pressure, triplePressure) <= PressureTolerance
            ? null
            : CorrelationFindings.SublimationMissesTriplePoint(model, triple, pressure, triplePressure);
    }

    // Over an ideal vapour, the enthalpy of sublimation is −R d(ln p)/d(1/T).
    private Diagnostic? CheckEnthalpy(double[] temperatures)
    {
        if (!estimates.CoversDenseFluid || estimates.Equation is not { TripleTemperature: { } triple } equation
            || equation.Saturation(triple) is not { Pressure: > 0 } phases)
        {
            return null;
        }

        HeldAgainst.Add("the enthalpy of vaporization");
        double vaporization = PhysicalConstants.GasConstant * triple * triple * Maxwell.LogSlope(equation.Surface, phases);
        foreach ((double colder, double warmer) in temperatures.Zip(temperatures.Skip(1)))
        {
            double rise = Math.Log(segment.At(warmer) / segment.At(colder));
            double enthalpy = PhysicalConstants.GasConstant * rise / ((1 / colder) - (1 / warmer));
            if (enthalpy < EnthalpyBand.Low * vaporization || enthalpy > EnthalpyBand.High * vaporization)
            {
                return CorrelationFindings.SublimationSlope(model, warmer, enthalpy, vaporization);
            }
        }

        return null;
    }
}
