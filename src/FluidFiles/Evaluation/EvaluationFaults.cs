using System.Diagnostics;
using System.Globalization;
using System.Runtime.CompilerServices;
using FluidFiles.Diagnostics;

namespace FluidFiles.Evaluation;

/// <summary>Why a state or a property cannot be given. Each <see cref="EvaluationFailure"/> has one code.</summary>
internal static class EvaluationFaults
{
    private static readonly DiagnosticKind InvalidInput = new("FF4001", Severity.Error,
        "An input is not a value that its quantity can have: a temperature must be above zero, a pressure or density not below, a quality "
        + "from 0 to 1.");

    private static readonly DiagnosticKind OutOfRange = new("FF4002", Severity.Error,
        "The state is beyond an end of the saturation curve, or so far outside the equation's range that it gives no stable fluid.");

    private static readonly DiagnosticKind NoSolution = new("FF4003", Severity.Error,
        "No stable state has these inputs. Check their units, and that enthalpy and entropy are counted from the file's reference state.");

    private static readonly DiagnosticKind Ambiguous = new("FF4004", Severity.Error,
        "More than one state has these inputs, as on the saturation curve or around water's density maximum. Choose another pair.");

    private static readonly DiagnosticKind NoConvergence = new("FF4005", Severity.Error,
        "A solver ran out of steps. This suggests a damaged equation: run `validate` on the file.");

    private static readonly DiagnosticKind Undefined = new("FF4006", Severity.Error,
        "The property does not exist at this state, as a heat capacity does not in two phases, nor an entropy at zero density.");

    private static readonly DiagnosticKind Unavailable = new("FF4007", Severity.Error,
        "The file lacks what is needed: an equation that is understood, an ideal-gas part, a saturation curve, or a reference state "
        + "that the equation can reach.");

    public static Diagnostic NoEquation(Fluid fluid, int index) => fluid.Equations.Count switch
    {
        0 => Unavailable.Create($"{Wording.Quote(fluid.Identity.Name)} has no equation of state, so it has no states to compute."),
        1 => Unavailable.Create($"There is no equation {index}: {Wording.Quote(fluid.Identity.Name)} has only one, which is number 0."),
        int count =>
            Unavailable.Create(
                $"There is no equation {index}: those of {Wording.Quote(fluid.Identity.Name)} are numbered 0 to {count - 1}."),
    };

    public static Diagnostic NotUnderstood(EquationOfState equation, int index) =>
        Unavailable.Create(
            $"Equation {index}, {Wording.Quote(equation.Code ?? equation.Kind)}, is of a kind that cannot be evaluated.");

    public static Diagnostic ImpossibleConstant(string name, double value) =>
        Unavailable.Create($"The equation's {name} is {value}, but must be a number above zero.");

    public static Diagnostic NoCriticalPoint(Evaluator source) =>
        Unavailable.Create($"There is no critical point: {source.Diagram.WhyNoBoundary}.");

    public static Diagnostic NoIdealCurve(IdealCurve curve) =>
        NoSolution.Create($"The equation has no {curve} curve: its second virial coefficient never meets the condition.");

