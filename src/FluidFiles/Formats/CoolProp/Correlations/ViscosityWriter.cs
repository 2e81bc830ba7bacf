using System.Text.Json.Nodes;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Writes one viscosity model, in the shape in which <see cref="ViscosityReader"/> gives it.</summary>
internal static class ViscosityWriter
{
    public static JsonObject Write(Correlation correlation, double molarMass) => correlation switch
    {
        AdditiveViscosity model when BuiltInRoutines.NameOf(model) is { } name => WithPotential(SharedKeys.BuiltIn(name), model.Potential),
        _ when BuiltInRoutines.NameOf(correlation) is { } name => SharedKeys.BuiltIn(name),
        CorrespondingStates model => WithPotential(SharedKeys.WriteCorrespondingStates(model), model.Potential),
        ChungViscosity model => SharedKeys.Typed(ModelTypes.Chung)
            .WithMeasure("T_critical", model.CriticalTemperature, UnitKeys.Kelvin)
            .WithMeasure("rhomolar_critical", model.CriticalDensity, UnitKeys.Density)
            .WithMeasure("molar_mass", model.MolarMass, UnitKeys.MolarMass)
            .With("acentric", model.AcentricFactor)
            .With("dipole_moment_D", model.DipoleMoment),
        EntropyScaledViscosity model => WithPotential(SharedKeys.Typed(ModelTypes.ResidualEntropy), model.Potential)
            .With("C", model.Coefficient)
            .With("rhosr_critical", model.CriticalEntropyDensity)
            .With("x_crossover", model.Kept.Any(kept => kept.Name == "x_crossover") ? null : EntropyScaledViscosity.Crossover)
            .With("c_liq", JsonOutput.Array(model.Liquid))
            .With("c_vap", JsonOutput.Array(model.Vapor)),
        AdditiveViscosity model => WithPotential([], model.Potential)
            .With("dilute", Dilute(model.Dilute))
            .With("initial_density", InitialDensity(model))
            .With("higher_order", Residual(model.Residual, molarMass)),
        _ => throw CorrelationFaults.NotWritable(correlation.Kind),
    };

    private static JsonObject WithPotential(JsonObject model, LennardJones potential) =>
        model.WithMeasure("sigma_eta", potential.Sigma, SharedKeys.Metre)
            .WithMeasure("epsilon_over_k", potential.EpsilonOverK, UnitKeys.Kelvin);

    private static JsonObject Dilute(DiluteViscosity dilute) => dilute switch
    {
        _ when BuiltInRoutines.NameOf(dilute) is { } name => SharedKeys.BuiltIn(name),
        FittedDiluteViscosity { ChapmanEnskog: { } term } =>
            ViscosityColumns.Dilute.Write(SharedKeys.Typed(ModelTypes.CollisionIntegral), term.Integral.Terms)
                .With("C", term.N)
                .WithMeasure("molar_mass", term.MolarMass, UnitKeys.MolarMass)
                .WithSource(term.Integral.Citation, term.Integral.Range),
        FittedDiluteViscosity { Series: { ReducingTemperature: 1 } series } =>
            ViscosityColumns.Dilute.Write(SharedKeys.Typed(ModelTypes.Powers), series.Terms),
        FittedDiluteViscosity fitted => Reduced(ModelTypes.ReducedPowers, fitted.Series),
        CrossSectionViscosity fitted => Reduced(ModelTypes.CrossSection, fitted.CrossSection).With("C", fitted.Coefficient),
        KineticDiluteViscosity => SharedKeys.Typed(ModelTypes.KineticTheory),
        _ => throw CorrelationFaults.NotWritable(dilute.Kind),
    };

    private static JsonObject Reduced(string type, TemperatureSeries series) =>
        ViscosityColumns.Dilute.Write(SharedKeys.Typed(type), series.Terms)
            .WithMeasure("T_reducing", series.ReducingTemperature, UnitKeys.Kelvin);

    private static JsonObject? InitialDensity(AdditiveViscosity model) => model switch
    {
        { SecondVirial: { } virial } => ViscosityColumns.SecondVirial.Write(SharedKeys.Typed(ModelTypes.RainwaterFriend), virial.Terms),
        { InitialDensity: { } series } => ViscosityColumns.Empirical.Write(SharedKeys.Typed(ModelTypes.Empirical), series.Terms)
            .WithMeasure("T_reducing", series.ReducingTemperature, UnitKeys.Kelvin)
            .WithMeasure("rhomolar_reducing", series.ReducingDensity, UnitKeys.Density),
        { SecondVirial: null, InitialDensity: null } => null,
    };

    private static JsonObject Residual(ResidualViscosity residual, double molarMass) => residual switch
    {
        _ when BuiltInRoutines.NameOf(residual, molarMass) is { } name => SharedKeys.BuiltIn(name),
        RationalViscosity rational => FreeVolume(rational),
        FrictionViscosity friction => FrictionKeys.Write(friction),
        _ => throw CorrelationFaults.NotWritable(residual.Kind),
    };

    private static JsonObject FreeVolume(RationalViscosity model)
    {
        JsonObject higher = SharedKeys.Typed(ModelTypes.FreeVolume)
            .WithMeasure("T_reduce", model.ReducingTemperature, UnitKeys.Kelvin)
            .WithMeasure("rhomolar_reduce", model.ReducingDensity, UnitKeys.Density);
        ViscosityColumns.Polynomial.Write(higher, model.Terms);

        // CoolProp divides by δ0 − δ even where nothing multiplies it, so an unused δ0 is one that no density reaches.
        bool isUnused = model.FreeVolume.Count == 0;
        ViscosityColumns.FreeVolume.Write(higher, isUnused ? [new(0, 0, 0)] : model.FreeVolume);
        ViscosityColumns.ClosePacked.Write(higher, isUnused ? [new(-1, 0)] : OrOne(model.ClosePacked));
        return ViscosityColumns.ClosePackedDenominator.Write(higher, OrOne(isUnused ? [] : model.ClosePackedDenominator));
    }

    private static ValueList<Monomial> OrOne(ValueList<Monomial> terms) => terms.Count == 0 ? [new(1, 0)] : terms;
}
