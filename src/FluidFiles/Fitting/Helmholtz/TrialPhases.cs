using FluidFiles.Evaluation;

namespace FluidFiles.Fitting;

/// <summary>
/// Finds densities of a <see cref="TrialEquation"/>, whose critical point is at τ = δ = 1. Each search starts from the answer at the last
/// values of the parameters, which is far cheaper than tracing a phase diagram for each trial.
/// </summary>
/// <remarks>
/// A search runs on plain numbers. One more step of Newton's method is then taken on the tape, which gives the derivatives of the root.
/// </remarks>
internal static class TrialPhases
{
    private const int MostSteps = 50;

    // The step on the tape squares this error.
    private const double Tolerance = 1e-6;

    // The largest change of ln δ in one step on the steep liquid branch.
    private const double LiquidStep = 0.1;

    /// <summary>δ at a reduced pressure p/(ρr RT), or NaN.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="tau">τ.</param>
    /// <param name="pressure">The reduced pressure.</param>
    /// <param name="isLiquid">Whether the dense root is meant, where there are two.</param>
    /// <param name="guess">An earlier answer, or NaN.</param>
    public static Traced Density(TrialEquation equation, double tau, Traced pressure, bool isLiquid, double guess)
    {
        if (double.IsNaN(guess))
        {
            guess = isLiquid ? DenseGuess(tau) : Math.Min(pressure.Value, 1);
        }

        double delta = SolveDensity(equation.Kernel, tau, pressure.Value, isLiquid, guess);
        if (double.IsNaN(delta))
        {
            return double.NaN;
        }

        TracedState state = equation.At(tau, delta);
        return delta + ((pressure - (delta * state.Compressibility)) / state.Stiffness.Value);
    }

    /// <summary>δ of the saturated liquid and vapour, or NaN.</summary>
    /// <param name="equation">The equation.</param>
    /// <param name="tau">τ.</param>
    /// <param name="guess">An earlier answer, or NaN.</param>
    public static (Traced Liquid, Traced Vapor) Saturation(TrialEquation equation, double tau, (double Liquid, double Vapor) guess)
    {
        (double liquid, double vapor) = SolveSaturation(equation.Kernel, tau, guess);
        if (double.IsNaN(liquid))
        {
            return (double.NaN, double.NaN);
        }

        (Traced liquidStep, Traced vaporStep) = MaxwellStep(equation.At(tau, liquid), equation.At(tau, vapor));
        return (liquid * (1 + liquidStep), vapor * (1 + vaporStep));
    }

    /// <inheritdoc cref="Saturation"/>
    public static (double Liquid, double Vapor) SolveSaturation(TermKernel kernel, double tau, (double Liquid, double Vapor) guess)
    {
        (double liquid, double vapor) = double.IsNaN(guess.Liquid) ? (DenseGuess(tau), ThinGuess(tau)) : guess;
        for (int i = 0; i < MostSteps && tau > 1; i++)
        {
            TracedState dense = new(tau, liquid, kernel.Derivatives(tau, liquid), null);
            TracedState thin = new(tau, vapor, kernel.Derivatives(tau, vapor), null);

            // A phase that has become unstable is moved away from the other. Neither may cross the critical density.
            if (!(dense.Stiffness.Value > 0 && thin.Stiffness.Value > 0))
            {
                liquid *= dense.Stiffness.Value > 0 ? 1 : 1 + (LiquidStep / 2);
                vapor *= thin.Stiffness.Value > 0 ? 1 : 1 - (2 * LiquidStep);
                continue;
            }

            (Traced liquidStep, Traced vaporStep) = MaxwellStep(dense, thin);
            liquid *= Math.Exp(Math.Clamp(liquidStep.Value, -Math.Min(LiquidStep, Math.Abs(Math.Log(liquid)) / 2), LiquidStep));
            vapor *= Math.Exp(Math.Min(vaporStep.Value, -Math.Log(vapor) / 2));
            if (Math.Abs(liquidStep.Value) + Math.Abs(vaporStep.Value) < Tolerance)
            {
                return (liquid, vapor);
            }
        }

        return (double.NaN, double.NaN);
    }

    // Guggenheim's law of the saturated densities, widened so that a search starts outside the two-phase region of most fluids.
    private static double DenseGuess(double tau)
    {
        double theta = Math.Max(1 - (1 / tau), 0);
        return 1 + (2.2 * Math.Cbrt(theta)) + (1.1 * theta);
    }

    private static double ThinGuess(double tau) => Math.Exp((-2.5 * Math.Cbrt(1 - (1 / tau))) - (8 * (tau - 1)));

    // Newton's steps in ln δ towards equal pressures and Gibbs energies, whose slopes with ln δ are δ and 1 times the stiffness.
    private static (Traced Liquid, Traced Vapor) MaxwellStep(in TracedState liquid, in TracedState vapor)
    {
        double dense = liquid.Delta.Value;
        double thin = vapor.Delta.Value;
        Traced pressureGap = (dense * liquid.Compressibility) - (thin * vapor.Compressibility);
        Traced gibbsGap = Math.Log(dense / thin) + liquid.A00 + liquid.A01 - vapor.A00 - vapor.A01;
        Traced change = ((thin * gibbsGap) - pressureGap) / (dense - thin);
        return (change / liquid.Stiffness.Value, (change + gibbsGap) / vapor.Stiffness.Value);
    }

    private static double SolveDensity(TermKernel kernel, double tau, double pressure, bool isLiquid, double delta)
    {
        double low = 0;
        double high = double.PositiveInfinity;
        for (int i = 0; i < MostSteps; i++)
        {
            Jet a = kernel.Derivatives(tau, delta);
            double stiffness = HelmholtzSurface.Stiffness(a);
            double step = (pressure - (delta * (1 + a.A01))) / stiffness;
            if (stiffness > 0 && Math.Abs(step) < Tolerance * delta)
            {
                return delta + step;
            }

            bool rootIsAbove = stiffness > 0 ? step > 0 : isLiquid;
            low = rootIsAbove ? delta : low;
            high = rootIsAbove ? high : delta;
            double reach = 2 * LiquidStep * Math.Max(delta, 1);
            double next = delta + Math.Clamp(step, -reach, reach);
            delta = stiffness > 0 && next > low && next < high ? next : Math.Min((low + high) / 2, low + reach);
        }

        return double.NaN;
    }
}
