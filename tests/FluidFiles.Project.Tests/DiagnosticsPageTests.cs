using System.Reflection;
using FluidFiles.Diagnostics;

namespace FluidFiles.Project.Tests;

public sealed class DiagnosticsPageTests
{
    private const string Page = "docs/diagnostics.md";
    private const string TableHead = "| Code | Severity | Meaning |\n|---|---|---|\n";

    private static readonly string[] Assemblies = ["FluidFiles", "FluidFiles.Validation", "FluidFiles.Plots", "FluidFiles.Cli"];

    private static IEnumerable<DiagnosticKind> Kinds => Assemblies
        .SelectMany(name => Assembly.Load(name).GetTypes())
        .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic))
        .Where(member => member.FieldType == typeof(DiagnosticKind))
        .Select(member => member.GetValue(null))
        .OfType<DiagnosticKind>()
        .OrderBy(kind => kind.Code, StringComparer.Ordinal);

    [Fact]
    public void Codes_AreEachDefinedOnce() =>
        Assert.Empty(Kinds.CountBy(kind => kind.Code).Where(code => code.Value > 1).Select(code => code.Key));

    [Fact]
    public void Page_HasTheEntryOfEveryCodeAndNoOther()
    {
        string page = Manual.Read(Page);
        string expected = page[..page.IndexOf(TableHead, StringComparison.Ordinal)] + TableHead + string.Concat(Kinds.Select(Entry));
        string received = Path.ChangeExtension(Manual.PathOf(Page), ".received.txt");
        File.Delete(received);
        if (page != expected)
        {
            File.WriteAllText(received, expected);
        }

        Assert.True(page == expected, $"The page is out of date. Read {received}, and move it over the page.");
    }

    private static string Entry(DiagnosticKind kind) =>
        $"| {kind.Code} | {kind.Severity.ToString().ToLowerInvariant()} | {kind.Meaning.Replace("|", "\\|", StringComparison.Ordinal)} |\n";
}
