using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The conductivity of the dilute gas, in W/(m K).</summary>
internal static class DiluteConductivities
{
    // Eucken's split of cp0/R: translation takes 5/2 of it, and carries heat with the weight 15/4.
    private const double TranslationalCapacity = 2.5;
    private const double TranslationalWeight = 3.75;

    private const double MicropascalSecond = 1e-6;

    /// <summary>The value of a sum of terms. <paramref name="viscosity"/> is η0 in Pa s, for the terms that need it.</summary>
    public static double Sum(DiluteConductivity dilute, TransportContext context, double temperature, double viscosity)
    {
        double x = temperature / dilute.ReducingTemperature;
        double eta = viscosity / MicropascalSecond;

        // The terms apply in order, since some of them multiply the sum of those before.
        double sum = 0;
        for (int i = 0; i < dilute.Terms.Count; i++)
        {
            ConductivityTerm term = dilute.Terms[i];
            sum = term.Role switch
            {
                ConductivityRole.Power => sum + (term.N * Powers.Of(x, term.T)),
                ConductivityRole.Viscosity => sum + (term.N * eta),
                ConductivityRole.InternalFactor => sum * (1 + (term.N * context.GasConstant * InternalCapacity(context, temperature))),
                ConductivityRole.ViscosityTimesHeatCapacity =>
                    sum + (term.N * eta * context.GasConstant * (context.IdealHeatCapacity(temperature) - 1)),
                ConductivityRole.Eucken => ((sum * InternalCapacity(context, temperature)) + TranslationalWeight)
                    * context.GasConstant * eta / (1000 * context.MolarMass),
                ConductivityRole.ScaledEucken =>
                    ((sum * ((term.N * (context.IdealHeatCapacity(temperature) - 1)) - 1.5)) + TranslationalWeight) * eta,
                _ => throw EvaluationFaults.NoFormula("dilute conductivity term", term.Role),
            };
        }

        return dilute.Scale * sum / (dilute.Denominator.Count == 0 ? 1 : Monomial.Sum(dilute.Denominator, x));
    }

    /// <summary>λ0 = (η0 R/M) [1000 f_int (cp0/R − 5/2) + 15/4], with the η0 of kinetic theory.</summary>
    public static double ModifiedEucken(LennardJones potential, double internalFactor, TransportContext context, double temperature) =>
        Eucken(KineticTheory.Viscosity(potential, context.MolarMass, temperature), 1000 * internalFactor, context, temperature);

    /// <summary>λ0 = (η0 R/M) [f (cp0/R − 5/2) + 15/4], with η0 in Pa s.</summary>
    public static double Eucken(double viscosity, double factor, TransportContext context, double temperature) =>
        viscosity * context.GasConstant / context.MolarMass * ((factor * InternalCapacity(context, temperature)) + TranslationalWeight);

    private static double InternalCapacity(TransportContext context, double temperature) =>
        context.IdealHeatCapacity(temperature) - TranslationalCapacity;
}
