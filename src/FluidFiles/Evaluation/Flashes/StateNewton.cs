using System.Runtime.CompilerServices;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// Newton's method in temperature and density for any two inputs, from a guess that is near. It knows nothing of phases, so the caller
/// must check that the homogeneous state which it finds is one that the fluid takes.
/// </summary>
internal static class StateNewton
{
    /// <summary>A relative step below this is the last. It is taken along the gradients, without another evaluation.</summary>
    public const double Tolerance = 1e-11;

    // The longest relative steps. They are empirical settings.
    private const double LongestTemperatureStep = 0.3;
    private const double LongestDensityStep = 0.6;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TrySolve(
        HelmholtzSurface surface, Target first, Target second, double temperature, double density, int steps, out Point point)
    {
        point = default;
        for (int i = 0; i < steps; i++)
        {
            surface.Evaluate(temperature, density, out point);
            Gradient x = surface.GradientOf(first.Variable, point);
            Gradient y = surface.GradientOf(second.Variable, point);
            double inverse = 1 / (temperature * ((x.ByTemperature * y.ByLogDensity) - (x.ByLogDensity * y.ByTemperature)));
            double firstError = first.Value - x.Value;
            double secondError = second.Value - y.Value;
            double temperatureStep = ((y.ByLogDensity * firstError) - (x.ByLogDensity * secondError)) * inverse;
            double densityStep = ((x.ByTemperature * secondError) - (y.ByTemperature * firstError)) * inverse * temperature;
            if (Math.Abs(temperatureStep) + Math.Abs(densityStep) < Tolerance)
            {
                Move(surface, ref point, temperature * temperatureStep, densityStep);
                return true;
            }

            double excess = Math.Max(Math.Abs(temperatureStep) / LongestTemperatureStep, Math.Abs(densityStep) / LongestDensityStep);
            double damping = excess > 1 ? 1 / excess : 1;
            temperature *= 1 + (damping * temperatureStep);
            density *= 1 + (damping * densityStep);
        }

        return false;
    }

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
