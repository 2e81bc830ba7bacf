using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Equilibrium;

namespace FluidFiles.Evaluation.Flashes;

/// <summary>
/// The quick way to a state on an isobar: Newton's method in temperature and density together. It succeeds only on a stable state, and
/// gives up early, because a <see cref="PathSearch"/> follows where it fails.
/// </summary>
internal static class IsobarNewton
{
    // The limits, tolerances and starting values here are empirical settings, not from a publication.
    private const int MaxSteps = 25;
    private const int PolishingSteps = 8;

    // A relative step is the last if it is below the tolerance, or below the noise level and no longer shrinks by half.
    private const double Tolerance = 3e-13;
    private const double NoiseLevel = 1e-8;

    // The longest steps: in ln T, in the ln ρ of a dense fluid, and in that of a gas either way.
    private const double LongestTemperatureStep = 0.5;
    private const double LongestDenseStep = 0.3;
    private const double LongestCompression = 0.7;
    private const double LongestExpansion = 1.5;

    // A supercritical isobar is entered at this T/Tc, where most fluids have ρ/ρc ≈ a + b ln(p/pc).
    private const double StartTemperature = 1.05;
    private const double StartDensity = 0.7;
    private const double StartDensitySlope = 0.6;

    // Below this multiple of the critical density a fluid is treated as a gas, whose ln p is nearly linear in ln ρ.
    private const double Dense = 1.2;

    // How far inside the two-phase region a density may lie, relatively, to allow for the error of the saturated one.
    private const double SaturationSlack = 1e-11;

    /// <summary>Solves on an isobar that does not meet the phase boundary.</summary>
    public static bool TryWithoutSaturation(FlashContext flash, double pressure, Target target, Phase side, out Point point)
    {
        if (flash.Diagram.Boundary is not { } boundary)
        {
            point = default;
            return false;
        }

        double temperature = StartTemperature * boundary.MaxTemperature;
        double density = side == Phase.Vapor
            ? pressure / (flash.Surface.GasConstant * temperature)
            : boundary.TopDensity * (StartDensity + (StartDensitySlope * Math.Log(pressure / boundary.MaxPressure)));
        flash.Surface.Evaluate(temperature, density, out point);
        return TrySolve(flash, pressure, target, side, ref point);
    }

    /// <summary>Solves from a state on the right side of the phase boundary.</summary>
    public static bool TrySolve(FlashContext flash, double pressure, Target target, Phase side, ref Point point) =>
        TrySolve(flash, pressure, target, side, ref point, MaxSteps);

    /// <summary>Improves the last digits of a solution.</summary>
    public static bool TryPolish(FlashContext flash, double pressure, Target target, Phase side, ref Point point) =>
        TrySolve(flash, pressure, target, side, ref point, PolishingSteps);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TrySolve(FlashContext flash, double pressure, Target target, Phase side, ref Point point, int steps)
    {
        double previous = double.PositiveInfinity;
        double topDensity = flash.Diagram.Boundary?.TopDensity ?? flash.Surface.ReducingDensity;
        for (int i = 0; i < steps; i++)
        {
            bool dense = point.Density > Dense * topDensity || !(point.Pressure > 0);
            (double temperatureStep, double densityStep) = Step(flash.Surface, point, pressure, target, dense);
            double size = Math.Max(Math.Abs(temperatureStep), Math.Abs(densityStep));
            if (size < Tolerance || (size < NoiseLevel && size > 0.5 * previous))
            {
                point.Pressure = pressure;
                point.Quality = double.NaN;
                flash.Diagram.AssignPhase(ref point, side);
                return point.Stiffness > 0 && !(point.ReducedCv <= 0);
            }

            double longestGasStep = densityStep > 0 ? LongestCompression : LongestExpansion;
            double longest = dense ? LongestDenseStep : longestGasStep;
            double damping = Math.Min(1, Math.Min(LongestTemperatureStep / Math.Abs(temperatureStep), longest / Math.Abs(densityStep)));
            double temperature = Math.Max(point.Temperature * (1 + (damping * temperatureStep)), flash.Coldest);
            double density = point.Density * (dense ? 1 + (damping * densityStep) : Math.Exp(damping * densityStep));
            if (!(temperature < flash.Hottest && density < flash.Surface.MaxDensity))
            {
                return false;
            }

            flash.Surface.Evaluate(temperature, ClampToPhase(flash.Diagram.Boundary, side, temperature, density), out point);
            previous = size;
        }

        return false;
    }

    /// <summary>Newton's step in ln T and ln ρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double TemperatureStep, double DensityStep) Step(
        HelmholtzSurface surface, in Point point, double pressure, Target target, bool dense)
    {
        Gradient p = surface.GradientOf(Variable.Pressure, point);
        Gradient y = surface.GradientOf(target.Variable, point);
        double pressureError = dense ? p.Value - pressure : p.Value * Math.Log(p.Value / pressure);
        return StateNewton.Step(point.Temperature, p, y, -pressureError, target.Value - y.Value);
    }

    // Inside the two-phase region an equation has loops with false solutions, so a step that lands there is moved to its edge.
    private static double ClampToPhase(PhaseBoundary? boundary, Phase side, double temperature, double density)
    {
        if (boundary is null || temperature >= boundary.MaxTemperature
            || (boundary.QuickPhase(temperature, density, out double leastPressure) == side && leastPressure == 0))
        {
            return density;
        }

        if (boundary.AtTemperature(temperature, out Coexistence ends) != SolverStatus.Solved)
        {
            return double.NaN;
        }

        return side == Phase.Liquid
            ? Math.Max(density, ends.LiquidDensity * (1 - SaturationSlack))
            : Math.Min(density, ends.VaporDensity * (1 + SaturationSlack));
    }
}
