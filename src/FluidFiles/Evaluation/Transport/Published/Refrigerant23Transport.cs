using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The formulas of <see cref="Refrigerant23"/>.</summary>
internal static class Refrigerant23Transport
{
    // The paper's, in J/(mol K).
    private const double GasConstant = 8.31451;

    // (5/16) √(k u/π), for η in µPa s, M in g/mol and σ in nm.
    private const double DiluteFactor = 1.25 * 0.021357;

    /// <summary>η in Pa s.</summary>
    public static double Viscosity(PublishedTransport model, double temperature, double density)
    {
        LennardJones potential = Refrigerant23.Potential;
        double dilute = DiluteFactor * Math.Sqrt(1000 * Refrigerant23.MolarMass * temperature)
            / (potential.SquareNanometres * Refrigerant23.CollisionIntegral.At(temperature / potential.EpsilonOverK));
        return 1e-6 * Blend(Refrigerant23.Viscosity, dilute, model, temperature, density);
    }

    /// <summary>λ in W/(m K).</summary>
    public static double Conductivity(PublishedTransport model, double temperature, double density) =>
        1e-3 * Blend(Refrigerant23.Conductivity, Monomial.Sum(Refrigerant23.DiluteConductivity, temperature), model, temperature, density);

    // The gas and Eyring's liquid, weighed by powers of the free and the filled share of the volume, and a peak at the critical point.
    private static double Blend(RateTheory theory, double dilute, PublishedTransport model, double temperature, double density)
    {
        double filled = density / 1000 / theory.LimitingDensity;
        double free = 1 - filled;
        double liquid = theory.Amplitude * theory.LimitingDensity * Math.Sqrt(temperature) / free
            * Math.Exp(filled / free * theory.Activation / (GasConstant * temperature));
        double fromTemperature = temperature - (model.ReducingTemperature ?? Refrigerant23.CriticalTemperature);
        double fromDensity = (density - (model.ReducingDensity ?? Refrigerant23.CriticalDensity)) / 1000;
        double peak = theory.Peak / (Math.Cosh(fromTemperature) * Math.Cosh(fromDensity));
        return (Math.Pow(free, theory.Exponent) * dilute) + (Math.Pow(filled, theory.Exponent) * liquid) + peak;
    }
}
