using FluidFiles.Evaluation;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>Finds the largest change in p, cp and w between two equations.</summary>
internal static class Effects
{
    private const int Isotherms = 12;

    // Multiples of the reducing point's ρRT, of which the critical pressure is about 0.27.
    private static readonly double[] Pressures = [0.001, 0.01, 0.1, 0.2, 0.4, 0.8, 2, 5, 10];

    public static IReadOnlyList<Effect> Between(Fluid left, Fluid right)
    {
        if (left.Equations.Count == 0 || right.Equations.Count == 0 || Specimen.Of(left, 0) is not { } first
            || Specimen.Of(right, 0) is not { } second)
        {
            return [];
        }

        List<Point> states = [.. States(first, second)];
        (string Name, Func<EquationOfState, Point, double> Value)[] properties =
        [
            ("p", (_, point) => point.Pressure),
            ("cp", (equation, point) => equation.GasConstant * point.ReducedCp),
            ("w", (equation, point) =>
                Math.Sqrt(equation.GasConstant * point.Temperature * point.IsentropicStiffness / equation.MolarMass)),
        ];
        return [.. properties.Select(property => states.Count > 0 ? Largest(property.Name, property.Value) : null).OfType<Effect>()];

        Effect? Largest(string name, Func<EquationOfState, Point, double> value) => states
            .Select(at => new Effect(name)
            {
                Temperature = at.Temperature,
                Density = at.Density,
                RelativeChange = (value(second.Equation, second.Surface.At(at.Temperature, at.Density)) / value(first.Equation, at)) - 1,
            })
            .Where(effect => double.IsFinite(effect.RelativeChange))
            .MaxBy(effect => Math.Abs(effect.RelativeChange));
    }

    // At a given density the pressure of a liquid near saturation is a small difference, so any change would look huge there.
    private static IEnumerable<Point> States(Specimen first, Specimen second)
    {
        (Domain one, Domain other) = (first.Evaluator.Domain, second.Evaluator.Domain);
        (double low, double high) =
            (Math.Max(one.MinTemperature, other.MinTemperature), Math.Min(one.MaxTemperature, other.MaxTemperature));
        Specimen guide = first.Evaluator.Diagram.Trace is null && second.Evaluator.Diagram.Trace is not null ? second : first;
        double scale = guide.Equation.ReducingDensity * guide.Equation.GasConstant * guide.Equation.ReducingTemperature;
        foreach (double temperature in Enumerable.Range(0, low <= high ? Isotherms : 0)
            .Select(i => low * Math.Pow(high / low, i / (Isotherms - 1.0))))
        {
            foreach (double pressure in Pressures.Select(share => share * scale)
                .Where(each => each <= Math.Min(one.MaxPressure, other.MaxPressure)))
            {
                if (guide.Evaluator.Diagram.AtPressure(temperature, pressure, out Point point) == Outcome.Solved
                    && (point.Phase != Phase.Liquid || pressure > guide.Critical.Pressure))
                {
                    yield return first.Surface.At(temperature, point.Density);
                }
            }
        }
    }
}
