using System.Diagnostics;
using FluidFiles.Evaluation;

namespace FluidFiles;

/// <summary>A state or a property could not be given.</summary>
public sealed class EvaluationException : Exception
{
    internal EvaluationException(Diagnostic diagnostic)
        : base(diagnostic.Message)
    {
        Diagnostic = diagnostic;
        Failure = FailureCodes.Find(diagnostic) ?? throw new UnreachableException($"{diagnostic.Code} has no kind of failure.");
    }

    /// <summary>The kind of failure.</summary>
    public EvaluationFailure Failure { get; }

    /// <summary>The cause, with its code.</summary>
    public Diagnostic Diagnostic { get; }
}
