using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FluidFiles.Project.Tests;

/// <summary>Compiles C# as a new project would: with the SDK's implicit usings, and nullable on.</summary>
internal static class Compiler
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;"
        + "global using System.Threading; global using System.Threading.Tasks;";

    /// <summary>The framework's assemblies and those beside the tests.</summary>
    public static IEnumerable<string> Assemblies => $"{AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")}".Split(Path.PathSeparator);

    public static CSharpCompilation Create(IEnumerable<SyntaxTree> sources, IEnumerable<string> assemblies, OutputKind kind) =>
        CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(ImplicitUsings), .. sources],
            assemblies.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(kind, nullableContextOptions: NullableContextOptions.Enable));
}
