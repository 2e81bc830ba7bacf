using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Solves one equation for the states that a file stores. Nothing is evaluated until it is asked for.</summary>
/// <remarks>Every member throws <see cref="EvaluationException"/> where the equation has no such state.</remarks>
internal sealed class StateSolver(Fluid fluid, int index)
{
    // In units of the critical temperature: where to start if no lowest temperature is stated, and the steps up from a failure.
    private const double UsualColdest = 0.5;
    private const double Step = 0.02;
    private const double WarmestStart = 0.95;

    public Evaluator Evaluator => field ??= fluid.CreateEvaluator(index);

    public SaturationPoint Critical => field ??= FindCritical();

    public StatedState At(double temperature, double density)
    {
        State state = Evaluator.Homogeneous(temperature, density);
        return new StatedState
        {
            Temperature = temperature,
            Pressure = state.Pressure,
            Density = density,
            Enthalpy = state.Enthalpy,
            Entropy = state.Entropy,
        };
    }

    /// <summary>A stored state computed anew at its temperature and density; null if it lacks one.</summary>
    public StatedState? Recompute(StatedState? stored) =>
        stored is { Temperature: > 0 and double temperature, Density: > 0 and double density } ? At(temperature, density) : null;

    public (StatedState Liquid, StatedState Vapor) Phases(SaturationPoint point)
    {
        // A cold liquid's own pressure is mostly rounding error. Only a pseudo-pure vapour has another pressure than the liquid.
        StatedState vapor = At(point.Temperature, point.VaporDensity);
        return (
            At(point.Temperature, point.LiquidDensity) with { Pressure = point.Pressure },
            Evaluator.Equation.IsPseudoPure ? vapor : vapor with { Pressure = point.Pressure });
    }

    public SaturationPoint Saturation(double temperature)
    {
        if (SaturationPoint.Solve(Evaluator, temperature) is { } point)
        {
            return point;
        }

        // This says why there is no solution.
        Saturation phases = Evaluator.SaturationAtTemperature(temperature);
        return new SaturationPoint(temperature, phases.Pressure, phases.LiquidDensity, phases.VaporDensity);
    }

    /// <summary>Saturation at a temperature or, if there is none, at the first round one above it that has it.</summary>
    public SaturationPoint ColdestFrom(double? lowest)
    {
        double critical = Critical.Temperature;
        double temperature = lowest is > 0 and double stated ? stated : Decimals.Round(UsualColdest * critical, 3);
        for (; temperature < WarmestStart * critical; temperature = Decimals.Round(temperature + (Step * critical), 3))
        {
            if (SaturationPoint.Solve(Evaluator, temperature) is { } point)
            {
                return point;
            }
        }

        return Saturation(Decimals.Round(WarmestStart * critical, 3));
    }

    private SaturationPoint FindCritical()
    {
        // A mixture's critical point is not where the isotherm of its pseudo-pure equation is flat.
        EquationOfState equation = fluid.Equations[index];
        State state = equation.IsPseudoPure
            ? Evaluator.Homogeneous(
                fluid.Stated.Critical?.Temperature ?? equation.ReducingTemperature,
                fluid.Stated.Critical?.Density ?? equation.ReducingDensity)
            : Evaluator.CriticalPoint;
        return new SaturationPoint(state.Temperature, state.Pressure, state.Density, state.Density);
    }
}
