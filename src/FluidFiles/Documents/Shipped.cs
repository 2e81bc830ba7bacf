using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>The fluids that are embedded in the library.</summary>
internal static class Shipped
{
    private const string Folder = "fluids/";

    public static IReadOnlyList<string> Names => [.. Resources.Select(FormatNames.Stem).Order(StringComparer.Ordinal)];

    private static IEnumerable<string> Resources =>
        typeof(Shipped).Assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal));

    /// <summary>
    /// Opens a file or, where there is none, the shipped fluid of that name. A name with an extension is always a file, so that
    /// someone in the wrong folder is not handed our C4F10.FLD for their own.
    /// </summary>
    public static Stream OpenFileOrFluid(string path)
    {
        if (File.Exists(path))
        {
            return File.OpenRead(path);
        }

        string? resource = Resources.FirstOrDefault(name => FormatNames.Stem(name).Equals(path, StringComparison.OrdinalIgnoreCase));
        if (resource is not null && typeof(Shipped).Assembly.GetManifestResourceStream(resource) is { } stream)
        {
            return stream;
        }

        string suggestion = Wording.Nearest(FormatNames.Stem(path), Names) is { } name ? $" Did you mean the shipped fluid '{name}'?" : "";
        throw Directory.Exists(path)
            ? new IOException($"'{path}' is a folder, not a file.")
            : new FileNotFoundException($"There is no file '{path}'.{suggestion}", path);
    }
}
