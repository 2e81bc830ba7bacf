using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FluidFiles.Project.Tests;

/// <summary>Holds the library to the directions of dependency in docs/architecture.md. A file's layer is its folder.</summary>
public sealed class ArchitectureTests
{
    private const string FrontDoor = "Documents";

    private static readonly string Library = Path.Combine(Repository.Root, "src", "FluidFiles");

    // A folder belongs to the first layer whose name its path begins with.
    private static readonly (string Layer, string[] MayUse)[] Layers =
    [
        ("Model", []),
        ("Diagnostics", ["Model"]),
        ("Units", ["Model", "Diagnostics"]),
        ("Formats/Json", ["Model", "Diagnostics", "Formats"]),
        ("Formats/Fld", ["Model", "Diagnostics", "Formats"]),
        ("Formats/CoolProp", ["Model", "Diagnostics", "Formats", "Formats/Json"]),
        ("Formats/Native", ["Model", "Diagnostics", "Units", "Formats", "Formats/Json"]),
        ("Formats", ["Model", "Diagnostics"]),
        ("Evaluation", ["Model", "Diagnostics", "Units"]),
        ("Fitting", ["Model", "Diagnostics", "Units", "Evaluation"]),
        ("Conversion/ToFld", ["Model", "Diagnostics", "Evaluation", "Conversion", "Formats", "Formats/Fld"]),
        ("Conversion/ToCoolProp", ["Model", "Diagnostics", "Evaluation", "Conversion", "Formats", "Formats/Json", "Formats/CoolProp"]),
        ("Conversion", ["Model", "Diagnostics", "Evaluation", "Fitting"]),
    ];

    private static readonly Lazy<CSharpCompilation> Source = new(() =>
        Compiler.Create(
            Directory
                .EnumerateFiles(Library, "*.cs", SearchOption.AllDirectories)
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path)),
            Compiler.Assemblies.Where(path => !Path.GetFileName(path).StartsWith("FluidFiles", StringComparison.Ordinal)),
            OutputKind.DynamicallyLinkedLibrary));

    [Fact]
    public void EachLayer_UsesOnlyThoseBelowIt()
    {
        HashSet<(string From, string To, string Where)> uses = [.. Source.Value.SyntaxTrees.Skip(1).SelectMany(Uses)];

        Assert.Contains(uses, use => (use.From, use.To) == ("Conversion", "Evaluation"));
        Assert.Empty(
            uses.Where(use => use.From != FrontDoor && !Layers.First(each => each.Layer == use.From).MayUse.Contains(use.To))
                .Select(use => use.Where));
    }

    [Fact]
    public void Library_HasNoStaticFieldThatCanBeAssigned() =>
        Assert.Empty(
            Source
                .Value.GetSymbolsWithName(_ => true, SymbolFilter.Member)
                .Where(member =>
                    member
                        is IFieldSymbol { IsStatic: true, IsReadOnly: false, IsConst: false }
                            or IPropertySymbol { IsStatic: true, SetMethod: not null })
                .Select(member => member.ToDisplayString()));

    [Fact]
    public void Library_NeedsNoPackageButNumFlatAndSprache() =>
        Assert.Equal(
            ["NumFlat", "Sprache"],
            typeof(Fluid)
                .Assembly.GetReferencedAssemblies()
                .Select(each => $"{each.Name}")
                .Where(name => !name.StartsWith("System", StringComparison.Ordinal))
                .Order());

    private static IEnumerable<(string From, string To, string Where)> Uses(SyntaxTree file)
    {
        SemanticModel model = Source.Value.GetSemanticModel(file);
        string from = LayerOf(file);
        foreach (SimpleNameSyntax name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            if (model.GetSymbolInfo(name).Symbol is { Kind: not SymbolKind.Namespace, Locations: [{ SourceTree: { } declaration }, ..] }
                && LayerOf(declaration) != from)
            {
                yield return (
                    from,
                    LayerOf(declaration),
                    $"{Path.GetFileName(file.FilePath)} uses {Path.GetFileName(declaration.FilePath)}");
            }
        }
    }

    private static string LayerOf(SyntaxTree file)
    {
        string path = Path.GetRelativePath(Library, file.FilePath).Replace('\\', '/');
        return Layers.Select(each => each.Layer).FirstOrDefault(layer => path.StartsWith(layer + "/", StringComparison.Ordinal), FrontDoor);
    }
}
