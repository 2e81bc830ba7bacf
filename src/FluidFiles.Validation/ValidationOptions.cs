namespace FluidFiles.Validation;

/// <summary>What a file is held against, beside itself.</summary>
public sealed record ValidationOptions
{
    /// <summary>Values that the recommended equation must give to the printed digit.</summary>
    public CheckValues? CheckValues { get; init; }

    /// <summary>Finds the reference fluids of corresponding-states models. For a path, the default looks beside the file.</summary>
    public IFluidResolver? ReferenceFluids { get; init; }

    /// <summary>Ends a validation early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
