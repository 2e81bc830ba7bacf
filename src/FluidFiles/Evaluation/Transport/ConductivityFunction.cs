using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A conductivity model bound to its fluid. Conductivities are in W/(m K), and NaN where the formula has broken down.</summary>
internal sealed class ConductivityFunction
{
    private readonly Correlation model;
    private readonly TransportContext context;
    private readonly Lazy<ViscosityFunction> viscosity;
    private readonly CriticalEnhancement? enhancement;
    private readonly DiluteConductivity? diluteGas;
    private readonly bool diluteGasNeedsViscosity;
    private readonly Chung? chung;
    private readonly Younglove? younglove;
    private readonly ReferenceFluid? reference;

    public ConductivityFunction(Correlation model, TransportContext context, Lazy<ViscosityFunction> viscosity)
    {
        this.model = model;
        this.context = context;
        this.viscosity = viscosity;
        enhancement = CriticalEnhancement.Of(model);
        diluteGas = DiluteConductivity.Of(model);
        diluteGasNeedsViscosity = diluteGas is { NeedsViscosity: true };
        chung = model is ChungConductivity prediction ? new Chung(prediction.Constants) : null;
        younglove = model is YoungloveConductivity own ? new Younglove(own, context) : null;

        // A background needs no viscosity, so the reference fluid's is never asked for.
        reference = model is CorrespondingStates mapping
            ? new ReferenceFluid(mapping, context, (other, its) => new ConductivityFunction(other, its, viscosity).Background)
            : null;
    }

    public double At(double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return At(ref state);
    }

    public double At(ref TransportState state)
    {
        double regular = Regular(ref state);
        return regular + Enhancement(ref state, regular);
    }

    /// <summary>The conductivity without the critical enhancement, as far as the model keeps the two apart.</summary>
    public double Regular(ref TransportState state)
    {
        double dilute = Dilute(state.Temperature);
        return dilute + Background(ref state, dilute);
    }

    private double Dilute(double temperature) => model switch
    {
        _ when diluteGas is not null =>
            DiluteConductivities.Sum(diluteGas, context, temperature, diluteGasNeedsViscosity ? DiluteViscosity(temperature) : 0),
        CorrespondingStates { InternalFactor: { } factor } mapping =>
            DiluteConductivities.ModifiedEucken(mapping.EffectivePotential, factor.At(temperature), context, temperature),
        WaterTransport water => Water.Background(water.Formulation).DiluteAt(temperature),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, 0),
        YoungloveConductivity when younglove is not null => younglove.Dilute(temperature),
        ChungConductivity when chung is not null =>
            chung.DiluteConductivity(temperature, context.IdealHeatCapacity(temperature), chung.DiluteViscosity(temperature)),
        _ => throw EvaluationFaults.NoFormula("conductivity model", model.Kind),
    };

    // Δλ, which is what another fluid borrows from its reference. A dilute gas that is spelt out takes no part in it.
    private double Background(double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return Background(ref state, diluteGas is null ? Dilute(temperature) : 0);
    }

    private double Background(ref TransportState state, double dilute)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        return model switch
        {
            AdditiveConductivity additive => additive.Residual.At(temperature, density),
            WaterTransport water => dilute * (Water.Background(water.Formulation).OverDiluteGas(temperature, density) - 1),
            CorrespondingStates when reference is not null => reference.ScaledBackground(ref state, dilute),
            PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, density)
                - PublishedFormulas.Regular(published, context, temperature, 0),
            YoungloveConductivity when younglove is not null => younglove.Background(temperature, density),
            ChungConductivity when chung is not null => chung.Conductivity(temperature, density, dilute) - dilute,
            _ => throw EvaluationFaults.NoFormula("conductivity model", model.Kind),
        };
    }

    private double Enhancement(ref TransportState state, double regular)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        return enhancement switch
        {
            CrossoverEnhancement crossover =>
                state.PressureSlope > 0 ? OverViscosity(Crossover.TimesViscosity(crossover, ref state), ref state, regular) : double.NaN,
            EmpiricalEnhancement fit => fit.Scale * fit.Factor.At(temperature, density) * Math.Exp(fit.Exponent.At(temperature, density)),
            AmmoniaEnhancement => AmmoniaConductivity.Enhancement(temperature, density * context.MolarMass),
            null => OwnEnhancement(ref state, regular),
            _ => throw EvaluationFaults.NoFormula("critical enhancement", enhancement.Kind),
        };
    }

    // The enhancement of the models whose formula includes one.
    private double OwnEnhancement(ref TransportState state, double regular) => model switch
    {
        PublishedTransport { Formulation: PublishedFormulation.HeliumConductivity1981 } =>
            OverViscosity(HeliumConductivity.EnhancementTimesViscosity(ref state), ref state, regular),
        PublishedTransport { Formulation: PublishedFormulation.MethaneConductivity1989 } methane =>
            new MethaneConductivity(methane, context, state.Temperature, state.Density).Enhancement(),
        _ => younglove?.Enhancement(ref state) ?? 0,
    };

    private double OverViscosity(double product, ref TransportState state, double regular)
    {
        try
        {
            return product == 0 ? 0 : product / PositiveOrNaN(viscosity.Value.At(ref state));
        }
        catch (EvaluationException cause)
        {
            // There is no viscosity. That is no failure where none could make the enhancement count.
            bool isNegligible = Math.Abs(product) < TransportContext.NegligibleShare * regular * EstimateLeastViscosity(state.Temperature);
            return isNegligible ? 0 : throw TransportFaults.NeedsViscosity(model, cause);
        }
    }

    // A fluid is hardly less viscous than its dilute gas, which kinetic theory predicts to well within a factor of two.
    private double EstimateLeastViscosity(double temperature) => KineticTheory.Viscosity(
        LennardJones.Estimate(context.Critical.Temperature, context.Critical.Density), context.MolarMass, temperature) / 2;

    private double DiluteViscosity(double temperature)
    {
        try
        {
            return PositiveOrNaN(viscosity.Value.Dilute(temperature));
        }
        catch (EvaluationException cause)
        {
            throw TransportFaults.NeedsViscosity(model, cause);
        }
    }

    private static double PositiveOrNaN(double value) => value > 0 ? value : double.NaN;
}
