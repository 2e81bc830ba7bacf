using System.Runtime.CompilerServices;
using FluidFiles.Evaluation.Kernels;
using FluidFiles.Evaluation.Numerics;

namespace FluidFiles.Evaluation.Equilibrium;

/// <summary>Finds the density that has a given pressure, on one branch of an isotherm.</summary>
internal static class Isotherm
{
    // Steps are held to this share of the density, so that none jumps to another branch of an extrapolated equation.
    private const double LongestStep = 0.4;

    // How far into the two-phase region the bound of a stable phase is put, to allow for the error of the saturated density.
    private const double Slack = 0.01;

    // The ideal gas is the first guess up to these multiples of the critical density: above Tc, and where the phases are unknown.
    private const double DensestGuess = 1.8;
    private const double DensestGasGuess = 0.25;

    // A solution must give the pressure to this share of p + ρRT. Converged ones do far better, so this only rejects false roots.
    private const double PressureTolerance = 1e-7;

    // The densities at which a branch is checked for a loop. Like the steps and the guesses above, it is an empirical setting.
    private const int BranchSamples = 24;

    /// <summary>The stable liquid or vapour, at the temperature of <paramref name="saturated"/>.</summary>
    public static SolverStatus InStablePhase(
        HelmholtzSurface surface, in Coexistence saturated, double pressure, Phase phase, out Point point)
    {
        double liquid = saturated.LiquidDensity;
        double vapor = saturated.VaporDensity;
        if (phase == Phase.Liquid)
        {
            double lowest = liquid - (Slack * (liquid - vapor));
            return Solve(surface, saturated.Temperature, pressure, liquid, lowest, surface.MaxDensity, out point);
        }

        double highest = vapor + (Slack * Math.Min(liquid - vapor, vapor));
        return Solve(surface, saturated.Temperature, pressure, VaporGuess(surface, saturated, pressure), 0, highest, out point);
    }

    /// <summary>The fluid at a temperature that has no two-phase region.</summary>
    public static SolverStatus Supercritical(
        HelmholtzSurface surface, PhaseBoundary boundary, double temperature, double pressure, out Point point)
    {
        double guess = Math.Min(pressure / (surface.GasConstant * temperature), DensestGuess * boundary.TopDensity);
        return Solve(surface, temperature, pressure, Math.Min(guess, 0.5 * surface.MaxDensity), 0, surface.MaxDensity, out point);
    }

    /// <summary>The liquid or the vapour, stable or metastable as far as its spinodal.</summary>
    public static SolverStatus OnBranch(
        HelmholtzSurface surface, PhaseBoundary boundary, double temperature, double pressure, Phase phase, out Point point)
    {
        point = default;
        if (temperature >= boundary.MaxTemperature)
        {
            return Supercritical(surface, boundary, temperature, pressure, out point);
        }

        SolverStatus status = boundary.AtTemperature(temperature, out Coexistence saturated);
        if (status != SolverStatus.Solved)
        {
            return status;
        }

        bool isStable = phase == Phase.Liquid ? pressure >= saturated.Pressure : pressure <= saturated.DewPressure;
        if (isStable)
        {
            return InStablePhase(surface, saturated, pressure, phase, out point);
        }

        double start = phase == Phase.Liquid ? saturated.LiquidDensity : saturated.VaporDensity;
        double slack = Slack * saturated.VaporDensity;
        status = Solve(surface, temperature, pressure, start, saturated.VaporDensity - slack, saturated.LiquidDensity + slack, out point);
        return status == SolverStatus.Solved && !IsMonotonic(surface, temperature, start, point.Density) ? SolverStatus.NoSolution : status;
    }

    /// <summary>The branch that rises from zero density, for an equation whose saturation curve is not known.</summary>
    public static SolverStatus OnGasBranch(HelmholtzSurface surface, double temperature, double pressure, out Point point)
    {
        double dilute = DensestGasGuess * Math.Min(surface.ReducingDensity, surface.MaxDensity);
        double guess = Math.Min(pressure / (surface.GasConstant * temperature), dilute);
        SolverStatus status = Solve(surface, temperature, pressure, guess, 0, surface.MaxDensity, out point);
        return status == SolverStatus.Solved && !IsMonotonic(surface, temperature, 0, point.Density) ? SolverStatus.NoSolution : status;
    }

