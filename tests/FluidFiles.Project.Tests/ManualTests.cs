using System.Diagnostics;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FluidFiles.Project.Tests;

public sealed partial class ManualTests
{
    public static TheoryData<string> PagesWithSamples => [.. Manual.Pages.Where(page => Sample().IsMatch(Manual.Read(page)))];

    /// <summary>
    /// A page's samples make one program, which sees the public types alone and runs beside a copy of the fixtures and
    /// of the blocks that the page marks with <c>file=NAME</c>.
    /// A comment <c>// prints X</c> claims that a line of its output begins with X.
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithSamples))]
    public async Task Samples_OfAPage_CompileRunAndPrintWhatTheySay(string page)
    {
        string[] lines = [.. Sample().Matches(Manual.Read(page)).SelectMany(match => match.Groups["code"].Value.Split('\n'))];
        ILookup<bool, string> isDirective = lines.ToLookup(line => Directive().IsMatch(line));
        string program = string.Join('\n', [.. isDirective[true].Append("using FluidFiles;").Distinct(), .. isDirective[false]]);
        using ScratchFolder folder = new();
        foreach (Match file in SavedFile().Matches(Manual.Read(page)))
        {
            File.WriteAllText(folder.PathOf(file.Groups["name"].Value), file.Groups["text"].Value);
        }

        string[] output = await Run(Build(program, folder), folder);

        Assert.All(Claim().Matches(program), claim =>
            Assert.Contains(output, line => line.StartsWith(claim.Groups["text"].Value, StringComparison.Ordinal)));
    }

    [Fact]
    public void Links_LeadToFilesThatExist() => Assert.Empty(
        from page in Manual.Pages
        from Match link in Link().Matches(Manual.Read(page))
        where !Path.Exists(Path.Combine(Manual.PathOf(page), "..", link.Groups["path"].Value))
        select $"{page}: {link.Value}");

    [Fact]
    public void Readme_ListsEveryPage() =>
        Assert.All(Manual.Pages.Skip(1), page => Assert.Contains($"({page})", Manual.Read("README.md"), StringComparison.Ordinal));

    private static string Build(string program, ScratchFolder folder)
    {
        string path = folder.PathOf("Sample.dll");
        CSharpCompilation compilation = Compiler.Create(
            [CSharpSyntaxTree.ParseText(program)],
            Compiler.Assemblies,
            OutputKind.ConsoleApplication);
        using (FileStream assembly = File.Create(path))
        {
            Assert.Empty(
                compilation
                    .Emit(assembly)
                    .Diagnostics.Where(each => each.Severity >= DiagnosticSeverity.Warning)
                    .Select(each => each.ToString()));
        }

        File.Copy(
            Path.ChangeExtension(typeof(ManualTests).Assembly.Location, ".runtimeconfig.json"),
            folder.PathOf("Sample.runtimeconfig.json"));
        foreach (string library in Directory.EnumerateFiles(AppContext.BaseDirectory, "*.dll"))
        {
            File.Copy(library, folder.PathOf(Path.GetFileName(library)));
        }

        foreach (string fixture in Directory.EnumerateFiles(Repository.Fixture(""), "*", SearchOption.AllDirectories))
        {
            FileInfo copy = new(folder.PathOf(Path.GetRelativePath(Repository.Root, fixture)));
            copy.Directory?.Create();
            File.Copy(fixture, copy.FullName);
        }

        return path;
    }

    private static async Task<string[]> Run(string assembly, ScratchFolder folder)
    {
        using Process process = new();
        process.StartInfo = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", [assembly])
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1" },
        };
        process.Start();
        string[] streams = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, streams[1]);
        return streams[0].ReplaceLineEndings("\n").Split('\n');
    }

    [GeneratedRegex(@"^```csharp\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Sample();

    [GeneratedRegex(@"^```\w* file=(?<name>[\w.-]+)\n(?<text>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex SavedFile();

    [GeneratedRegex(@"^using [\w.]+;$")]
    private static partial Regex Directive();

    [GeneratedRegex(@"// prints (?<text>.*?)(\.\.\.)?$", RegexOptions.Multiline)]
    private static partial Regex Claim();

    [GeneratedRegex(@"\]\((?!https?:|#)(?<path>[^)#]+)[^)]*\)")]
    private static partial Regex Link();
}
