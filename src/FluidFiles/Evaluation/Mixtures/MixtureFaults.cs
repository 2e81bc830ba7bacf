using System.Diagnostics;
using System.Globalization;
using FluidFiles.Diagnostics;

namespace FluidFiles.Evaluation.Mixtures;

/// <summary>Why a mixture, or one of its states, cannot be evaluated or is to be doubted.</summary>
internal static class MixtureFaults
{
    private static readonly DiagnosticKind PairMissing = new("FF7501", Severity.Error,
        "The pair file has no parameters for two of the components. Use another file, or ask for an estimate.");

    private static readonly DiagnosticKind Unusable = new("FF7502", Severity.Error,
        "A pair or a component is in a form that cannot be evaluated in a mixture.");

    private static readonly DiagnosticKind OtherPhases = new("FF7503", Severity.Error,
        "The mixture splits into two liquids or into three phases here. Only one phase, or a liquid and its vapour, is computed.");

    private static readonly DiagnosticKind SeveralPoints = new("FF7504", Severity.Error,
        "The mixture has more than one such point, as a gas has two dew points between its critical and its highest temperature.");

    private static readonly DiagnosticKind BeyondEnvelope = new("FF7505", Severity.Error,
        "The mixture's phase envelope has no such point.");

    private static readonly DiagnosticKind NotForMixtures = new("FF7506", Severity.Error,
        "This is not computed for mixtures: a transport property, surface tension, or a state from this pair of inputs.");

    private static readonly DiagnosticKind NoSolution = new("FF7507", Severity.Error,
        "No stable state of the mixture has these inputs. Check their units, and the reference state of enthalpy and entropy.");

    private static readonly DiagnosticKind NoConvergence = new("FF7508", Severity.Error,
        "A mixture's solver ran out of steps. This happens very near a critical point, where the two phases are almost the same.");

    private static readonly DiagnosticKind Estimated = new("FF7520", Severity.Warning,
        "A missing pair is estimated by the combining rules of Lorentz and Berthelot. Bubble pressures can be off by tens of per cent.");

    private static readonly DiagnosticKind Unconfirmed = new("FF7521", Severity.Warning,
        "A pair is evaluated in a way that REFPROP may not share: by a rule that no published value confirms, or by a model after `@END`.");

    private static readonly DiagnosticKind NoCaloric = new("FF7522", Severity.Warning,
        "A component has no ideal-gas part or cannot reach its reference state, so the mixture has no enthalpy or entropy.");

    private static readonly DiagnosticKind PerhapsSeveral = new("FF7523", Severity.Warning,
        "The state is stable and has the given quality, but another may have it too, beside a region of two liquids or three phases.");

    public static Diagnostic MissingPairs(List<string> labels) =>
        PairMissing.Create($"There are no parameters for the {(labels.Count == 1 ? "pair" : "pairs")} {string.Join(", ", labels)}.");

    public static Diagnostic UnusablePair(string label, string why) => Unusable.Create($"The pair {label} cannot be evaluated: {why}.");

    public static Diagnostic GasOnly(Fluid component) => Unusable.Create(
        $"The equation of {Wording.Quote(component.Identity.Name)} describes only the gas, so it cannot be a component of a mixture.");

    public static Diagnostic EstimatedPair(string label) =>
        Estimated.Create($"The pair {label} is missing, and is estimated with β = γ = 1 and no departure function.");

    public static Diagnostic UnconfirmedRule(string label) =>
        Unconfirmed.Create($"The pair {label} has the rule LIN, whose reading no published value confirms.");

    public static Diagnostic FunctionAfterEnd(string label, string function) =>
        Unconfirmed.Create($"The pair {label} uses the model {function}, which lies after @END, where REFPROP does not read it.");

    public static Diagnostic NoCaloricProperties(Evaluator component)
    {
        string why = component.Equation.IdealGas is null ? "has no ideal-gas part" : "cannot reach its reference state";
        return NoCaloric.Create($"{Wording.Quote(component.Fluid.Identity.Name)} {why}, so the mixture has no enthalpy or entropy.");
    }

