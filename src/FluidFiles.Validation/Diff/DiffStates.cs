using FluidFiles.Evaluation;
using FluidFiles.Model;
using FluidFiles.Validation.Physics;

namespace FluidFiles.Validation.Diff;

/// <summary>A temperature in K and a density in mol/m³.</summary>
internal readonly record struct Position(double Temperature, double Density);

/// <summary>
/// The stable states of one phase at which two fluids are compared: over the range that their equations share, along both sides of the
/// saturation curve, around the critical point, and at the centre of each bell-shaped term.
/// </summary>
internal sealed class DiffStates
{
    // As |T/Tc − 1|. At the critical point cp and the conductivity are infinite, so that any change would look as large as one likes.
    private const double CriticalMargin = 0.005;

    private const int Isotherms = 12;

    // The saturated states lie this far outside the two-phase region, relatively, so that rounding cannot put them inside.
    private const double Outside = 1e-9;

    // Multiples of the reducing point's ρRT, of which the critical pressure is about 0.27.
    private static readonly double[] ReducedPressures = [0.001, 0.01, 0.1, 0.2, 0.4, 0.8, 2, 5, 10, 30, 100];

    // Around the critical point, as T/Tc and ρ/ρc.
    private static readonly double[] NearTemperatures = [0.9, 0.95, 0.98, 0.994, 1.006, 1.015, 1.03, 1.06, 1.12];
    private static readonly double[] NearDensities = [0.3, 0.5, 0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.8];

    private readonly EquationUnderTest guide;
    private readonly double highestPressure;

    /// <param name="first">One equation.</param>
    /// <param name="second">The other.</param>
    /// <param name="cancellation">Ends the work.</param>
    public DiffStates(EquationUnderTest first, EquationUnderTest second, CancellationToken cancellation)
    {
        // The phases are those of the first equation, unless only the second has a saturation curve.
        guide = first.Evaluator.Diagram.Trace is null && second.Evaluator.Diagram.Trace is not null ? second : first;
        Domain one = first.Evaluator.Domain;
        Domain other = second.Evaluator.Domain;
        Lowest = Math.Max(one.MinTemperature, other.MinTemperature);
        Highest = Math.Min(one.MaxTemperature, other.MaxTemperature);
        highestPressure = Math.Min(one.MaxPressure, other.MaxPressure);

        IEnumerable<double> spread = Enumerable.Range(0, Isotherms).Select(i => Lowest * Math.Pow(Highest / Lowest, i / (Isotherms - 1.0)));
        IEnumerable<double> near = NearTemperatures.Select(reduced => reduced * guide.Critical.Temperature);
        Temperatures = [.. spread.Concat(near).Where(IsCompared)];

        List<Position> candidates = [.. CentresOfBells(first.Equation), .. CentresOfBells(second.Equation)];
        foreach (double temperature in Temperatures)
        {
            cancellation.ThrowIfCancellationRequested();
            candidates.AddRange(OnIsotherm(temperature));
        }

        All = candidates.FindAll(position => StableAt(position) is not null);
    }

    /// <summary>The lowest temperature of the shared range, in K.</summary>
    public double Lowest { get; }

    /// <summary>The highest, in K.</summary>
    public double Highest { get; }

    public double CriticalPressure => guide.Critical.Pressure;

    public IReadOnlyList<double> Temperatures { get; }

    public IReadOnlyList<Position> All { get; }

    /// <summary>Whether a temperature is in the range, and clear of the critical one.</summary>
    public bool IsCompared(double temperature)
    {
        bool isCritical = Math.Abs((temperature / guide.Critical.Temperature) - 1) < CriticalMargin;
        return temperature >= Lowest && temperature <= Highest && !isCritical;
    }

    /// <summary>The state at a position, if it is one at which the fluids are compared.</summary>
    public Point? StableAt(Position position)
    {
        if (!IsCompared(position.Temperature) || position.Density is not > 0)
        {
            return null;
        }

        SolverStatus status = guide.Evaluator.Diagram.AtDensity(position.Temperature, position.Density, out Point point);
        bool isInRange = point.Pressure <= highestPressure
            && guide.Evaluator.Domain.ViolatedLimit(point.Temperature, point.Pressure, point.Density) == Evaluation.Limit.None;
        return status == SolverStatus.Solved && point.Phase != Phase.TwoPhase && isInRange ? point : null;
    }

    // A bell can be narrower than any grid. Whatever the kind of term, its centre is τ = gamma and δ = epsilon.
    private static IEnumerable<Position> CentresOfBells(EquationOfState equation)
    {
        foreach (ResidualTerm term in (equation as MultiparameterEquation)?.Terms ?? [])
        {
            List<Field> fields = FieldWalker.Flatten(term);
            if (fields.Find(field => field.Path == "gamma").Value is double tau
                && fields.Find(field => field.Path == "epsilon").Value is double delta)
            {
                yield return new Position(equation.ReducingTemperature / tau, delta * equation.ReducingDensity);
            }
        }
    }

    private List<Position> OnIsotherm(double temperature)
    {
        EquationOfState equation = guide.Equation;
        List<double> densities = [.. NearDensities.Select(reduced => reduced * equation.ReducingDensity)];
        double scale = equation.ReducingDensity * equation.GasConstant * equation.ReducingTemperature;
        foreach (double pressure in ReducedPressures.Select(reduced => reduced * scale).Where(pressure => pressure < highestPressure))
        {
            if (guide.Evaluator.Diagram.AtPressure(temperature, pressure, out Point point) == SolverStatus.Solved)
            {
                densities.Add(point.Density);
            }
        }

        if (guide.Evaluator.TrySaturationAtTemperature(temperature, out Saturation phases, out _))
        {
            densities.Add(phases.LiquidDensity * (1 + Outside));
            densities.Add(phases.VaporDensity * (1 - Outside));
        }

        return densities.ConvertAll(density => new Position(temperature, density));
    }
}
