using FluidFiles.Evaluation;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Finds the largest change in each property between the recommended models of two fluids.</summary>
internal sealed class Effects
{
    // The search climbs from the best state of the grid, by relative steps in T and ρ that are halved until they are this short.
    private const double FirstStep = 0.02;
    private const double LastStep = 1e-3;
    private const int MostSteps = 100;

    // Density changes a property about this many times more slowly than temperature does, outside the liquid.
    private const double DensityStepRatio = 4;

    // A step must gain this much, so that a change which is the same everywhere does not follow its rounding errors.
    private const double LeastGain = 1e-12;

    private readonly EquationUnderTest first;
    private readonly EquationUnderTest second;
    private readonly DiffStates states;

    private Effects(EquationUnderTest first, EquationUnderTest second, CancellationToken cancellation)
    {
        this.first = first;
        this.second = second;
        states = new DiffStates(first, second, cancellation);
    }

    /// <summary>Null unless both fluids have an equation that can be evaluated.</summary>
    public static Effects? Between(DiffLog log) =>
        MainEquationOf(log.Left) is { } first && MainEquationOf(log.Right) is { } second
            ? new Effects(first, second, log.Cancellation)
            : null;

    public static EquationUnderTest? MainEquationOf(Fluid fluid) => fluid.MainEquation is null ? null : EquationUnderTest.Of(fluid, 0);

    /// <summary>The effects on p, cp and w.</summary>
    public IReadOnlyList<Effect> OfEquation()
    {
        Effect?[] effects =
        [
            Largest("p", PressureChange),
            Largest("cp", state => Change(state, HeatCapacity)),
            Largest("w", state => Change(state, SpeedOfSound)),
        ];
        return [.. effects.OfType<Effect>()];
    }

    /// <summary>The effects on saturation and transport, as far as there are any.</summary>
    public IReadOnlyList<Effect> Further()
    {
        TransportEvaluator one = first.Fluid.CreateTransportEvaluator();
        TransportEvaluator other = second.Fluid.CreateTransportEvaluator();
        bool isBlend = first.Equation.IsPseudoPure || second.Equation.IsPseudoPure;
        Effect?[] effects =
        [
            OnSaturation("psat", Phase.Liquid, (left, right) => right.Pressure / left.Pressure),
            isBlend ? OnSaturation("pdew", Phase.Vapor, (left, right) => right.Vapor.Pressure / left.Vapor.Pressure) : null,
            OnSaturation("rhoL", Phase.Liquid, (left, right) => right.LiquidDensity / left.LiquidDensity),
            OnSaturation("rhoV", Phase.Vapor, (left, right) => right.VaporDensity / left.VaporDensity),
            OnSurfaceTension(one, other),
            OnTransport("viscosity", CorrelatedProperty.Viscosity, one, other),
            OnTransport("conductivity", CorrelatedProperty.ThermalConductivity, one, other),
        ];
        return [.. effects.OfType<Effect>().Where(effect => Math.Abs(effect.RelativeChange) > DiffLog.Tolerance)];
    }

    private static double HeatCapacity(EquationOfState equation, Point point) => equation.GasConstant * point.ReducedCp;

    private static double SpeedOfSound(EquationOfState equation, Point point) =>
        Math.Sqrt(equation.GasConstant * point.Temperature * point.IsentropicStiffness / equation.MolarMass);

    private static Effect? Largest(IEnumerable<Effect?> effects) =>
        effects.OfType<Effect>().Where(effect => double.IsFinite(effect.RelativeChange)).MaxBy(effect => Math.Abs(effect.RelativeChange));

    // At a given density the pressure of a liquid near saturation is a small difference, so any change would look huge there.
    private double PressureChange(Point state) =>
        state.Phase == Phase.Liquid && state.Pressure <= states.CriticalPressure ? double.NaN : Change(state, (_, point) => point.Pressure);

    private double Change(Point state, Func<EquationOfState, Point, double> property)
    {
        Point left = first.Surface.At(state.Temperature, state.Density);
        Point right = second.Surface.At(state.Temperature, state.Density);
        return left.IsUnstable || right.IsUnstable ? double.NaN : (property(second.Equation, right) / property(first.Equation, left)) - 1;
    }

    private Effect? Largest(string name, Func<Point, double> change)
    {
        Effect? best = Largest(states.All.Select(At));
        double step = FirstStep;
        for (int i = 0; i < MostSteps && step > LastStep && best is not null; i++)
        {
            Effect? next = Largest(Neighbours(best, step).Select(At));
            if (next is not null && Math.Abs(next.RelativeChange) > Math.Abs(best.RelativeChange) + LeastGain)
            {
                best = next;
            }
            else
            {
                step /= 2;
            }
        }

        return best;

        Effect? At(Position position) => states.StableAt(position) is { } state
            ? new Effect(name) { Temperature = position.Temperature, Density = position.Density, RelativeChange = change(state) }
            : null;

        static IEnumerable<Position> Neighbours(Effect centre, double step) =>
            from warmer in new[] { -1, 0, 1 }
            from denser in new[] { -1, 0, 1 }
            select new Position(centre.Temperature * (1 + (warmer * step)), centre.Density * (1 + (denser * DensityStepRatio * step)));
    }

    private Effect? OnSaturation(string name, Phase phase, Func<Saturation, Saturation, double> ratio)
    {
        return Largest(states.Temperatures.Select(At));

        Effect? At(double temperature)
        {
            if (!first.Evaluator.TrySaturationAtTemperature(temperature, out Saturation left, out _)
                || !second.Evaluator.TrySaturationAtTemperature(temperature, out Saturation right, out _))
            {
                return null;
            }

            double density = phase == Phase.Liquid ? left.LiquidDensity : left.VaporDensity;
            return new Effect(name) { Temperature = temperature, Density = density, RelativeChange = ratio(left, right) - 1 };
        }
    }

    private Effect? OnSurfaceTension(TransportEvaluator one, TransportEvaluator other)
    {
        const CorrelatedProperty Property = CorrelatedProperty.SurfaceTension;
        return one.Model(Property) is null || other.Model(Property) is null
            ? null
            : OnSaturation("surface_tension", Phase.Liquid, (left, _) => ValueOf(other, left) / ValueOf(one, left));

        static double ValueOf(TransportEvaluator evaluator, Saturation phases) =>
            CorrelationValues.AtTemperature(evaluator, Property, phases.Temperature);
    }

    private Effect? OnTransport(string name, CorrelatedProperty property, TransportEvaluator one, TransportEvaluator other)
    {
        if (one.Model(property) is not { } left || other.Model(property) is not { } right)
        {
            return null;
        }

        return Largest(name, state =>
        {
            Position position = new(state.Temperature, state.Density);
            return CorrelationValues.Covers(left, state) && CorrelationValues.Covers(right, state)
                ? (CorrelationValues.At(other, property, position) / CorrelationValues.At(one, property, position)) - 1
                : double.NaN;
        });
    }
}
