using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Newton's method in temperature and density for any two inputs, from a guess that is near. It knows nothing of phases, so the caller
/// must check that the homogeneous state which it finds is one that the fluid takes.
/// </summary>
internal static class StateNewton
{
    /// <summary>A relative step below this is the last. It is taken along the gradients, without another evaluation.</summary>
    public const double Tolerance = 1e-12;

    // The longest relative steps. They are empirical settings.
    private const double LongestTemperatureStep = 0.3;
    private const double LongestDensityStep = 0.6;

    // With less stiffness than this, next to the critical point, cp changes so fast that it would show the last step.
    private const double LeastStiffness = 1e-3;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TrySolve(
        HelmholtzSurface surface, Target first, Target second, double temperature, double density, int steps, out Point point)
    {
        point = default;
        bool holdsPressure = first.Variable == Variable.Pressure || second.Variable == Variable.Pressure;

        // Pressure and density need no ideal gas, so for them it is computed only at the end.
        bool isCaloric = second.Variable != Variable.Volume;
        for (int i = 0; i < steps; i++)
        {
            Coordinates<Scalar> at = surface.Reduce(temperature, density);
            IdealDerivatives ideal = isCaloric ? surface.Ideal(at) : default;
            Jet residual = surface.Model.MainDerivatives(at);
            surface.Combine(temperature, density, ideal, residual, out point);
            Gradient x = surface.GradientOf(first.Variable, point);
            Gradient y = surface.GradientOf(second.Variable, point);
            (double temperatureStep, double densityStep) = Step(temperature, x, y, first.Value - x.Value, second.Value - y.Value);
            if (Math.Abs(temperatureStep) + Math.Abs(densityStep) < Tolerance)
            {
                if (!isCaloric)
                {
                    surface.Combine(temperature, density, surface.Ideal(at), residual, out point);
                }

                Move(surface, ref point, temperature * temperatureStep, densityStep);
                return true;
            }

            if (Math.Abs(temperatureStep) > LongestTemperatureStep || Math.Abs(densityStep) > LongestDensityStep)
            {
                double damping = Math.Min(LongestTemperatureStep / Math.Abs(temperatureStep), LongestDensityStep / Math.Abs(densityStep));
                temperatureStep *= damping;
                densityStep *= damping;
            }

            temperature *= 1 + temperatureStep;
            density *= DensityFactor(temperatureStep, densityStep, holdsPressure);
        }

        return false;
    }

    /// <summary>The relative changes of T and ρ that change two variables by given amounts, by Cramer's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double TemperatureStep, double DensityStep) Step(
        double temperature, in Gradient first, in Gradient second, double firstChange, double secondChange)
    {
        double firstByLogTemperature = temperature * first.ByTemperature;
        double secondByLogTemperature = temperature * second.ByTemperature;
        double inverse = 1 / ((firstByLogTemperature * second.ByLogDensity) - (first.ByLogDensity * secondByLogTemperature));
        double temperatureStep = ((second.ByLogDensity * firstChange) - (first.ByLogDensity * secondChange)) * inverse;
        double densityStep = ((firstByLogTemperature * secondChange) - (secondByLogTemperature * firstChange)) * inverse;
        return (temperatureStep, densityStep);
    }

    /// <summary>
    /// What a step multiplies the density by. A gas's pressure is linear in ρT and its entropy in ln ρ, so the step is taken in the one
    /// or, to the second order, in the other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double DensityFactor(double temperatureStep, double densityStep, bool holdsPressure) =>
        1 + (holdsPressure ? densityStep / (1 + temperatureStep) : densityStep * (1 + (0.5 * densityStep)));

    /// <summary>Whether a solution is stable, and not so near the critical point that it needs the full search's last digits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsWellConditioned(double stiffness, double cv) => stiffness > LeastStiffness && !(cv <= 0);

    private static void Move(HelmholtzSurface surface, ref Point point, double temperatureChange, double logDensityChange)
    {
        double pressure = surface.GradientOf(Variable.Pressure, point).After(temperatureChange, logDensityChange);
        point.Enthalpy = surface.GradientOf(Variable.Enthalpy, point).After(temperatureChange, logDensityChange);
        point.Entropy = surface.GradientOf(Variable.Entropy, point).After(temperatureChange, logDensityChange);
        point.Pressure = pressure;
        point.Temperature += temperatureChange;
        point.Density += point.Density * logDensityChange;
    }
}
