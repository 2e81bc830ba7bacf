using System.Text;

namespace FluidFiles.Validation.Tests.Robustness;

/// <summary>A file past a limit is refused before it costs memory, which is counted here in place of time.</summary>
public class LimitTests
{
    private const long Megabyte = 1024 * 1024;

    [Fact]
    public void Validate_FileOf400Megabytes_IsRefusedUnread()
    {
        using ScratchFolder scratch = new();
        using FileStream huge = File.Create(scratch.PathOf("huge.json"));
        huge.SetLength(400 * Megabyte);
        AssertRefused(huge, Megabyte);
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{\"a\":")]
    public void Validate_AMillionOpenBrackets_IsRefused(string bracket) =>
        AssertRefused(Stream(string.Concat(Enumerable.Repeat(bracket, 1_000_000))), 64 * Megabyte);

    [Theory]
    [InlineData("  9  4", "2000000000  4")]
    [InlineData("5 0 0", "2000000000 0 0")]
    [InlineData("1 2   0 0", "1 2000000000   0 0")]
    public void Validate_CountOfTwoBillion_IsRefused(string count, string typed) =>
        AssertRefused(Stream(Sample.Of("C4F10.FLD").Replace(count, typed).Text), 16 * Megabyte);

    [Fact]
    public void Validate_Cancelled_Throws() => Assert.Throws<OperationCanceledException>(
        () => Sample.Of("C4F10.FLD").Validate(new ValidationOptions { Cancellation = new CancellationToken(canceled: true) }));

    private static MemoryStream Stream(string text) => new(Encoding.UTF8.GetBytes(text));

    private static void AssertRefused(Stream stream, long mostBytes)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(stream, "hostile");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, mostBytes);
        Assert.Equal("FF0001", Assert.Single(found, each => each.Severity == Severity.Error).Code);
    }
}
