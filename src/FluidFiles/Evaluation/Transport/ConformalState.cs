namespace FluidFiles.Evaluation.Transport;

/// <summary>Finds the state (T0, ρ0) at which a reference fluid has the αr and the Z that another fluid has at (T, ρ).</summary>
internal static class ConformalState
{
    private const int Iterations = 60;
    private const int Halvings = 12;
    private const double Tolerance = 1e-11;

    // The largest step in ln T0 and ln ρ0.
    private const double LongestStep = 0.3;

    // Where no step gains any more, one this short means that rounding is in the way, and a longer one that there is no solution.
    private const double StalledStep = 1e-7;

    /// <summary>The state with the same T/Tc and ρ/ρc.</summary>
    public static (double Temperature, double Density) Estimate(Substance fluid, Substance reference, double temperature, double density) =>
        (temperature * reference.Critical.Temperature / fluid.Critical.Temperature,
            density * reference.Critical.Density / fluid.Critical.Density);

    /// <summary>Newton's method in ln T0 and ln ρ0, from <see cref="Estimate"/>. Null if it finds no solution.</summary>
    public static (double Temperature, double Density)? Solve(Substance fluid, Substance reference, double temperature, double density)
    {
        Jet target = fluid.Residual(temperature, density);
        (double t0, double rho0) = Estimate(fluid, reference, temperature, density);
        Jet now = reference.Residual(t0, rho0);
        for (int i = 0; i < Iterations; i++)
        {
            (double byTemperature, double byDensity) = NewtonStep(now, target);
            double length = Math.Max(Math.Abs(byTemperature), Math.Abs(byDensity));
            double miss = Miss(now, target);
            if (length < Tolerance || miss == 0)
            {
                return (t0, rho0);
            }

            double share = Math.Min(1, LongestStep / length);
            int halvings = 0;
            Jet Try() => reference.Residual(t0 * Math.Exp(share * byTemperature), rho0 * Math.Exp(share * byDensity));
            for (now = Try(); !(Miss(now, target) < miss); now = Try())
            {
                share /= 2;
                if (++halvings > Halvings)
                {
                    return length < StalledStep ? (t0, rho0) : null;
                }
            }

            (t0, rho0) = (t0 * Math.Exp(share * byTemperature), rho0 * Math.Exp(share * byDensity));
        }

        return null;
    }

    private static double Miss(in Jet now, in Jet target) => double.Hypot(now.A00 - target.A00, now.A01 - target.A01);

    // αr is A00 and Z − 1 is A01. By ln T their derivatives are −A10 and −A11; by ln ρ they are A01 and A01 + A02.
    private static (double ByTemperature, double ByDensity) NewtonStep(in Jet now, in Jet target)
    {
        (double energy, double pressure) = (target.A00 - now.A00, target.A01 - now.A01);
        double slope = now.A01 + now.A02;
        double determinant = (now.A11 * now.A01) - (now.A10 * slope);
        return (((energy * slope) - (pressure * now.A01)) / determinant, ((energy * now.A11) - (pressure * now.A10)) / determinant);
    }
}
