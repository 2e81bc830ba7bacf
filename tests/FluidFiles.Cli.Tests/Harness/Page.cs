using System.Text.RegularExpressions;

namespace FluidFiles.Cli.Tests.Harness;

/// <summary>Follows a page of the manual as a reader would.</summary>
/// <remarks>
/// A fenced block with <c>file=NAME</c> is saved under that name. In an <c>sh</c> block, each line that begins with <c>fluidfiles</c>
/// is run, and must exit with 0, or with N if it ends in <c># exit N</c>.
/// </remarks>
internal static partial class Page
{
    /// <summary>The pages that have commands, by their paths in the repository.</summary>
    public static IEnumerable<string> All => Directory.EnumerateFiles(Repository.Root, "README.md")
        .Concat(Directory.EnumerateFiles(Path.Combine(Repository.Root, "docs"), "*.md"))
        .Select(path => Path.GetRelativePath(Repository.Root, path).Replace('\\', '/'))
        .Where(page => Blocks(page).Any(block => Commands(block).Count > 0))
        .Order(StringComparer.Ordinal);

    public static void Follow(string page, Shell shell)
    {
        foreach (Match block in Blocks(page))
        {
            if (block.Groups["file"].Success)
            {
                shell.Write(block.Groups["file"].Value, block.Groups["body"].Value);
            }

            foreach (Match command in Commands(block))
            {
                Result result = shell.Run(command.Groups["line"].Value);
                string expected = command.Groups["status"].Success ? command.Groups["status"].Value : "0";
                Assert.True(expected == $"{result.Status}", $"{page}: {command.Value}\n{result.Steady()}");
            }
        }
    }

    private static MatchCollection Blocks(string page) =>
        Block().Matches(File.ReadAllText(Path.Combine(Repository.Root, page)).ReplaceLineEndings("\n"));

    private static MatchCollection Commands(Match block) =>
        Command().Matches(block.Groups["language"].Value == "sh" ? block.Groups["body"].Value.Replace("\\\n", " ") : "");

    [GeneratedRegex(@"^```(?<language>\w*)( file=(?<file>\S+))?\n(?<body>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^(?<line>fluidfiles .*?)(\s+#(.*?exit (?<status>\d+))?.*)?$", RegexOptions.Multiline)]
    private static partial Regex Command();
}
