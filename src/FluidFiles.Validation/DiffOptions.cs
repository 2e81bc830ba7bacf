namespace FluidFiles.Validation;

/// <summary>How two fluids are compared.</summary>
public sealed record DiffOptions
{
    /// <summary>
    /// Whether only what both fluids have is compared. An equation, an ideal-gas part or a correlation that one lacks is then a remark.
    /// </summary>
    public bool CommonOnly { get; init; }

    /// <summary>Ends a comparison early, with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}
