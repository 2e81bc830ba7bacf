using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The simplified crossover model of Olchowy and Sengers, Int. J. Thermophys. 10, 417 (1989).</summary>
internal static class Crossover
{
    /// <summary>
    /// ξ = ξ0 (Δχ/Γ)^(ν/γ) in m, with Δχ = (pc ρ/ρc²) [∂ρ/∂p at T − (Tref/T) ∂ρ/∂p at Tref]. Zero where Δχ is not positive.
    /// </summary>
    public static double CorrelationLength(CrossoverEnhancement model, ref TransportState state)
    {
        double background = model.ReferenceTemperature / (state.Temperature * state.PressureSlopeAt(model.ReferenceTemperature));
        double excess = model.CriticalPressure * state.Density / (model.CriticalDensity * model.CriticalDensity)
            * ((1 / state.PressureSlope) - background);
        return excess <= 0 ? 0 : model.LengthAmplitude * Math.Pow(excess / model.SusceptibilityAmplitude, model.Nu / model.Gamma);
    }

    /// <summary>λc η = ρ cp R0 k T (Ω − Ω0)/(6π ξ), in W/(m K) times Pa s.</summary>
    public static double TimesViscosity(CrossoverEnhancement model, TransportContext context, double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return TimesViscosity(model, ref state);
    }

    /// <inheritdoc cref="TimesViscosity(CrossoverEnhancement, TransportContext, double, double)"/>
    public static double TimesViscosity(CrossoverEnhancement model, ref TransportState state)
    {
        // Below this qD ξ, Ω − Ω0 is all rounding error, and λc is far below the last digit of λ.
        const double SmallestLength = 1.2e-7;
        double length = CorrelationLength(model, ref state);
        double y = length / model.CutoffLength;
        if (y < SmallestLength)
        {
            return 0;
        }

        state.Context.RequireIdealGas();
        double cp = state.Point.ReducedCp;
        double omega = double.Lerp(Math.Atan(y), y, state.Point.ReducedCv / cp);
        double omega0 = 1 - Math.Exp(-1 / ((1 / y) + (Powers.Of(y * model.CriticalDensity / state.Density, 2) / 3)));
        double diffusion = model.R0 * PhysicalConstants.Boltzmann * state.Temperature / (6 * Math.PI * length);
        return state.Density * state.Context.GasConstant * cp * diffusion * (2 / Math.PI) * (omega - omega0);
    }
}
