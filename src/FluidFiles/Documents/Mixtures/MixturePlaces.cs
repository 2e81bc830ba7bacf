using System.Collections.Concurrent;
using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.Native;

namespace FluidFiles.Documents;

/// <summary>Finds blends by name, and the sets of pairs, in the places where a library finds fluids and in the same order.</summary>
internal sealed class MixturePlaces(FluidLibrary library)
{
    /// <summary>The name of the shipped file of pairs.</summary>
    public const string ShippedPairs = "refrigerant-pairs";

    private static readonly IReadOnlyList<StoredFile> ShippedFiles = Shipped.Embedded("mixtures/");

    private readonly ConcurrentDictionary<string, MixtureReadResult> read = new();

    public static IEnumerable<string> ShippedNames => ShippedFiles.Select(file => file.Stem);

    /// <summary>A blend's name without the <c>.mix</c> by which CoolProp tells it from a pseudo-pure fluid.</summary>
    public static string WithoutMix(string name) =>
        name.EndsWith(MixtureFormatTable.Mix.Extension, StringComparison.OrdinalIgnoreCase) ? name[..name.LastIndexOf('.')] : name;

    /// <summary>One blend of a document, as a file of its own. Null if the document has none of that name.</summary>
    public static MixtureReadResult? BlendOf(MixtureDocument document, string name)
    {
        if (document.FindBlend(name) is not { } blend)
        {
            return null;
        }

        string text = NativeMixtures.Write(new MixtureData { Blends = [blend], GasConstant = document.Data.GasConstant });
        return MixtureReader.Read(new SourceText(blend.Name, text, TextEncoding.PlainUtf8), MixtureFormatTable.Native);
    }

    /// <summary>The file of a blend, or the shipped pairs; null if no place has that name.</summary>
    public MixtureReadResult? Find(string name) =>
        library.Folders.Select(folder => FindIn(folder, name)).FirstOrDefault(found => found is not null)
        ?? FindShipped(name)
        ?? (library.RefpropFolder("MIXTURES") is { } refprop ? FindIn(refprop, name) : null);

    /// <summary>The sets of pairs. Each is read only when the search reaches it.</summary>
    /// <param name="firstFolder">A folder to look in before all others.</param>
    /// <exception cref="FluidFileException">One of them has errors.</exception>
    public IEnumerable<MixtureDocument> PairSets(string? firstFolder)
    {
        IEnumerable<string> folders = library.Folders.Prepend(firstFolder).OfType<string>();
        foreach (string path in folders.Select(PairFileOf).OfType<string>())
        {
            yield return Read(path).DocumentOrThrow();
        }

        if (FindShipped(ShippedPairs) is { } shipped)
        {
            yield return shipped.DocumentOrThrow();
        }

        if (library.RefpropFolder("FLUIDS") is { } refprop && PairFileOf(refprop) is { } installed)
        {
            yield return Read(installed).DocumentOrThrow();
        }
    }

    public static FileNotFoundException NotFound(string name) =>
        new($"There is no mixture file or blend '{name}'.{Wording.Suggest(WithoutMix(name), ShippedNames)}", name);

    private static string? PairFileOf(string folder) =>
        MixtureReader.FilesOf(folder).FirstOrDefault(path => MixtureFormatTable.OfName(path)?.Holds.HasFlag(MixtureParts.Pairs) == true);

    private static bool IsCalled(string path, string? name) => Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase);

    private static MixtureReadResult? FindShipped(string name)
    {
        if (ShippedFiles.FirstOrDefault(each => each.Stem.Equals(name, StringComparison.OrdinalIgnoreCase)) is not { } file)
        {
            return null;
        }

        using Stream stream = file.Open();
        return MixtureReader.Read(DocumentReader.Decode(stream, file.Stem));
    }

    // What a search finds is remembered, since a set of pairs serves many mixtures.
    private MixtureReadResult Read(string path) => read.GetOrAdd(path, MixtureReader.ReadPath);

    // The name is compared with what the folder holds, and never becomes part of a path.
    private MixtureReadResult? FindIn(string folder, string name)
    {
        string[] paths = [.. Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)];
        string? own = Array.Find(paths, path => IsCalled(path, name + MixtureFormatTable.Mix.Extension))
            ?? Array.Find(paths, path => IsCalled(path, name + MixtureFormatTable.Native.Extension) && MixtureReader.IsMixtureFile(path));
        if (own is not null)
        {
            return Read(own);
        }

        // A list that is broken hides no other file.
        return paths
            .Where(path => IsCalled(path, MixtureFormatTable.CoolPropBlends.FileName) || IsCalled(path, MixtureFormatTable.Native.FileName))
            .Select(path => Read(path).Document is { } list ? BlendOf(list, name) : null)
            .FirstOrDefault(found => found is not null);
    }
}
