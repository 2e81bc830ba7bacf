using System.Diagnostics;
using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;
using FluidFiles.Web.Operations;

namespace FluidFiles.Web;

/// <summary>How far an operation has come.</summary>
/// <param name="Share">From 0 to 1; null where that is not known.</param>
/// <param name="Findings">What has been found so far; null if that has not changed.</param>
/// <param name="Content">What the file holds; null if that has been said, or it cannot be read.</param>
internal sealed record JobProgress(double? Share, IReadOnlyList<Finding>? Findings = null, Content? Content = null);

/// <summary>The link of a running operation to the page: it passes on progress, and learns when the result is no longer wanted.</summary>
internal sealed partial class Job : IDisposable
{
    // Often enough to seem immediate, and seldom enough to cost next to nothing.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceReport = Stopwatch.StartNew();

    public CancellationToken Cancellation => source.Token;

    /// <summary>A worker has one thread, so this is also the only moment at which a cancellation can arrive.</summary>
    public void Report(JobProgress progress)
    {
        if (progress is { Findings: null, Content: null } && sinceReport.Elapsed < Interval)
        {
            return;
        }

        Post(JsonSerializer.Serialize(progress, Messages.Default.JobProgress));
        if (!IsWanted())
        {
            source.Cancel();
        }

        sinceReport.Restart();
    }

    public void Dispose() => source.Dispose();

    [JSImport("postProgress", "worker")]
    private static partial void Post(string progress);

    [JSImport("isWanted", "worker")]
    private static partial bool IsWanted();
}
