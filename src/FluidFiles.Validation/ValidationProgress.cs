namespace FluidFiles.Validation;

/// <summary>How far a validation has come. See <see cref="ValidationOptions.Progress"/>.</summary>
public sealed record ValidationProgress
{
    internal ValidationProgress(IReadOnlyList<Diagnostic> diagnostics, double? searchedShare)
    {
        Diagnostics = diagnostics;
        SearchedShare = searchedShare;
    }

    /// <summary>The findings so far, in the order of the text. It is the same instance for as long as they do not change.</summary>
    /// <remarks>They are provisional: a check that fails is listed at once, and gives way to its cause when a search finds that.</remarks>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The share of a search for a typo that is done, from 0 to 1; null if none is running.</summary>
    /// <remarks>It does not fall within one search. A validation may make several, and reports null between them.</remarks>
    public double? SearchedShare { get; }
}
