using FluidFiles.Model;

namespace FluidFiles.Fitting;

/// <summary>The nine constants of the Martin-Hou equation from the critical point, by Eqs. 9 to 25 of Fang (1964).</summary>
/// <remarks>
/// They make the critical isotherm flat at pc, give the critical isochore the slope of the vapour-pressure
/// curve, and make B vanish at the Boyle temperature. Eq. 13 is taken with the β of Eq. 11, and Eq. 18 with the pc that its units need.
/// </remarks>
internal static class MartinHouConstants
{
    // Martin and Hou vouch for their equation up to this multiple of the critical density.
    private const double DensityLimit = 1.5;

    // Eq. 11 gives a covolume between zero and the critical volume only for these values of Zc.
    private const double LeastCompressibility = 0.18;
    private const double GreatestCompressibility = 0.4;

    /// <summary>The start with this equation, which has no ideal gas.</summary>
    /// <param name="start">States the molar mass and the critical temperature, pressure and density.</param>
    /// <param name="boyle">The Boyle temperature, in K.</param>
    /// <param name="slope">d(p/pc)/d(T/Tc) of the vapour pressure at the critical point. Fang's M is its negative.</param>
    /// <param name="job">Takes the findings.</param>
    /// <exception cref="FluidFileException">A constant is missing or impossible.</exception>
    public static Fluid Start(Fluid start, double boyle, double slope, FitJob job)
    {
        if (start.Equations.Count > 0)
        {
            throw job.Failure(
                FitFaults.ImpossibleStart("A Martin-Hou equation is made from constants alone, but the start has an equation."));
        }

        double[] constants = job.Require(start, "stated.molarMass", "stated.critical.T", "stated.critical.p", "stated.critical.rho");
        double zc = constants[2] / (constants[3] * PhysicalConstants.GasConstant * constants[1]);
        if (zc is not (> LeastCompressibility and < GreatestCompressibility))
        {
            string reason =
                FormattableString.Invariant($"The critical constants give Zc = {zc:G3}, which no fluid has. Check their units.");
            throw job.Failure(FitFaults.ImpossibleStart(reason));
        }

        if (!(boyle > constants[1] && Math.Abs(slope) > 1 && double.IsFinite(boyle + slope)))
        {
            throw job.Failure(FitFaults.ImpossibleStart("The Boyle temperature must lie above Tc, and the reduced slope is about 5 to 9."));
        }

        return start with { Equations = [Solve(constants[0], constants[1], constants[2], 1 / constants[3], boyle, Math.Abs(slope))] };
    }

    private static MartinHouEquation Solve(double molarMass, double tc, double pc, double vc, double boyle, double slope)
    {
        const double R = PhysicalConstants.GasConstant;
        double zc = pc * vc / (R * tc);
        double tPrime = tc * (0.9869 - (0.6751 * zc));
        double beta = (20.533 * zc) - (31.883 * zc * zc);
        double b = vc - (beta * vc / (15 * zc));
        double x = vc - b;

        // Eqs. 14 to 17: the numerators at the critical temperature.
        double f2 = x * ((9 * pc * x) - (3.8 * R * tc));
        double f3 = x * x * ((5.4 * R * tc) - (17 * pc * x));
        double f4 = Math.Pow(x, 3) * ((12 * pc * x) - (3.4 * R * tc));
        double f5 = Math.Pow(x, 4) * ((0.8 * R * tc) - (3 * pc * x));

        // Eqs. 18 to 25.
        double atPrime = f2 + (b * R * tPrime) + (Math.Pow(R * tPrime, 2) * (1 - zc) / pc);
        double atBoyle = f2 + (b * R * boyle);
        double c2 = ((atPrime * (boyle - tc)) + (atBoyle * (tc - tPrime)))
            / (((boyle - tc) * (Decay(tc) - Decay(tPrime))) - ((tc - tPrime) * (Decay(boyle) - Decay(tc))));
        double b2 = (-atBoyle - (c2 * (Decay(boyle) - Decay(tc)))) / (boyle - tc);
        double c3 = -x * c2;
        double b5 = f5 / tc;
        double b3 = (slope * pc / tc * Math.Pow(x, 3)) - (R * x * x) - (b2 * x) - (b5 / (x * x));
        return new MartinHouEquation
        {
            Citation = new Citation
            {
                Title = "Made by FluidFiles from the critical constants, by the method of Martin and Hou",
                Text = FormattableString.Invariant(
                    $"With a Boyle temperature of {boyle} K and a reduced slope of {slope}. No data were fitted."),
            },
            MolarMass = molarMass,
            GasConstant = R,
            ReducingTemperature = tc,
            ReducingDensity = Decimals.Round(1 / vc, 12),
            Range = new ValidityRange { MaxDensity = Decimals.Round(DensityLimit / vc, 4) },
            Covolume = b,
            Second = new(f2 - (b2 * tc) - (c2 * Decay(tc)), b2, c2),
            Third = new(f3 - (b3 * tc) - (c3 * Decay(tc)), b3, c3),
            Fourth = new(f4, 0, 0),
            Fifth = new(0, b5, 0),
        };

        double Decay(double temperature) => Math.Exp(-MartinHouEquation.UsualK * temperature / tc);
    }
}
