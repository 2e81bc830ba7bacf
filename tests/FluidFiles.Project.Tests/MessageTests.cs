using System.Text.RegularExpressions;
using FluidFiles.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FluidFiles.Project.Tests;

/// <summary>A caller of the library has no command line, so its messages must not send them to one.</summary>
public sealed partial class MessageTests
{
    [Theory]
    [InlineData("FluidFiles")]
    [InlineData("FluidFiles.Validation")]
    [InlineData("FluidFiles.Plots")]
    public void Library_NamesNoFlagOrCommand(string project) => Assert.Empty(TextsThatNameTheTool(project));

    [Fact]
    public void Tool_NamesItsFlags_WhichTheSearchFinds() => Assert.Contains("--normalize", TextsThatNameTheTool("FluidFiles.Cli"));

    [Fact]
    public void RemedyOptions_AreEachAPropertyOfSaveOptions() =>
        Assert.All(Enum.GetNames<RemedyOption>(), name => Assert.NotNull(typeof(SaveOptions).GetProperty(name)));

    private static IEnumerable<string> TextsThatNameTheTool(string project) => Directory
        .EnumerateFiles(Path.Combine(Repository.Root, "src", project), "*.cs", SearchOption.AllDirectories)
        .SelectMany(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetRoot().DescendantTokens())
        .Where(token => token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken)
        .Where(token => FlagOrCommand().IsMatch(token.ValueText) && !IsManualEntry(token))
        .Select(token => token.ValueText);

    // The meaning of a code is its entry in docs/diagnostics.md, and never part of a message.
    private static bool IsManualEntry(SyntaxToken token) =>
        token.Parent?.FirstAncestorOrSelf<FieldDeclarationSyntax>()?.Declaration.Type.ToString() == nameof(DiagnosticKind);

    [GeneratedRegex(@"(?<![-\w])--[A-Za-z]|['`](fluidfiles|info|convert|eval|sat|validate|diff|compare|plot|new)['` ]")]
    private static partial Regex FlagOrCommand();
}