    public static Diagnostic NoCorrelation(string property) =>
        NotForMixtures.Create($"There is no {property} of a mixture: only its equation of state is evaluated.");

    public static Diagnostic UnsupportedInputs(FluidProperty first, FluidProperty second) => NotForMixtures.Create(
        $"A mixture's state cannot be found from ({first}, {second}). It can from (T, rho), (T, p), (T, Q), (p, h), (p, s) and (p, Q).");

    public static Diagnostic NoReferenceState(ReferenceState reference, Diagnostic cause) =>
        cause with { Message = $"The mixture cannot be given the reference state {reference}. {cause.Message}" };

    public static Diagnostic NotOnEnvelope(string what, string why) => BeyondEnvelope.Create($"There is no {what}: {why}.");

    public static Diagnostic SeveralCriticalPoints(IEnumerable<Split> points) =>
        SeveralPoints.Create($"There is more than one critical point: {Places(points)}.");

    public static Diagnostic SeveralStates(StateInputs request, List<MixtureSolution> found) => SeveralPoints.Create(
        $"There are {found.Count} {Kind(request)}s with {request}: {Places(found.Select(each => each.Split.GetValueOrDefault()))}.");

    public static Diagnostic PerhapsSeveralStates(StateInputs request) => PerhapsSeveral.Create(
        $"There may be another {Kind(request)} with {request}: the envelope is open, and the search met phases that are not computed.");

    public static Diagnostic NoState(Feed feed, Evaluator homogeneous, MixtureStatus status, StateInputs request) => status switch
    {
        MixtureStatus.TwoLiquids => OtherPhases.Create($"The mixture is two liquids at {request}, and those are not computed."),
        MixtureStatus.FurtherPhase =>
            OtherPhases.Create($"The mixture forms a second liquid or a third phase at {request}, and that is not computed."),
        MixtureStatus.Saturated => EvaluationFaults.NoState(homogeneous, SolverStatus.Saturated, request),
        MixtureStatus.Unphysical => EvaluationFaults.NoState(homogeneous, SolverStatus.Unphysical, request),
        MixtureStatus.BeyondEnvelope =>
            BeyondEnvelope.Create($"No {Kind(request)} with {request} is found: {Extent(feed.Envelope, request.Second)}."),
        MixtureStatus.NoSolution => NoSolution.Create($"No stable state has {request}, within the mixture's range or well beyond it."),
        MixtureStatus.NoConvergence => NoConvergence.Create($"The search for the state with {request} did not converge."),
        MixtureStatus.Solved => throw new UnreachableException("A state that was found has no fault."),
    };

    private static string Kind(StateInputs request) => request.Second switch
    {
        0 => "bubble point",
        1 => "dew point",
        _ => "two-phase state",
    };

    private static string Places(IEnumerable<Split> points) => string.Join("; ", points.Select(Place));

    private static string Place(Split point) =>
        string.Create(CultureInfo.InvariantCulture, $"at {point.Temperature:G9} K and {point.Pressure:G9} Pa");

    private static string Extent(Envelope envelope, double quality)
    {
        Split[] points =
        [
            .. envelope.Curves.SelectMany(curve => curve)
                .Where(knot => !(quality == 0 && knot.Contrast < 0) && !(quality == 1 && knot.Contrast > 0))
                .Select(knot => knot.Point),
        ];
        if (points.Length == 0)
        {
            return "none could be traced at any temperature";
        }

        string subject = quality is 0 or 1 ? "they are" : "the envelope is";
        double[] t = [.. points.Select(point => point.Temperature)];
        double[] p = [.. points.Select(point => point.Pressure)];
        string gaps = envelope.Curves.Length > 1 ? ", in separate parts" : "";
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{subject} traced from {t.Min():G4} to {t.Max():G7} K and from {p.Min():G2} to {p.Max():G7} Pa{gaps}");
    }
}
