using System.Text;

namespace FluidFiles.Validation.Tests.Comparing;

/// <summary>The shipped fluids and the papers' tables, as the tests of comparisons use them.</summary>
internal static class Data
{
    public static Fluid Fluid(string name) => FluidFile.Load(name).Fluid;

    public static string PathOf(string table) => Repository.Fixture(Path.Combine("data", table + ".csv"));

    public static Comparison Compare(string fluid, string table, ComparisonOptions? options = null) =>
        Comparison.Of(Fluid(fluid), PathOf(table), options);

    public static Comparison CompareText(Fluid fluid, FormattableString csv, ComparisonOptions? options = null) =>
        Comparison.Of(fluid, new MemoryStream(Encoding.UTF8.GetBytes(FormattableString.Invariant(csv))), "data.csv", options);

    /// <summary>The statistics of a property that has one source or none, or of a named source.</summary>
    public static DeviationStatistics For(this Comparison comparison, string property, string? source = null) =>
        Assert.Single(comparison.Statistics, each => each.Property == property && (source is null || each.Source == source));

    /// <summary>The largest difference between a measured and a calculated value, in SI molar units.</summary>
    public static double LargestMiss(this Comparison comparison, string property) => comparison.Points
        .Where(point => point.Property == property)
        .Max(point => Math.Abs(point.Measured - Assert.NotNull(point.Calculated)));
}
