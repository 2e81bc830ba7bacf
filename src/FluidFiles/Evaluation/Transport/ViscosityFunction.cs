using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>A viscosity model bound to its fluid. Viscosities are in Pa s, and NaN where the formula has broken down.</summary>
internal sealed class ViscosityFunction
{
    private readonly Correlation model;
    private readonly TransportContext context;
    private readonly Chung? chung;
    private readonly ReferenceFluid? reference;

    public ViscosityFunction(Correlation model, TransportContext context)
    {
        this.model = model;
        this.context = context;
        chung = model is ChungViscosity prediction ? new Chung(prediction.Constants) : null;
        reference = model is CorrespondingStates mapping
            ? new ReferenceFluid(mapping, context, (other, its) => new ViscosityFunction(other, its).Background)
            : null;
    }

    public double At(double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return At(ref state);
    }

    public double At(ref TransportState state)
    {
        double dilute = Dilute(state.Temperature);
        return dilute + Background(ref state, dilute);
    }

    /// <summary>η0.</summary>
    public double Dilute(double temperature) => model switch
    {
        AdditiveViscosity additive => AdditiveViscosities.Dilute(additive, context, temperature),
        WaterTransport water => Water.Background(water.Formulation).DiluteAt(temperature),
        CorrespondingStates mapping => KineticTheory.Viscosity(mapping.EffectivePotential, context.MolarMass, temperature),
        EntropyScaledViscosity scaled => KineticTheory.Viscosity(scaled.Potential, context.MolarMass, temperature),
        ProgramViscosity programs => ViscosityPrograms.Run(programs.Dilute, temperature, 0),
        PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, 0),
        ChungViscosity when chung is not null => chung.DiluteViscosity(temperature),
        _ => throw EvaluationFaults.NoFormula("viscosity model", model.Kind),
    };

    // η − η0, which is what another fluid borrows from its reference.
    private double Background(double temperature, double density)
    {
        TransportState state = new(context, temperature, density);
        return Background(ref state, Dilute(temperature));
    }

    private double Background(ref TransportState state, double dilute)
    {
        double temperature = state.Temperature;
        double density = state.Density;
        return model switch
        {
            AdditiveViscosity additive => AdditiveViscosities.Background(additive, ref state, dilute),
            WaterTransport water => dilute * (WaterViscosity.OverDiluteGas(water.Formulation, ref state) - 1),
            CorrespondingStates when reference is not null => reference.ScaledBackground(ref state, dilute),
            EntropyScaledViscosity scaled => dilute * EntropyScaledExcess(scaled, temperature, density),
            ProgramViscosity programs => (dilute * ViscosityPrograms.Run(programs.SecondVirial, temperature, density) * density)
                + ViscosityPrograms.Run(programs.Residual, temperature, density),
            PublishedTransport published => PublishedFormulas.Regular(published, context, temperature, density) - dilute,
            ChungViscosity when chung is not null => chung.Viscosity(temperature, density, dilute) - dilute,
            _ => throw EvaluationFaults.NoFormula("viscosity model", model.Kind),
        };
    }

    // η/η0 − 1.
    private double EntropyScaledExcess(EntropyScaledViscosity scaled, double temperature, double density)
    {
        const double Steepness = 100;
        Jet residual = context.Residual(temperature, density);
        double x = density * context.GasConstant * (residual.A10 - residual.A00) / scaled.CriticalEntropyDensity;
        double liquidShare = 1 / (1 + Math.Exp(Steepness * (EntropyScaledViscosity.Crossover - x)));
        double exponent = double.Lerp(PowerSeries.At(scaled.Vapor, x).Value, PowerSeries.At(scaled.Liquid, x).Value, liquidShare);
        return scaled.Coefficient * (Math.Exp(exponent) - 1);
    }
}
