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

    /// <summary>The blends that <see cref="Find"/> can find, in the order of its search. Broken files are skipped.</summary>
    public IEnumerable<LibraryEntry> List()
    {
        IEnumerable<LibraryEntry> shipped = ShippedNames.SelectMany(name => OwnEntry(name, FindShipped(name), path: null));
        IEnumerable<LibraryEntry> installed = library.RefpropFolder("MIXTURES") is { } refprop ? ListIn(refprop) : [];
        return library.Folders.SelectMany(ListIn).Concat(shipped).Concat(installed);
    }

    /// <summary>The entries of a document whose blends are found by their own names.</summary>
    public static IEnumerable<LibraryEntry> EntriesOf(MixtureDocument? list) =>
        list is null ? [] : list.Data.Blends.Select(blend => Entry(blend.Name, blend, list.Name));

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

    private static bool IsListOfBlends(string path) =>
        IsCalled(path, MixtureFormatTable.CoolPropBlends.FileName) || IsCalled(path, MixtureFormatTable.Native.FileName);

    // The alias leads to the blend even where a pseudo-pure fluid has its name.
    private static LibraryEntry Entry(string name, Blend blend, string? path)
    {
        string components = string.Join(" + ", blend.Components.Select(component => component.Label));
        FluidIdentity identity = new() { Name = name, FullName = $"Blend of {components}", Aliases = [$"{name}.mix"] };
        return new LibraryEntry(name, identity, path);
    }

    // A file of one blend is found by the name of the file.
    private static LibraryEntry[] OwnEntry(string name, MixtureReadResult? file, string? path) =>
        file?.Document?.Data.Blends is [Blend blend] ? [Entry(name, blend, path)] : [];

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

    private List<LibraryEntry> ListIn(string folder)
    {
        string[] paths = [.. Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)];
        List<LibraryEntry> entries = [];
        foreach (string extension in (string[])[MixtureFormatTable.Mix.Extension, MixtureFormatTable.Native.Extension])
        {
            IEnumerable<string> own = paths.Where(path =>
                path.EndsWith(extension, StringComparison.OrdinalIgnoreCase) && !IsListOfBlends(path));
            entries.AddRange(own.SelectMany(path => OwnEntry(Path.GetFileName(path)[..^extension.Length], ReadIfMixtures(path), path)));
        }

        entries.AddRange(paths.Where(IsListOfBlends).SelectMany(path => EntriesOf(ReadIfMixtures(path)?.Document)));
        return entries;
    }

    // A file that cannot be opened hides no other from a listing.
    private MixtureReadResult? ReadIfMixtures(string path)
    {
        try
        {
            return MixtureReader.IsMixtureFile(path) ? Read(path) : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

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
            .Where(IsListOfBlends)
            .Select(path => Read(path).Document is { } list ? BlendOf(list, name) : null)
            .FirstOrDefault(found => found is not null);
    }
}
