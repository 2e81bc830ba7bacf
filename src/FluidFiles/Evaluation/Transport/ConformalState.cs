namespace FluidFiles.Evaluation.Transport;

/// <summary>Finds the state (T0, ρ0) at which a reference fluid has the αr and the Z that another fluid has at (T, ρ).</summary>
internal static class ConformalState
{
    // The limits and tolerances here are empirical settings, not from a publication.
    private const int Iterations = 60;
    private const int Halvings = 12;

    // A step this short leaves an error of about its square, so it is taken without a look at where it leads.
    private const double LastStep = 1e-7;

    // The largest step in ln T0 and ln ρ0.
    private const double LongestStep = 0.3;

    /// <summary>The state with the same T/Tc and ρ/ρc.</summary>
    public static (double Temperature, double Density) Estimate(
        TransportContext fluid, TransportContext reference, double temperature, double density) =>
        (temperature * reference.Critical.Temperature / fluid.Critical.Temperature,
            density * reference.Critical.Density / fluid.Critical.Density);

    /// <summary>Newton's method in ln T0 and ln ρ0, from <see cref="Estimate"/>. Null if it finds no solution.</summary>
    public static (double Temperature, double Density)? Solve(TransportContext fluid, TransportContext reference, in Point target)
    {
        (double t0, double rho0) = Estimate(fluid, reference, target.Temperature, target.Density);
        Jet current = reference.Residual(t0, rho0);
        for (int i = 0; i < Iterations; i++)
        {
            (double byTemperature, double byDensity) = NewtonStep(current, target);
            double length = Math.Max(Math.Abs(byTemperature), Math.Abs(byDensity));
            double mismatch = Mismatch(current, target);
            if (mismatch == 0)
            {
                return (t0, rho0);
            }

            if (length < LastStep)
            {
                return (t0 * (1 + byTemperature), rho0 * (1 + byDensity));
            }

            // The step is halved until it reduces the mismatch.
            double share = Math.Min(1, LongestStep / length);
            for (int halvings = 0; ; halvings++)
            {
                double nextTemperature = t0 * Math.Exp(share * byTemperature);
                double nextDensity = rho0 * Math.Exp(share * byDensity);
                current = reference.Residual(nextTemperature, nextDensity);
                if (Mismatch(current, target) < mismatch)
                {
                    t0 = nextTemperature;
                    rho0 = nextDensity;
                    break;
                }

                if (halvings == Halvings)
                {
                    return null;
                }

                share /= 2;
            }
        }

        return null;
    }

    private static double Mismatch(in Jet current, in Point target) => double.Hypot(current.A00 - target.A00, current.A01 - target.A01);

    // αr is A00 and Z − 1 is A01. By ln T their derivatives are −A10 and −A11; by ln ρ they are A01 and A01 + A02.
    private static (double ByTemperature, double ByDensity) NewtonStep(in Jet current, in Point target)
    {
        double energy = target.A00 - current.A00;
        double pressure = target.A01 - current.A01;
        double slope = current.A01 + current.A02;
        double determinant = (current.A11 * current.A01) - (current.A10 * slope);
        double byTemperature = ((energy * slope) - (pressure * current.A01)) / determinant;
        double byDensity = ((energy * current.A11) - (pressure * current.A10)) / determinant;
        return (byTemperature, byDensity);
    }
}
