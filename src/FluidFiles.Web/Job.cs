using System.Diagnostics;
using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace FluidFiles.Web;

/// <summary>How far an operation has come.</summary>
/// <param name="Share">From 0 to 1; null where that is not known.</param>
/// <param name="Findings">What has been found so far; null if that has not changed.</param>
internal sealed record JobProgress(double? Share, IReadOnlyList<Finding>? Findings);

/// <summary>The link of a running operation to the page: it passes on progress, and learns when the result is no longer wanted.</summary>
internal sealed partial class Job : IDisposable
{
    // Often enough to seem immediate, and seldom enough to cost next to nothing.
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(50);

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceReport = Stopwatch.StartNew();

    public CancellationToken Cancellation => source.Token;

    /// <summary>A worker has one thread, so this is also the only moment at which a cancellation can arrive.</summary>
    public void Report(double? share, IReadOnlyList<Finding>? findings = null)
    {
        if (findings is null && sinceReport.Elapsed < Interval)
        {
            return;
        }

        Post(JsonSerializer.Serialize(new JobProgress(share, findings), Messages.Default.JobProgress));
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
