using FluidFiles.Evaluation;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Finds the largest change in p, cp and w between two equations.</summary>
internal static class Effects
{
    private const int Isotherms = 12;

    // Multiples of the reducing point's ρRT, of which the critical pressure is about 0.27.
    private static readonly double[] ReducedPressures = [0.001, 0.01, 0.1, 0.2, 0.4, 0.8, 2, 5, 10];

    public static IReadOnlyList<Effect> Between(Fluid left, Fluid right, CancellationToken cancellation)
    {
        if (MainEquationOf(left) is not { } first || MainEquationOf(right) is not { } second)
        {
            return [];
        }

        List<Point> states = States(first, second, cancellation);
        Effect?[] effects = [Largest("p", Pressure), Largest("cp", HeatCapacity), Largest("w", SpeedOfSound)];
        return [.. effects.OfType<Effect>()];

        Effect? Largest(string name, Func<EquationOfState, Point, double> property) => states
            .Select(state => new Effect(name)
            {
                Temperature = state.Temperature,
                Density = state.Density,
                RelativeChange = (ValueOf(second, property, state) / ValueOf(first, property, state)) - 1,
            })
            .Where(effect => double.IsFinite(effect.RelativeChange))
            .MaxBy(effect => Math.Abs(effect.RelativeChange));
    }

    private static EquationUnderTest? MainEquationOf(Fluid fluid) => fluid.MainEquation is null ? null : EquationUnderTest.Of(fluid, 0);

    private static double ValueOf(EquationUnderTest tested, Func<EquationOfState, Point, double> property, Point state) =>
        property(tested.Equation, tested.Surface.At(state.Temperature, state.Density));

    private static double Pressure(EquationOfState equation, Point point) => point.Pressure;

    private static double HeatCapacity(EquationOfState equation, Point point) => equation.GasConstant * point.ReducedCp;

    private static double SpeedOfSound(EquationOfState equation, Point point) =>
        Math.Sqrt(equation.GasConstant * point.Temperature * point.IsentropicStiffness / equation.MolarMass);

    // A grid in temperature and pressure over the range that both equations share.
    private static List<Point> States(EquationUnderTest first, EquationUnderTest second, CancellationToken cancellation)
    {
        double low = Math.Max(first.Evaluator.Domain.MinTemperature, second.Evaluator.Domain.MinTemperature);
        double high = Math.Min(first.Evaluator.Domain.MaxTemperature, second.Evaluator.Domain.MaxTemperature);
        double highestPressure = Math.Min(first.Evaluator.Domain.MaxPressure, second.Evaluator.Domain.MaxPressure);

        // The densities come from the first equation, unless only the second has a saturation curve.
        EquationUnderTest guide = first.Evaluator.Diagram.Trace is null && second.Evaluator.Diagram.Trace is not null ? second : first;
        double scale = guide.Equation.ReducingDensity * guide.Equation.GasConstant * guide.Equation.ReducingTemperature;
        double[] pressures = [.. ReducedPressures.Select(reduced => reduced * scale).Where(pressure => pressure <= highestPressure)];
        List<Point> states = [];
        for (int i = 0; i < Isotherms && low <= high; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double temperature = low * Math.Pow(high / low, i / (Isotherms - 1.0));
            foreach (double pressure in pressures)
            {
                SolverStatus status = guide.Evaluator.Diagram.AtPressure(temperature, pressure, out Point point);

                // At a given density the pressure of a liquid near saturation is a small difference, so any change would look huge there.
                if (status == SolverStatus.Solved && (point.Phase != Phase.Liquid || pressure > guide.Critical.Pressure))
                {
                    states.Add(first.Surface.At(temperature, point.Density));
                }
            }
        }

        return states;
    }
}