    /// <summary>Whether the pressure rises all the way between two densities, as far as samples show.</summary>
    public static bool IsMonotonic(HelmholtzSurface surface, double temperature, double from, double to)
    {
        for (int i = 1; i <= BranchSamples && from != to; i++)
        {
            double share = (double)i / BranchSamples;
            if (!(HelmholtzSurface.Stiffness(surface.MainResidual(temperature, double.Lerp(from, to, share * share))) > 0))
            {
                return false;
            }
        }

        return true;
    }

    // Z = 1 − bρ through the saturated vapour, solved for ρ; where that has no root, Z is taken as linear in pressure.
    private static double VaporGuess(HelmholtzSurface surface, in Coexistence saturated, double pressure)
    {
        double rt = surface.GasConstant * saturated.Temperature;
        double z = saturated.DewPressure / (saturated.VaporDensity * rt);
        double share = Math.Min(pressure / saturated.DewPressure, 1);
        double guess = z > 0.5 ? 0.5 + Math.Sqrt(0.25 - (z * (1 - z) * share)) : z + ((1 - z) * Math.Sqrt(1 - share));
        return Math.Min(pressure / (rt * guess), saturated.VaporDensity);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SolverStatus Solve(
        HelmholtzSurface surface, double temperature, double pressure, double density, double low, double high, out Point point)
    {
        PressureMismatch mismatch = new(surface, temperature, pressure);
        SolverStatus status = Root.Find(ref mismatch, ref density, low, high);
        surface.Combine(temperature, density, surface.Ideal(mismatch.Last), mismatch.Residual, out point);

        // At absurd inputs the search can end on an overflow, or against the pole of a model, rather than on a root.
        bool meets = Math.Abs(point.Pressure - pressure) <= PressureTolerance * (pressure + (density * surface.GasConstant * temperature));
        point.Pressure = pressure;
        return status == SolverStatus.Solved && !(meets && density < surface.MaxDensity) ? SolverStatus.NoSolution : status;
    }

    /// <summary>(p − target)/RT against density. The slope allows for the curvature, so that the steps converge cubically.</summary>
    private struct PressureMismatch : ICurve
    {
        public Coordinates<Scalar> Last;
        public Jet Residual;

        // On the critical isotherm the stiffness touches zero, and rounding can take it below.
        private const double LowestStiffness = -1e-11;

        private readonly HelmholtzSurface surface;
        private readonly double target;

        public PressureMismatch(HelmholtzSurface surface, double temperature, double pressure)
        {
            this.surface = surface;
            target = pressure / (surface.GasConstant * temperature);
            double tau = surface.ReducingTemperature / temperature;
            Last = new Coordinates<Scalar>(tau, 0, Math.Log(tau), 0);
        }

        public Sample At(double x)
        {
            double delta = x / surface.ReducingDensity;
            Last = new Coordinates<Scalar>(Last.Tau, delta, Last.LogTau, Math.Log(delta));
            Residual = surface.Model.MainDerivatives(Last);
            double stiffness = HelmholtzSurface.Stiffness(Residual);
            if (!(stiffness > LowestStiffness))
            {
                return Sample.None;
            }

            // The slope is that of the chord to the root of the local parabola, so a Newton step lands on that root. If the parabola has
            // no root, the slope is half the tangent's, which makes the step twice Newton's.
            double value = (x * (1 + Residual.A01)) - target;
            double discriminant = (stiffness * stiffness) - (2 * value * HelmholtzSurface.Curvature(Residual) / x);
            double slope = 0.5 * (stiffness + (discriminant > 0 ? Math.Sqrt(discriminant) : 0));
            double slopeOfLongestStep = Math.Abs(value) / (LongestStep * x);
            return new Sample(value, slope > slopeOfLongestStep ? slope : slopeOfLongestStep);
        }
    }
}
