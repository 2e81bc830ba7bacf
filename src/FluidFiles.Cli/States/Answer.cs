using FluidFiles.Evaluation;

namespace FluidFiles.Cli.States;

/// <summary>A value in SI molar units, perhaps with a warning; or NaN, with the error that says why there is no value.</summary>
internal readonly record struct Answer(double Value, Diagnostic? Remark = null, EvaluationFailure? Failure = null)
{
    public static Answer Of(in State state, StateProperty property) => state.TryGet(property, out double value, out Diagnostic? reason)
        ? new Answer(value)
        : new Answer(double.NaN, reason, EvaluationFaults.FailureOf(reason));

    public static Answer Of(EvaluationException failure) => new(double.NaN, failure.Diagnostic, failure.Failure);
}
