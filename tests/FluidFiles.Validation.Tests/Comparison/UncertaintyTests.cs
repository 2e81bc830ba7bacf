namespace FluidFiles.Validation.Tests.Comparing;

public sealed class UncertaintyTests
{
    private static readonly Fluid C4F10 = Data.Fluid("C4F10");

    [Theory]
    [InlineData("w", "975.1(5)", 975.1, 0.5)]
    [InlineData("w", "975.10 (12)", 975.1, 0.12)]
    [InlineData("w", "975.1(1.2)", 975.1, 1.2)]
    [InlineData("w", "975(3)", 975, 3)]
    [InlineData("w", "9.751(5)e2", 975.1, 0.5)]
    [InlineData("w", "975.1 ± 0.5", 975.1, 0.5)]
    [InlineData("w", "975.1+/-0.5", 975.1, 0.5)]
    [InlineData("w", "975.1(5) m/s", 975.1, 0.5)]
    [InlineData("cp/(kJ/(mol K))", "0,25(1)", 250, 10)]
    public void Of_ValueWithItsUncertainty_ReadsBoth(string header, string cell, double value, double uncertainty)
    {
        ComparedPoint point = Assert.Single(Data.CompareText(C4F10, $"T;p;{header}\n300(1);1e6;{cell}").Points);
        Assert.Equal(300, point.Temperature);
        Close.Relative(value, point.Measured, 1e-14);
        Close.Relative(uncertainty, Assert.NotNull(point.Uncertainty), 1e-14);
    }

    [Theory]
    [InlineData("975.1(5")]
    [InlineData("975.1()")]
    [InlineData("975.1(5)3")]
    [InlineData("975.1(-5)")]
    public void Of_BrokenUncertaintyInAValue_IsAnError(string cell) =>
        Assert.Contains(
            Data.CompareText(C4F10, $"T,p,w\n300,1e6,{cell}").Diagnostics, each => each is { Severity: Severity.Error, Line: 2 });

    [Theory]
    [InlineData("uncertainty/%", "0.5", 5000)]
    [InlineData("uncertainty", "0.5 %", 5000)]
    [InlineData("uncertainty", "0.002", 2000)]
    [InlineData("Uncertainty/kPa", "3", 3000)]
    public void Of_ColumnOfUncertainties_GivesThemInTheUnitOfTheValue(string header, string cell, double pascals)
    {
        Comparison comparison = Data.CompareText(C4F10, $"T,p/MPa,{header}\n340,1,{cell}");
        Close.Relative(pascals, Assert.NotNull(Assert.Single(comparison.Points).Uncertainty), 1e-14);
        Assert.Empty(comparison.Diagnostics);
    }

    [Theory]
    [InlineData("uncertainty/K", "0.1")]
    [InlineData("uncertainty/%", "-1")]
    [InlineData("uncertainty/%", "small")]
    public void Of_UnusableUncertainty_IsAWarning(string header, string cell)
    {
        Comparison comparison = Data.CompareText(C4F10, $"T,p/MPa,{header}\n340,1,{cell}");
        Assert.Null(Assert.Single(comparison.Points).Uncertainty);
        Assert.Equal("FF8105", Assert.Single(comparison.Diagnostics).Code);
    }

    [Fact]
    public void Of_GaosTable8_ComparesEachDerivativeWithItsUncertainty()
    {
        Comparison comparison = Data.Compare("C4F10", "gao-table-8");
        ResidualDerivatives a = C4F10.CreateEvaluator().ResidualDerivativesAt(800, 100);
        ComparedPoint[] first = [.. comparison.Points.Take(6)];
        Assert.Equal(6 * 68, comparison.Points.Count);
        Assert.Equal(["A00", "A10", "A01", "A20", "A11", "A02"], first.Select(point => point.Property));
        Assert.Equal([a.A00, a.A10, a.A01, a.A20, a.A11, a.A02], first.Select(point => point.Calculated));
        Assert.Equal([0.00006, 0.00001, 0.00005, 0.00003, 0.00018, 0.00183], first.Select(point => point.Uncertainty));
        Assert.DoesNotContain(comparison.Diagnostics, each => each.Code != "FF6105");
    }
}
