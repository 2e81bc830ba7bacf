using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Chapman and Enskog's dilute gas of Lennard-Jones molecules.</summary>
internal static class KineticTheory
{
    // (5/16) √(k u/π), for η in Pa s, M in g/mol and σ in nm, to the digits with which the models were fitted.
    private const double ViscosityFactor = 26.692e-9;

    /// <summary>η0 in Pa s, for a molar mass in kg/mol.</summary>
    public static double Viscosity(LennardJones potential, double molarMass, double temperature) =>
        ViscosityFactor * Math.Sqrt(1000 * molarMass * temperature)
        / (potential.SquareNanometres * CollisionIntegral(temperature / potential.EpsilonOverK));

    /// <summary>Ω(2,2) at T/(ε/k), as Neufeld, Janzen and Aziz (1972) fitted it, without their small oscillating term.</summary>
    public static double CollisionIntegral(double reduced) =>
        (1.16145 * Math.Pow(reduced, -0.14874)) + (0.52487 * Math.Exp(-0.7732 * reduced)) + (2.16178 * Math.Exp(-2.43787 * reduced));

    /// <summary>Ω(2,2) with that term.</summary>
    public static double FullCollisionIntegral(double reduced) => CollisionIntegral(reduced)
        - (6.435e-4 * Math.Pow(reduced, 0.14874) * Math.Sin((18.0323 * Math.Pow(reduced, -0.7683)) - 7.27371));
}
