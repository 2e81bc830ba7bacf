namespace FluidFiles.Validation;

/// <summary>How two fluids are compared.</summary>
public sealed record DiffOptions
{
    /// <summary>Ends a comparison early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
