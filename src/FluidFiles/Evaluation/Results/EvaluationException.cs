using FluidFiles.Evaluation;

namespace FluidFiles;

/// <summary>A state or a property could not be given.</summary>
public sealed class EvaluationException : Exception
{
    internal EvaluationException(EvaluationFailure failure, Diagnostic diagnostic)
        : base(diagnostic.Message) => (Failure, Diagnostic) = (failure, diagnostic);

    internal EvaluationException(Diagnostic diagnostic)
        : this(EvaluationFaults.FailureOf(diagnostic), diagnostic)
    {
    }

    /// <summary>The kind of failure.</summary>
    public EvaluationFailure Failure { get; }

    /// <summary>The cause, with its code.</summary>
    public Diagnostic Diagnostic { get; }
}
