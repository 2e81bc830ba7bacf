namespace FluidFiles.Validation.Tests;

/// <summary>Holds the pages under docs/ to what a study has measured.</summary>
internal static class Manual
{
    public static void AssertHas(string page, IEnumerable<string> rows)
    {
        string[] lines = File.ReadAllLines(Path.Combine(Repository.Root, "docs", page));
        Assert.All(rows, row => Assert.True(lines.Contains(row), $"{page} lacks the row {row}"));
    }
}
