using System.Reflection;

namespace FluidFiles.Documents;

/// <summary>The fluids that are embedded in the library.</summary>
internal static class Shipped
{
    private const string Folder = "fluids/";

    public static IReadOnlyList<StoredFile> Files { get; } = Embedded(Folder);

    public static IReadOnlyList<string> Names => [.. Files.Select(file => file.Stem)];

    /// <summary>The resources of one folder, in the order of their names.</summary>
    public static IReadOnlyList<StoredFile> Embedded(string folder)
    {
        Assembly library = typeof(Shipped).Assembly;
        return
        [
            .. library.GetManifestResourceNames()
                .Where(name => name.StartsWith(folder, StringComparison.Ordinal))
                .Select(name => new StoredFile(name[folder.Length..], null, () => library.GetManifestResourceStream(name) ?? Stream.Null))
                .OrderBy(file => file.Stem, StringComparer.Ordinal),
        ];
    }
}
