namespace FluidFiles.Validation.Tests.Comparing;

public sealed class CancellationTests
{
    [Fact]
    public void Of_CancelledToken_Stops()
    {
        Fluid fluid = FluidFile.Load("R1216-wagner").Fluid;
        ComparisonOptions options = new() { Cancellation = new CancellationToken(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => Comparison.Of(fluid, Repository.Fixture("data/coquelet-table-1.csv"), options));
    }
}
