using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// Finds an equation's own critical point: the temperature at which the lowest minimum of (∂p/∂ρ) along an isotherm just touches zero.
/// Searching the whole isotherm each time finds the warmest such point even where a flat isotherm has several.
/// </summary>
internal static class CriticalPointSolver
{
    // The densities that are searched, as multiples of the seed's: first widely, then closely around what that found.
    private const int Samples = 48;
    private const double WideStart = 0.2;
    private const double WideSpacing = 0.05;
    private const double CloseStart = 0.85;
    private const double CloseSpacing = 0.0064;

    // Like the grid above, these are empirical settings. The temperature is sought within a factor of the seed's, in steps of at most a
    // share of itself.
    private const double TemperatureReach = 5;
    private const double LongestStep = 0.2;

    // The largest stiffness that passes for zero at the solution.
    private const double StiffnessTolerance = 1e-8;

    // The file's critical point is the first seed only if it differs from the reducing point by more than this factor.
    private const double NearFactor = 1.5;

    public static bool TrySolve(HelmholtzSurface surface, StatedState? stated, out Point critical)
    {
        // The reducing point goes first where it can, so that the result does not depend on a stated value down to the last bit.
        double temperature = surface.ReducingTemperature;
        double density = surface.ReducingDensity;
        double statedTemperature = stated?.Temperature ?? temperature;
        double statedDensity = stated?.Density ?? density;
        bool agree = IsNear(statedTemperature, temperature) && IsNear(statedDensity, density);
        return (!agree && TrySolve(surface, statedTemperature, statedDensity, out critical))
            || TrySolve(surface, temperature, density, out critical);
    }

    private static bool IsNear(double left, double right) => left < right * NearFactor && right < left * NearFactor;

    private static bool TrySolve(HelmholtzSurface surface, double temperature, double density, out Point critical)
    {
        double low = temperature / TemperatureReach;
        double high = temperature * TemperatureReach;
        MinimumStiffness minimum = new(surface, WideStart * density, WideSpacing * density);
        SolverStatus status = Root.Find(ref minimum, ref temperature, low, high);
        if (status == SolverStatus.Solved)
        {
            minimum = new MinimumStiffness(surface, CloseStart * minimum.Density, CloseSpacing * minimum.Density);
            status = Root.Find(ref minimum, ref temperature, low, high);
        }

        critical = surface.At(temperature, minimum.Density);
        critical.Phase = Phase.Supercritical;
        return status == SolverStatus.Solved && Math.Abs(critical.Stiffness) < StiffnessTolerance && critical.Pressure > 0;
    }

    /// <summary>The least stiffness at any inflection of an isotherm, as a function of temperature.</summary>
    private struct MinimumStiffness(HelmholtzSurface surface, double start, double spacing) : ICurve
    {
        public double Density { get; private set; }

        public Sample At(double x)
        {
            // An isotherm without a minimum is far above the critical point, and counts with the ideal gas's stiffness of 1.
            double lowest = 1;
            double slope = 0;
            Density = double.NaN;
            IsothermCurvature curve = new(surface, x);
            double previousCurvature = double.NaN;
            for (int i = 0; i < Samples && start + (i * spacing) < surface.MaxDensity; i++)
            {
                double density = start + (i * spacing);
                double curvature = curve.At(density).Value;
                bool passesMinimum = previousCurvature < 0 && curvature >= 0;
                previousCurvature = curvature;
                if (!passesMinimum || Root.Find(ref curve, ref density, density - spacing, density) != SolverStatus.Solved)
                {
                    continue;
                }

                Jet a = surface.Residual(x, density);
                if (HelmholtzSurface.Stiffness(a) < lowest)
                {
                    lowest = HelmholtzSurface.Stiffness(a);
                    slope = -((2 * a.A11) + a.A12) / x;
                    Density = density;
                }
            }

            // A slope that would give too long a Newton step is raised to the one that gives the longest allowed.
            return new Sample(lowest, Math.Max(slope, Math.Abs(lowest) / (LongestStep * x)));
        }
    }

    private readonly struct IsothermCurvature(HelmholtzSurface surface, double temperature) : ICurve
    {
        public Sample At(double x) => new(HelmholtzSurface.Curvature(surface.MainResidual(temperature, x)));
    }
}
