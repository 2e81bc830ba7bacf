namespace FluidFiles.Documents;

/// <summary>The formats' file extensions, in any letter case.</summary>
internal static class FormatNames
{
    // The longer of two that end alike comes first. A PPF file is an FLD file of a pseudo-pure fluid.
    private static readonly (string Extension, FluidFormat Format)[] Extensions =
        [(".FLD", FluidFormat.Fld), (".PPF", FluidFormat.Fld), (".fluid.json", FluidFormat.Native), (".json", FluidFormat.CoolProp)];

    public static bool IsFld(this FluidFormat format) => format is FluidFormat.Fld or FluidFormat.Fld9;

    public static string Extension(this FluidFormat format) =>
        Extensions.First(each => each.Format == (format.IsFld() ? FluidFormat.Fld : format)).Extension;

    /// <summary>The format that a path's extension stands for, if any.</summary>
    public static FluidFormat? OfPath(string path) => Match(path)?.Format;

    /// <summary>A file's name without its folder and its extension.</summary>
    public static string Stem(string path) =>
        Match(path) is { } match ? Path.GetFileName(path)[..^match.Extension.Length] : Path.GetFileNameWithoutExtension(path);

    /// <summary>The files of a folder that have one of the extensions, in a fixed order.</summary>
    public static IEnumerable<string> FilesIn(string folder) =>
        Directory.EnumerateFiles(folder).Where(path => Match(path) is not null).Order(StringComparer.Ordinal);

    private static (string Extension, FluidFormat Format)? Match(string path) =>
        Array.FindIndex(Extensions, each => path.EndsWith(each.Extension, StringComparison.OrdinalIgnoreCase)) is >= 0 and int i
            ? Extensions[i]
            : null;
}
