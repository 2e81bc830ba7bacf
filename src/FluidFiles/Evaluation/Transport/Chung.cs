using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>
/// The method of Chung, Ajlan, Lee and Starling, Ind. Eng. Chem. Res. 27, 671 (1988), in its units: g, cm³, debye, poise, calorie.
/// </summary>
internal sealed class Chung
{
    private const double Poise = 0.1;
    private const double CaloriePerCentimetreSecondKelvin = 418.4;

    // Each coefficient is a constant, plus a multiple of ω, plus a multiple of the fourth power of the reduced dipole moment.
    private static readonly ValueList<(double Constant, double Acentric, double Polar)> OfViscosity =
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

    private static readonly ValueList<(double Constant, double Acentric, double Polar)> OfConductivity =
    [
        (2.41657, 0.74824, -0.91858),
        (-0.50924, -1.50936, -49.9912),
        (6.61069, 5.62073, 64.7599),
        (14.5425, -8.91387, -5.63794),
        (0.79274, 0.82019, -0.69369),
        (-5.8634, 12.8005, 9.58926),
        (81.171, 114.158, -60.841),
    ];

    private readonly ChungConstants fluid;
    private readonly double shape;
    private readonly double area;
    private readonly double[] a;
    private readonly double[] b;

    public Chung(ChungConstants fluid)
    {
        this.fluid = fluid;
        double polarity = Math.Pow(fluid.DipoleMoment / fluid.ReducingDipoleMoment, 4);
        shape = 1 - (0.2756 * fluid.AcentricFactor) + (0.059035 * polarity);
        area = Math.Pow(fluid.CriticalVolume, 2.0 / 3);
        a = [.. OfViscosity.Select(Combine)];
        b = [.. OfConductivity.Select(Combine)];

        double Combine((double Constant, double Acentric, double Polar) row) =>
            row.Constant + (row.Acentric * fluid.AcentricFactor) + (row.Polar * polarity);
    }

    private double Grams => 1000 * fluid.MolarMass;

    /// <summary>η0 in Pa s.</summary>
    public double DiluteViscosity(double temperature) =>
        Poise * 4.0785e-5 * shape * Math.Sqrt(Grams * temperature) / (area * KineticTheory.FullCollisionIntegral(Reduce(temperature)));

    /// <summary>η in Pa s, from its value in the dilute gas.</summary>
    public double Viscosity(double temperature, double density, double dilute)
    {
        double reduced = Reduce(temperature);
        double y = Packing(density);
        double g = Contact(a, y);
        double dense = 36.344e-6 * Math.Sqrt(Grams * fluid.CriticalTemperature) / area * a[6] * y * y * g
            * Math.Exp(a[7] + ((a[8] + (a[9] / reduced)) / reduced));
        return (dilute * ((1 / g) + (a[5] * y))) + (Poise * dense);
    }

    /// <summary>λ0 in W/(m K), from cp0/R and from η0 in Pa s.</summary>
    public double DiluteConductivity(double temperature, double heatCapacity, double viscosity)
    {
        double alpha = heatCapacity - 2.5;
        double beta = 0.7862 - (fluid.AcentricFactor * (0.7109 - (1.3168 * fluid.AcentricFactor)));
        double collisions = 2 + (10.5 * Math.Pow(temperature / fluid.CriticalTemperature, 2));
        double psi = 1 + (alpha * (0.215 + (0.28288 * alpha) - (1.061 * beta) + (0.26665 * collisions))
            / (0.6366 + (beta * (collisions + (1.061 * alpha)))));
        return CaloriePerCentimetreSecondKelvin * 7.452 * psi * viscosity / (Poise * Grams);
    }

    /// <summary>λ in W/(m K), from its value in the dilute gas.</summary>
    public double Conductivity(double temperature, double density, double dilute)
    {
        double y = Packing(density);
        double g = Contact(b, y);
        double dense = 3.039e-4 * Math.Sqrt(temperature / Grams) / area * b[6] * y * y * g;
        return (dilute * ((1 / g) + (b[5] * y))) + (CaloriePerCentimetreSecondKelvin * dense);
    }

    // The paper's G2 or H2, which stands for the contact value of hard spheres.
    private static double Contact(double[] c, double y)
    {
        double spheres = y < 1 ? (1 - (y / 2)) / Math.Pow(1 - y, 3) : double.NaN;

        // (1 − e^−z)/z through a hyperbolic tangent, which keeps its digits as z vanishes.
        double half = Math.Tanh(c[3] * y / 2);
        double saturation = y == 0 ? c[3] : 2 * half / ((1 + half) * y);
        return ((c[0] * saturation) + (spheres * ((c[1] * Math.Exp(c[4] * y)) + c[2]))) / ((c[0] * c[3]) + c[1] + c[2]);
    }

    private double Reduce(double temperature) => LennardJones.ReducedCriticalTemperature * temperature / fluid.CriticalTemperature;

    private double Packing(double density) => density / (6 * fluid.CriticalDensity);
}
