namespace FluidFiles.Evaluation;

/// <summary>The kind of failure that each error of evaluation is.</summary>
internal static class FailureCodes
{
    /// <summary>Null for a diagnostic that is no error of evaluation.</summary>
    public static EvaluationFailure? Find(Diagnostic diagnostic) => diagnostic.Code switch
    {
        "FF4001" or "FF4053" => EvaluationFailure.InvalidInput,
        "FF4002" or "FF4052" or "FF4505" or "FF7505" => EvaluationFailure.OutOfRange,
        "FF4003" or "FF4507" or "FF7507" => EvaluationFailure.NoSolution,
        "FF4004" or "FF7504" => EvaluationFailure.Ambiguous,
        "FF4005" or "FF7508" => EvaluationFailure.NoConvergence,
        "FF4006" or "FF4506" => EvaluationFailure.Undefined,
        "FF4007" or "FF4051" or "FF4501" or "FF4502" or "FF4503" or "FF4504" => EvaluationFailure.Unavailable,
        "FF7501" or "FF7502" or "FF7506" => EvaluationFailure.Unavailable,
        "FF7503" => EvaluationFailure.NotLiquidAndVapor,
        _ => null,
    };
}
