namespace FluidFiles.Validation;

/// <summary>What a fluid is checked against, apart from its own values.</summary>
public sealed record ValidationOptions
{
    /// <summary>Values that the recommended equation must give to the printed digit.</summary>
    public CheckValues? CheckValues { get; init; }

    /// <summary>
    /// Finds the reference fluids of corresponding-states models. For a path, the default looks beside the file. Otherwise there is no
    /// default, and such a model is reported as not checked. Share one <see cref="FluidFolders"/> between files to read each fluid once.
    /// </summary>
    public IFluidResolver? ReferenceFluids { get; init; }

    /// <summary>Ends a validation early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
