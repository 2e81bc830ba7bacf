namespace FluidFiles.Validation;

/// <summary>What a fluid is checked against, apart from its own values.</summary>
public sealed record ValidationOptions
{
    /// <summary>Values that the recommended equation must give to the printed digit.</summary>
    public CheckValues? CheckValues { get; init; }

    /// <summary>
    /// Finds the reference fluids of corresponding-states models. The default is a <see cref="FluidLibrary"/>, and for a path the
    /// file's own folder before that. A model whose fluid is not found is reported as not checked. Share one resolver between files to
    /// read each fluid once.
    /// </summary>
    public IFluidResolver? ReferenceFluids { get; init; }

    /// <summary>
    /// Is told of provisional findings as they are made, and of how far a search for a typo has come. It is called on the validating
    /// thread, up to thousands of times, so it should return quickly. It may cancel <see cref="Cancellation"/>.
    /// </summary>
    public IProgress<ValidationProgress>? Progress { get; init; }

    /// <summary>Ends a validation early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
