namespace FluidFiles.Project.Tests;

/// <summary>The pages of the manual, by their paths from the root.</summary>
internal static class Manual
{
    public static IEnumerable<string> Pages =>
        [
            "README.md",
            .. Directory
                .EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md")
                .Select(path => $"docs/{Path.GetFileName(path)}")
                .Order(),
        ];

    public static string PathOf(string page) => Path.Combine(Repository.Root, page);

    public static string Read(string page) => File.ReadAllText(PathOf(page)).ReplaceLineEndings("\n");
}
