using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Chapman and Enskog's dilute gas of Lennard-Jones molecules.</summary>
internal static class KineticTheory
{
    /// <summary>η0 in Pa s, for a molar mass in kg/mol.</summary>
    public static double Viscosity(LennardJones potential, double molarMass, double temperature) =>
        KineticDiluteViscosity.Factor * Math.Sqrt(1000 * molarMass * temperature)
        / (potential.SquareNanometres * CollisionIntegral.LennardJones.At(temperature / potential.EpsilonOverK));

    /// <summary>Ω(2,2) at T/(ε/k), with the small oscillating term of Neufeld, Janzen and Aziz (1972).</summary>
    public static double FullCollisionIntegral(double reduced) => CollisionIntegral.LennardJones.At(reduced)
        - (6.435e-4 * Math.Pow(reduced, 0.14874) * Math.Sin((18.0323 * Math.Pow(reduced, -0.7683)) - 7.27371));
}
