using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A conductivity model bound to its fluid. Conductivities are in W/(m K), and NaN where the formula has broken down.</summary>
internal sealed class ConductivityFunction
{
    // Eucken's split of cp0/R: translation takes 5/2 of it, and carries heat with the weight 15/4.
    private const double TranslationalCapacity = 2.5;
    private const double TranslationalWeight = 3.75;

    private const double MicropascalSecond = 1e-6;

    private readonly Correlation model;
    private readonly TransportContext context;
    private readonly Lazy<ViscosityFunction> viscosity;
    private readonly (ReferenceFluid Fluid, ConductivityFunction Conductivity)? reference;

    public ConductivityFunction(Correlation model, TransportContext context, Lazy<ViscosityFunction> viscosity)
    {
        this.model = model;
        this.context = context;
        this.viscosity = viscosity;
        if (model is CorrespondingStates mapping)
        {
            // A background needs no viscosity, so the reference fluid's is never asked for.
            ReferenceFluid fluid = new(mapping, context);
            reference = (fluid, new ConductivityFunction(fluid.Model, fluid.TransportContext, viscosity));
        }
    }

    public double At(double temperature, double density)
    {
        double dilute = Dilute(temperature);
        double regular = dilute + Background(temperature, density, dilute);
        double enhancement = CriticalEnhancement.Of(model) switch
        {
            CrossoverEnhancement crossover => Enhancement(crossover, temperature, density, regular),
            EmpiricalEnhancement fit => fit.Scale * fit.Factor.At(temperature, density) * Math.Exp(fit.Exponent.At(temperature, density)),
            AmmoniaEnhancement => AmmoniaConductivity.Enhancement(temperature, density * context.MolarMass),
            null when model is PublishedTransport published => PublishedFormulas.Enhancement(
                published, context, temperature, density, () => FromViscosity(each => each.At(temperature, density))),
            null => 0,
            CriticalEnhancement other => throw EvaluationFaults.NoFormula("critical enhancement", other.Kind),
        };
        return regular + enhancement;
    }

    private double Dilute(double temperature) => model switch
    {
        AdditiveConductivity additive => Dilute(additive.Dilute, temperature),
        CorrespondingStates { InternalFactor: { } factor } mapping =>
            ModifiedEucken(mapping.Potential, factor.At(temperature), temperature),
        WaterTransport water => Water.Background(water.Formulation).At(temperature, 0),
        PublishedTransport { Dilute: { } own } => Dilute(own, temperature),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, 0),
        _ => throw EvaluationFaults.NoFormula("conductivity model", model.Kind),
    };

    // Δλ, which is what another fluid borrows from its reference.
    private double Background(double temperature, double density, double dilute) => model switch
    {
        AdditiveConductivity additive => additive.Residual.At(temperature, density),
        WaterTransport water => Water.Background(water.Formulation).At(temperature, density) - Dilute(temperature),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, density)
            - PublishedFormulas.Regular(published, context, temperature, 0),
        CorrespondingStates when reference is var (fluid, other) =>
            fluid.ScaledBackground((t, rho) => other.Background(t, rho, dilute), temperature, density, dilute),
        _ => throw EvaluationFaults.NoFormula("conductivity model", model.Kind),
    };

    private double Dilute(DiluteConductivity dilute, double temperature)
    {
        double x = temperature / dilute.ReducingTemperature;
        double eta = dilute.NeedsViscosity ? FromViscosity(each => each.Dilute(temperature)) / MicropascalSecond : 0;

        // The terms apply in order, since some of them multiply the sum of those before.
        double sum = 0;
        foreach (ConductivityTerm term in dilute.Terms)
        {
            sum = term.Role switch
            {
                ConductivityRole.Power => sum + (term.N * Math.Pow(x, term.T)),
                ConductivityRole.Viscosity => sum + (term.N * eta),
                ConductivityRole.InternalFactor => sum * (1 + (term.N * context.GasConstant * InternalCapacity(temperature))),
                ConductivityRole.ViscosityTimesHeatCapacity =>
                    sum + (term.N * eta * context.GasConstant * (context.IdealHeatCapacity(temperature) - 1)),
                ConductivityRole.Eucken => ((sum * InternalCapacity(temperature)) + TranslationalWeight)
                    * context.GasConstant * eta / (1000 * context.MolarMass),
                ConductivityRole.ScaledEucken =>
                    ((sum * ((term.N * (context.IdealHeatCapacity(temperature) - 1)) - 1.5)) + TranslationalWeight) * eta,
                _ => throw EvaluationFaults.NoFormula("dilute conductivity term", term.Role),
            };
        }

        return dilute.Scale * sum / (dilute.Denominator.Count == 0 ? 1 : Monomial.Sum(dilute.Denominator, x));
    }

    // λ0 = (η0 R/M) [1000 f_int (cp0/R − 5/2) + 15/4].
    private double ModifiedEucken(LennardJones potential, double internalFactor, double temperature) =>
        KineticTheory.Viscosity(potential, context.MolarMass, temperature) * context.GasConstant / context.MolarMass
        * ((1000 * internalFactor * InternalCapacity(temperature)) + TranslationalWeight);

    private double InternalCapacity(double temperature) => context.IdealHeatCapacity(temperature) - TranslationalCapacity;

    private double Enhancement(CrossoverEnhancement crossover, double temperature, double density, double regular)
    {
        if (context.PressureSlope(temperature, density) <= 0)
        {
            return double.NaN;
        }

        double product = Crossover.TimesViscosity(crossover, context, temperature, density);
        try
        {
            return product == 0 ? 0 : product / FromViscosity(each => each.At(temperature, density));
        }
        catch (EvaluationException)
            when (Math.Abs(product) < TransportContext.NegligibleShare * regular * EstimateLeastViscosity(temperature))
        {
            // There is no viscosity, and none could make the enhancement count.
            return 0;
        }
    }

    // A fluid is hardly less viscous than its dilute gas, which kinetic theory predicts to well within a factor of two.
    private double EstimateLeastViscosity(double temperature) => KineticTheory.Viscosity(
        LennardJones.Estimate(context.Critical.Temperature, context.Critical.Density), context.MolarMass, temperature) / 2;

    private double FromViscosity(Func<ViscosityFunction, double> part)
    {
        try
        {
            double value = part(viscosity.Value);
            return value > 0 ? value : double.NaN;
        }
        catch (EvaluationException cause)
        {
            throw TransportFaults.NeedsViscosity(model, cause);
        }
    }
}
