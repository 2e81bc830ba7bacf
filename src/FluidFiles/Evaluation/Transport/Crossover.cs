using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The simplified crossover model of Olchowy and Sengers, Int. J. Thermophys. 10, 417 (1989).</summary>
internal static class Crossover
{
    /// <summary>
    /// ξ = ξ0 (Δχ/Γ)^(ν/γ) in m, with Δχ = (pc ρ/ρc²) [∂ρ/∂p at T − (Tref/T) ∂ρ/∂p at Tref]. Zero where Δχ is not positive.
    /// </summary>
    public static double CorrelationLength(CrossoverEnhancement model, TransportContext context, double temperature, double density)
    {
        double background = model.ReferenceTemperature / temperature / context.PressureSlope(model.ReferenceTemperature, density);
        double excess = model.CriticalPressure * density / (model.CriticalDensity * model.CriticalDensity)
            * ((1 / context.PressureSlope(temperature, density)) - background);
        return excess <= 0 ? 0 : model.LengthAmplitude * Math.Pow(excess / model.SusceptibilityAmplitude, model.Nu / model.Gamma);
    }

    /// <summary>λc η = ρ cp R0 k T (Ω − Ω0)/(6π ξ), in W/(m K) times Pa s.</summary>
    public static double TimesViscosity(CrossoverEnhancement model, TransportContext context, double temperature, double density)
    {
        // Below this qD ξ, Ω − Ω0 is all rounding error, and λc is far below the last digit of λ.
        const double SmallestLength = 1.2e-7;
        double length = CorrelationLength(model, context, temperature, density);
        double y = length / model.CutoffLength;
        if (y < SmallestLength)
        {
            return 0;
        }

        (double cv, double cp) = context.HeatCapacities(temperature, density);
        double omega = double.Lerp(Math.Atan(y), y, cv / cp);
        double omega0 = 1 - Math.Exp(-1 / ((1 / y) + (Math.Pow(y * model.CriticalDensity / density, 2) / 3)));
        return density * cp * model.R0 * PhysicalConstants.Boltzmann * temperature / (6 * Math.PI * length)
            * (2 / Math.PI) * (omega - omega0);
    }
}
