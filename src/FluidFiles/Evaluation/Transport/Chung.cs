using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// The method of Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27, 671 (1988), in its units: g, cm³, debye, poise.
/// </summary>
internal static class Chung
{
    private const double Poise = 0.1;

    // A1 to A10 are each a constant, plus a multiple of ω, plus a multiple of the fourth power of the reduced dipole moment.
    private static readonly ValueList<(double Constant, double Acentric, double Polar)> Coefficients =
    [
        (6.32402, 50.4119, -51.6801),
        (0.0012102, -0.0011536, -0.0062571),
        (5.28346, 254.209, -168.481),
        (6.62263, 38.0957, -8.46414),
        (19.7454, 7.63034, -14.3544),
        (-1.89992, -12.5367, 4.98529),
        (24.2745, 3.44945, -11.2913),
        (0.79716, 1.11764, 0.012348),
        (-0.23816, 0.067695, -0.8163),
        (0.068629, 0.34793, 0.59256),
    ];

    /// <summary>η in Pa s.</summary>
    public static double Viscosity(ChungViscosity model, double temperature, double density)
    {
        double volume = 1e6 / model.CriticalDensity;
        double polarity = Math.Pow(131.3 * model.DipoleMoment / Math.Sqrt(volume * model.CriticalTemperature), 4);
        double reduced = LennardJones.ReducedCriticalTemperature * temperature / model.CriticalTemperature;
        double scale = Math.Sqrt(1000 * model.MolarMass) / Math.Pow(volume, 2.0 / 3);
        double shape = 1 - (0.2756 * model.AcentricFactor) + (0.059035 * polarity);
        double dilute = 4.0785e-5 * scale * shape * Math.Sqrt(temperature) / KineticTheory.FullCollisionIntegral(reduced);

        double y = density / (6 * model.CriticalDensity);
        double contact = y < 1 ? (1 - (y / 2)) / Math.Pow(1 - y, 3) : double.NaN;

        // (1 − e^−z)/z through a hyperbolic tangent, which keeps its digits as z vanishes.
        double half = Math.Tanh(A(4) * y / 2);
        double saturation = y == 0 ? A(4) : 2 * half / ((1 + half) * y);
        double g = ((A(1) * saturation) + (contact * ((A(2) * Math.Exp(A(5) * y)) + A(3)))) / ((A(1) * A(4)) + A(2) + A(3));
        double dense = 36.344e-6 * scale * Math.Sqrt(model.CriticalTemperature) * A(7) * y * y * g
            * Math.Exp(A(8) + ((A(9) + (A(10) / reduced)) / reduced));
        return Poise * ((dilute * ((1 / g) + (A(6) * y))) + dense);

        double A(int i) =>
            Coefficients[i - 1].Constant + (Coefficients[i - 1].Acentric * model.AcentricFactor) + (Coefficients[i - 1].Polar * polarity);
    }
}
