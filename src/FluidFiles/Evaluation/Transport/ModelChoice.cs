using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>Picks one of a fluid's correlations, and refuses those that cannot be evaluated.</summary>
internal static class ModelChoice
{
    /// <summary>The first model with a code, or the recommended one if the code is null.</summary>
    public static Correlation? Find(Fluid fluid, CorrelatedProperty property, string? code) => fluid.Correlations
        .FirstOrDefault(each => each.Property == property && (code is null || code.Equals(each.Code, StringComparison.OrdinalIgnoreCase)));

    public static string NoSuchCode(Fluid fluid, CorrelatedProperty property, string? code)
    {
        string codes = Codes(fluid.Correlations.Where(each => each.Property == property));
        return $"{Wording.Quote(fluid.Identity.Name)} has no {property.Noun()} model {Wording.Quote(code)}. "
            + $"It has {(codes.Length > 0 ? codes : "none to choose from")}.";
    }

    /// <summary>The model, or why it cannot be evaluated.</summary>
    public static Result<Correlation> Check(Fluid fluid, CorrelatedProperty property, Correlation? model) => model switch
    {
        null => TransportFaults.NoModel(fluid, property),
        UnknownCorrelation unknown =>
            TransportFaults.NotEvaluable(fluid, model, unknown.Reason ?? "it is not understood", Others(fluid, model)),
        _ when FindDefect(model) is { } defect => TransportFaults.NotEvaluable(fluid, model, defect, Others(fluid, model)),
        _ => model,
    };

    /// <summary>What keeps a record from being a formula at all, as a clause; null if nothing does.</summary>
    public static string? FindDefect(Correlation model) => model switch
    {
        _ when !model.CanGive(model.Property) => $"a formula of the kind '{model.Kind}' does not give that property",
        SolidBoundary { Segments.Count: 0 } => "it has no segments",
        CorrespondingStates { Property: CorrelatedProperty.ThermalConductivity, InternalFactor: null } => "it lacks f_int",
        PublishedTransport { Dilute: not null, Formulation: not PublishedFormulation.MethaneConductivity1989 } =>
            "its formulation takes no other dilute gas",
        YoungloveConductivity { IsComplete: false } or AdditiveViscosity { Residual: YoungloveViscosity { IsComplete: false } } =>
            "one of its lists has too many or too few coefficients",
        CorrespondingStates { DiluteFactor: <= 0 } => "the factor on its dilute gas is not above zero",
        ProgramViscosity { Dilute.IsBalanced: false } or ProgramViscosity { SecondVirial.IsBalanced: false }
            or ProgramViscosity { Residual.IsBalanced: false } => "one of its programs does not leave exactly one value",
        _ when CriticalEnhancement.Of(model) is CrossoverEnhancement crossover
            && crossover is not { CutoffLength: > 0, LengthAmplitude: > 0, SusceptibilityAmplitude: > 0, ReferenceTemperature: > 0 } =>
            "a length, an amplitude or the temperature of its critical enhancement is not above zero",
        _ => null,
    };

    private static string Others(Fluid fluid, Correlation model) =>
        model.Property is CorrelatedProperty.Viscosity or CorrelatedProperty.ThermalConductivity
            ? Codes(fluid.Correlations.Where(
                each => each.Property == model.Property && each is not UnknownCorrelation && each.Code != model.Code))
            : "";

    private static string Codes(IEnumerable<Correlation> models) =>
        string.Join(", ", models.Select(each => each.Code).OfType<string>().Distinct().Select(code => Wording.Quote(code)));
}
