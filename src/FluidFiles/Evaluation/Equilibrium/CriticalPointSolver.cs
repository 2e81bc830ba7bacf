using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>
/// Finds an equation's own critical point: the temperature at which the lowest dip in (∂p/∂ρ) along an isotherm just touches zero.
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

    private const double TemperatureReach = 5;
    private const double LongestStep = 0.2;
    private const double Flat = 1e-8;
    private const double NearFactor = 1.5;

    public static bool TrySolve(HelmholtzSurface surface, StatedState? stated, out Point critical)
    {
        // The reducing point goes first where it can, so that the result does not depend on a stated value down to the last bit.
        (double temperature, double density) = (surface.ReducingTemperature, surface.ReducingDensity);
        (double statedTemperature, double statedDensity) = (stated?.Temperature ?? temperature, stated?.Density ?? density);
        bool agree = IsNear(statedTemperature, temperature) && IsNear(statedDensity, density);
        return (!agree && TrySolve(surface, statedTemperature, statedDensity, out critical))
            || TrySolve(surface, temperature, density, out critical);
    }

    private static bool IsNear(double left, double right) => left < right * NearFactor && right < left * NearFactor;

    private static bool TrySolve(HelmholtzSurface surface, double temperature, double density, out Point critical)
    {
        (double low, double high) = (temperature / TemperatureReach, temperature * TemperatureReach);
        LowestDip dip = new(surface, WideStart * density, WideSpacing * density);
        Outcome outcome = Root.Find(ref dip, ref temperature, low, high);
        if (outcome == Outcome.Solved)
        {
            dip = new LowestDip(surface, CloseStart * dip.Density, CloseSpacing * dip.Density);
            outcome = Root.Find(ref dip, ref temperature, low, high);
        }

        critical = surface.At(temperature, dip.Density);
        critical.Phase = Phase.Supercritical;
        return outcome == Outcome.Solved && Math.Abs(critical.Stiffness) < Flat && critical.Pressure > 0;
    }

    /// <summary>The least stiffness at any inflection of an isotherm, as a function of temperature.</summary>
    private struct LowestDip(HelmholtzSurface surface, double start, double spacing) : ICurve
    {
        public double Density { get; private set; }

        public Sample At(double x)
        {
            // An isotherm without a dip is a hot one.
            (double lowest, double slope) = (1, 0);
            Density = double.NaN;
            Bend bend = new(surface, x);
            double before = double.NaN;
            for (int i = 0; i < Samples && start + (i * spacing) < surface.MaxDensity; i++)
            {
                double density = start + (i * spacing);
                double curvature = bend.At(density).Value;
                if (before < 0 && curvature >= 0 && Root.Find(ref bend, ref density, density - spacing, density) == Outcome.Solved)
                {
                    Jet a = surface.Residual(x, density);
                    if (HelmholtzSurface.Stiffness(a) < lowest)
                    {
                        (lowest, slope, Density) = (HelmholtzSurface.Stiffness(a), -((2 * a.A11) + a.A12) / x, density);
                    }
                }

                before = curvature;
            }

            return new Sample(lowest, Math.Max(slope, Math.Abs(lowest) / (LongestStep * x)));
        }
    }

    private readonly struct Bend(HelmholtzSurface surface, double temperature) : ICurve
    {
        public Sample At(double x) => new(HelmholtzSurface.Curvature(surface.MainResidual(temperature, x)));
    }
}