    public static Diagnostic NoIdealGasOrReferenceState(Evaluator source, string what) => source.Equation.IdealGas is null
        ? NoIdealGas(source.Equation, what)
        : Unavailable.Create($"The equation cannot reach the reference state {Reference(source)}, and so has no {what}. Choose another.");

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Diagnostic NoState(Evaluator source, SolverStatus status, StateInputs request)
    {
        (StateProperty first, StateProperty second) = request.Properties;
        if (status != SolverStatus.InvalidInput)
        {
            return Explain(source, status, request.ToString());
        }

        return StateInputs.Allows(first, request.First) ? Impossible(second, request.Second) : Impossible(first, request.First);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Diagnostic NoSaturation(Evaluator source, SolverStatus status, StateProperty given, double value) =>
        status == SolverStatus.InvalidInput ? Impossible(given, value) : Explain(source, status, StateInputs.Format(given, value));

    public static Diagnostic ImpossibleDerivatives() => InvalidInput.Create($"Each residual derivative must be a finite number.");

    public static Diagnostic SeveralStates(StateInputs request, Point[] states)
    {
        IEnumerable<string> places = states.OrderBy(state => state.Temperature).Select(Place);
        return Ambiguous.Create($"More than one state has {request}: one at {string.Join(", another at ", places)}.");
    }

    public static Diagnostic DoesNotExist(string what, string where) => Undefined.Create($"There is no {what} {where}.");

    public static Diagnostic NoMolarMass(string unit) => Unavailable.Create($"The fluid has no molar mass, which the unit {unit} needs.");

    /// <summary>For a kind that the model can hold, but that evaluation has no formula for.</summary>
    /// <param name="what">What it is a kind of, such as "residual term".</param>
    /// <param name="kind">The name of the kind.</param>
    public static EvaluationException NoFormula(string what, object kind) =>
        new(Unavailable.Create($"There is no formula to evaluate the {what} of the kind '{kind}'."));

    private static Diagnostic Explain(Evaluator source, SolverStatus status, string inputs) => status switch
    {
        SolverStatus.NoIdealGas or SolverStatus.NoReferenceState => NoIdealGasOrReferenceState(source, $"state with {inputs}"),
        SolverStatus.NoSaturationCurve =>
            Unavailable.Create($"The state at {inputs} needs a saturation curve, but {source.Diagram.WhyNoBoundary}."),
        SolverStatus.AboveSaturationCurve when source.Diagram.Boundary is { } curve => OutOfRange.Create(
            $"There is no saturation at {inputs}: the curve ends at {curve.MaxTemperature:G9} K and {curve.MaxPressure:G9} Pa."),
        SolverStatus.AboveHighestTieLine when source.Diagram.Boundary is { } curve => OutOfRange.Create(
            $"No state has {inputs}: its pressure would be above {curve.MaxPressure:G9} Pa, where this blend ceases to have two phases."),
        SolverStatus.BelowSaturationCurve when source.Diagram.Boundary is { } curve => OutOfRange.Create(
            $"The phase at {inputs} is not known: the equation's saturation curve cannot be followed below {curve.MinTemperature:G6} K."),
        SolverStatus.Unphysical => OutOfRange.Create($"The equation gives no stable fluid at {inputs}."),
        SolverStatus.Saturated =>
            Ambiguous.Create($"{inputs} lie on the saturation curve, where any share of vapour is possible. Give a quality."),
        SolverStatus.Ambiguous => Ambiguous.Create($"More than one state has {inputs}."),
        SolverStatus.NoSolution => source.Diagram.Boundary is null
            ? NoSolution.Create($"No gas has {inputs}. A liquid might, but {source.Diagram.WhyNoBoundary}.")
            : NoSolution.Create($"No stable state has {inputs}, within the equation's range or well beyond it."),
        SolverStatus.NoConvergence => NoConvergence.Create($"The search for the state with {inputs} did not converge."),
        _ => throw new UnreachableException($"There is no message for {status}."),
    };

    private static Diagnostic Impossible(StateProperty property, double value)
    {
        string rule = property switch
        {
            StateProperty.Temperature when double.IsFinite(value) => "a temperature must be above absolute zero",
            StateProperty.Pressure when double.IsFinite(value) => "a pressure cannot be negative",
            StateProperty.Density when double.IsFinite(value) => "a density cannot be negative",
            StateProperty.Quality when double.IsFinite(value) => "a quality must be from 0 to 1",
            _ when !double.IsFinite(value) => "an input must be a finite number",
            _ => throw new UnreachableException($"Every finite {property} is possible."),
        };
        return InvalidInput.Create($"No state can have {StateInputs.Format(property, value)}: {rule}.");
    }

    private static string Place(Point state)
    {
        string phase = state.Phase switch
        {
            Phase.Liquid => " (liquid)",
            Phase.Vapor => " (vapour)",
            Phase.TwoPhase => string.Create(CultureInfo.InvariantCulture, $" (two phases, Q = {state.Quality:G4})"),
            Phase.Supercritical => " (supercritical)",
            Phase.Undetermined => "",
        };
        return string.Create(CultureInfo.InvariantCulture, $"{state.Temperature:G7} K and {state.Density:G7} mol/m3{phase}");
    }

    private static ReferenceState Reference(Evaluator source) => source.Fluid.ReferenceState ?? ReferenceSolver.Fallback;

    private static Diagnostic NoIdealGas(EquationOfState equation, string what) =>
        equation.Kept.FirstOrDefault(content => content.IsIdealGas) is { } unknown
            ? Unavailable.Create($"The equation's {unknown.Name} is not known, so it has no {what}.")
            : Unavailable.Create($"The equation has no ideal-gas part, and so no {what}.");
}
