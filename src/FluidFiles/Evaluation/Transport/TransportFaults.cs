using FluidFiles.Diagnostics;
using FluidFiles.Model;

namespace FluidFiles.Evaluation.Transport;

/// <summary>The reasons why a correlation gives no number.</summary>
internal static class TransportFaults
{
    private static readonly DiagnosticKind MissingModel = new("FF4501", Severity.Error,
        "The file has no correlation for the property that was asked for, or lacks something that the correlation needs.");

    private static readonly DiagnosticKind NotUnderstood = new("FF4502", Severity.Error,
        "The correlation is built into another program, or its layout is not known. Choose another model of the file, if it has one.");

    private static readonly DiagnosticKind Reference = new("FF4503", Severity.Error,
        "The reference fluid of a corresponding-states model was not found, cannot be loaded, or lacks the model that is named. "
        + "Put its file beside the fluid's, or give its folder.");

    private static readonly DiagnosticKind Circular = new("FF4504", Severity.Error,
        "Corresponding-states models refer to each other in a circle. One of the fluids needs a model of its own.");

    private static readonly DiagnosticKind OutOfRange = new("FF4505", Severity.Error,
        "The state lies beyond the end of a surface-tension, melting or sublimation curve.");

    private static readonly DiagnosticKind Undefined = new("FF4506", Severity.Error,
        "The property has no value at this state: it has two phases or is unstable, or the correlation gives no positive number there.");

    private static readonly DiagnosticKind NoCorrespondingState = new("FF4507", Severity.Error,
        "No state of the reference fluid corresponds to this one, so a corresponding-states model has no value here.");

    public static Diagnostic NoModel(Fluid fluid, CorrelatedProperty property) =>
        MissingModel.Create($"{Name(fluid)} has no correlation for the {property.Noun()}.");

    public static EvaluationException NoIdealGas(Fluid fluid) =>
        new(
            MissingModel.Create(
                $"The thermal conductivity needs a heat capacity, and the equation of {Name(fluid)} has no ideal-gas part."));

    public static Diagnostic NotEvaluable(Fluid fluid, Correlation model, string reason, string others)
    {
        string advice = others.Length > 0 ? $" You can choose {others}." : "";
        return NotUnderstood.Create($"The {model.NameAndSource()} of {Name(fluid)} cannot be evaluated: {reason}.{advice}");
    }

    public static EvaluationException NeedsViscosity(Correlation model, EvaluationException cause) => new(
        cause.Diagnostic with { Message = $"The {model.Name()} needs the viscosity at this state. {cause.Diagnostic.Message}" });

    public static EvaluationException MissingReference(Fluid fluid, CorrespondingStates model) =>
        new(Reference.Create($"{Needs(fluid, model)}, which was not found. Put its file beside this one, or give its folder."));

    public static EvaluationException UnusableReference(Fluid fluid, CorrespondingStates model, string cause) =>
        new(Reference.Create($"{Needs(fluid, model)}. {cause}"));

    public static EvaluationException CircularReference(Fluid fluid, IEnumerable<string> names) => new(Circular.Create(
        $"The reference fluids of {Name(fluid)} form a circle: {string.Join(" -> ", names.Select(name => Wording.Quote(name)))}."));

    public static Diagnostic BeyondEnd(Correlation model, double temperature, double end) => temperature > end
        ? OutOfRange.Create($"The {model.Name()} ends at {end:G8} K, below {temperature:G8} K.")
        : OutOfRange.Create($"The {model.Name()} needs a temperature above zero, not {temperature:G8} K.");

    public static EvaluationException BeyondMeltingTemperatures(double temperature, MeltingLine line)
    {
        double[] ends = [.. line.Pieces.SelectMany(piece => new[] { piece.Start, piece.End })];
        return new EvaluationException(
            OutOfRange.Create($"The melting line runs from {ends.Min():G8} to {ends.Max():G8} K, and does not reach {temperature:G8} K."));
    }

    public static EvaluationException BeyondMeltingPressures(double pressure, MeltingLine line)
    {
        double start = line.Pieces[0].StartPressure;
        double end = line.Pieces[^1].EndPressure;
        return new EvaluationException(
            OutOfRange.Create($"The melting line runs from {start:G6} to {end:G6} Pa, and does not reach {pressure:G6} Pa."));
    }

    public static Diagnostic TwoPhases(CorrelatedProperty property) =>
        Undefined.Create($"A state of two phases has no {property.Noun()}. Ask for that of the saturated liquid or vapour.");

    public static Diagnostic NoValue(Correlation model, double temperature, double? density = null) => density is null
        ? Undefined.Create($"The {model.Name()} gives no physical value at {temperature:G8} K.")
        : Undefined.Create($"The {model.Name()} gives no physical value at {temperature:G8} K and {density:G8} mol/m³.");

    public static EvaluationException NoConformalState(CorrespondingStates model, double temperature, double density) =>
        new(NoCorrespondingState.Create(
            $"The {model.Name()} finds no state of its reference fluid that corresponds to {temperature:G8} K and {density:G8} mol/m³."));

    public static bool IsUndefined(EvaluationException error) => error.Diagnostic.Code == Undefined.Code;

    public static bool ConcernsReference(EvaluationException error, out bool isCircular)
    {
        isCircular = error.Diagnostic.Code == Circular.Code;
        return isCircular || error.Diagnostic.Code == Reference.Code;
    }

    private static string Name(Fluid fluid) => Wording.Quote(fluid.Identity.Name);

    private static string Needs(Fluid fluid, CorrespondingStates model) =>
        $"The {model.Name()} of {Name(fluid)} needs the reference fluid {Wording.Quote(model.ReferenceFluid)}";
}
