namespace FluidFiles.Documents;

/// <summary>Matches file names against the extensions of <see cref="FormatTable"/>, in any letter case.</summary>
internal static class FormatNames
{
    /// <summary>The extensions that new files get, for a message: ".FLD, .json or .fluid.json".</summary>
    public static string UsualExtensions => Alternatives(FormatTable.InDisplayOrder.Select(format => format.Extensions[0]));

    /// <summary>Every extension that is known, for a message.</summary>
    public static string AllExtensions => Alternatives(FormatTable.InDisplayOrder.SelectMany(format => format.Extensions));

    /// <summary>The format that a path's extension stands for, if any.</summary>
    public static FluidFormat? OfPath(string path) => Match(path)?.Format;

    /// <summary>A file's name without its folder and its extension.</summary>
    public static string Stem(string path) =>
        Match(path) is { } match ? Path.GetFileName(path)[..^match.Extension.Length] : Path.GetFileNameWithoutExtension(path);

    /// <summary>The files of a folder that have one of the extensions, in a fixed order.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder).Where(path => Match(path) is not null).Order(StringComparer.Ordinal);

    // The longest extension that fits counts. Of two formats that share it, the first in the table does.
    private static ExtensionMatch? Match(string path)
    {
        ExtensionMatch? best = null;
        foreach (FormatDescriptor format in FormatTable.All)
        {
            foreach (string extension in format.Extensions)
            {
                bool isLonger = best is null || extension.Length > best.Extension.Length;
                if (isLonger && path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
                {
                    best = new ExtensionMatch(extension, format.Format);
                }
            }
        }

        return best;
    }

    private static string Alternatives(IEnumerable<string> extensions)
    {
        string[] distinct = [.. extensions.Distinct()];
        return $"{string.Join(", ", distinct[..^1])} or {distinct[^1]}";
    }

    private sealed record ExtensionMatch(string Extension, FluidFormat Format);
}
