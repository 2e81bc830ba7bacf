using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The parts of an <see cref="AdditiveViscosity"/>, in Pa s. Each record documents its formula.</summary>
internal static class AdditiveViscosities
{
    private const double Bar = 1e5;

    public static double Dilute(AdditiveViscosity model, TransportContext context, double temperature) => model.Dilute switch
    {
        FittedDiluteViscosity fitted => fitted.Series.At(temperature) + ChapmanEnskog(fitted, model.Potential, temperature),
        CrossSectionViscosity fitted => fitted.At(temperature),
        CarbonDioxideDiluteViscosity => CarbonDioxide.DiluteViscosity(temperature),
        KineticDiluteViscosity => KineticTheory.Viscosity(model.Potential, context.MolarMass, temperature),
        _ => throw EvaluationFaults.NoFormula("dilute viscosity", model.Dilute.Kind),
    };

    public static double Background(AdditiveViscosity model, ref TransportState state, double dilute)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        double initial = model.SecondVirial is { } virial ? dilute * virial.At(temperature) * density : 0;
        initial += model.InitialDensity?.At(temperature, density) ?? 0;
        double residual = model.Residual switch
        {
            RationalViscosity rational => Rational(rational, temperature, density),
            FrictionViscosity friction => Friction(friction, ref state),
            CarbonDioxideResidualViscosity => CarbonDioxide.ResidualViscosity(temperature, density),
            YoungloveViscosity younglove => younglove.At(temperature, density),
            HydrogenResidualViscosity => Hydrogen.ResidualViscosity(temperature, density * state.Context.MolarMass),
            _ => throw EvaluationFaults.NoFormula("residual viscosity", model.Residual.Kind),
        };
        return initial + residual;
    }

    private static double ChapmanEnskog(FittedDiluteViscosity dilute, LennardJones potential, double temperature) =>
        dilute.ChapmanEnskog is { } term
            ? dilute.Series.Scale * term.Amplitude * Powers.Of(temperature / dilute.Series.ReducingTemperature, term.T)
                / (potential.SquareNanometres * term.Integral.At(temperature / potential.EpsilonOverK))
            : 0;

    private static double Rational(RationalViscosity model, double temperature, double density)
    {
        double x = temperature / model.ReducingTemperature;
        double delta = density / model.ReducingDensity;
        double packed = SumOrOne(model.ClosePacked, x) / SumOrOne(model.ClosePackedDenominator, x);
        double freeVolume = DensityTerm.Sum(model.FreeVolume, x, delta, packed);
        double numerator = DensityTerm.Sum(model.Numerator, x, delta, packed);

        // Past the pole at close packing the formula comes back with numbers that look sound.
        bool hasPole = freeVolume != 0 || (numerator != 0 && UsesClosePacked(model.Denominator));
        if (hasPole && packed > 0 && delta >= packed)
        {
            return double.NaN;
        }

        double ratio = numerator == 0 || model.Denominator.Count == 0
            ? numerator
            : numerator / DensityTerm.Sum(model.Denominator, x, delta, packed);
        double packing = freeVolume == 0 ? 0 : freeVolume * delta / (packed * (packed - delta));
        return model.Scale * (DensityTerm.Sum(model.Terms, x, delta, packed) + ratio + packing);
    }

    private static bool UsesClosePacked(ValueList<DensityTerm> terms)
    {
        for (int i = 0; i < terms.Count; i++)
        {
            if (terms[i].E != 0)
            {
                return true;
            }
        }

        return false;
    }

    private static double SumOrOne(ValueList<Monomial> terms, double x) => terms.Count == 0 ? 1 : Monomial.Sum(terms, x);

    private static double Friction(FrictionViscosity model, ref TransportState state)
    {
        double ideal = state.Density * state.Context.GasConstant * state.Temperature / Bar;
        double excess = ideal * (state.Point.A01 - state.Point.A11);
        double attractive = ideal * state.Point.A11;
        double repulsive = ideal + excess;
        double gamma = model.ReducingTemperature / state.Temperature;
        double psi1 = Math.Exp(gamma) - model.C1;
        double psi2 = Math.Exp(gamma * gamma) - model.C2;
        return model.Terms.Sum(term => Coefficient(term) * PressureOf(term));

        double Coefficient(FrictionTerm term) => (term.K0 + (term.K1 * psi1) + (term.K2 * psi2)) * Powers.Of(gamma, term.T);

        double PressureOf(FrictionTerm term) => term.Pressure switch
        {
            FrictionPressure.Attractive => attractive,
            FrictionPressure.Excess => excess,
            FrictionPressure.Ideal => ideal,
            FrictionPressure.AttractiveSquared => attractive * attractive,
            FrictionPressure.ExcessSquared => excess * excess,
            FrictionPressure.IdealSquared => ideal * ideal,
            FrictionPressure.RepulsiveSquared => repulsive * repulsive,
            FrictionPressure.RepulsiveCubed => repulsive * repulsive * repulsive,
            FrictionPressure.AttractiveCubed => attractive * attractive * attractive,
            _ => throw EvaluationFaults.NoFormula("friction term", term.Pressure),
        };
    }
}
