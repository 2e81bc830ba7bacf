using System.Collections.Concurrent;
using FluidFiles.Diagnostics;
using FluidFiles.Documents;
using FluidFiles.Formats.Native;

namespace FluidFiles;

/// <summary>Finds fluids by name.</summary>
/// <remarks>
/// It searches the folders that it was given, then those of the environment variable <c>FLUIDFILES_PATH</c>, then the shipped fluids,
/// and last the REFPROP installation that <c>RPPREFIX</c> names. Within each, a file's name counts first, then a fluid's name, alias or
/// CAS number, in any letter case. It is safe to share between threads.
/// </remarks>
public sealed class FluidLibrary : IFluidResolver
{
    internal const string PathVariable = "FLUIDFILES_PATH";

    private const string RefpropVariable = "RPPREFIX";

    private readonly string[] givenFolders;
    private readonly string[] pathFolders;
    private readonly string? refpropRoot;
    private readonly ConcurrentDictionary<string, Fluid?> found = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Creates a library. The environment is read now, and the folders when a fluid is asked for.</summary>
    /// <param name="folders">The folders to search first, in order.</param>
    /// <exception cref="DirectoryNotFoundException">One of them does not exist.</exception>
    public FluidLibrary(params IEnumerable<string> folders)
        : this(folders, Environment.GetEnvironmentVariable)
    {
    }

    internal FluidLibrary(IEnumerable<string> folders, Func<string, string?> environment)
    {
        givenFolders = [.. folders];
        if (Array.Find(givenFolders, folder => !Directory.Exists(folder)) is { } missing)
        {
            throw new DirectoryNotFoundException($"There is no folder '{missing}'.");
        }

        pathFolders = environment(PathVariable)?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries) ?? [];
        refpropRoot = environment(RefpropVariable);
    }

    /// <summary>The folders that are searched before the shipped fluids, in order.</summary>
    internal IEnumerable<string> Folders => givenFolders.Concat(pathFolders.Where(Directory.Exists));

    /// <summary>Loads a file, or else the fluid of that name.</summary>
    /// <inheritdoc cref="Read" path="/param|/exception"/>
    /// <exception cref="FluidFileException">The content has errors; the exception holds them all.</exception>
    public FluidDocument Load(string pathOrName) => Read(pathOrName).DocumentOrThrow();

    /// <summary>Reads a file, or else the fluid of that name. Bad content is a result, not an exception.</summary>
    /// <param name="pathOrName">
    /// A path, or a name such as <c>water</c>, <c>R744</c> or <c>7727-37-9</c>. A name with an extension is sought only in the folders
    /// that were given, so that someone in the wrong folder is not handed another's <c>C4F10.FLD</c> for their own.
    /// </param>
    /// <exception cref="FileNotFoundException">There is no such file or fluid. The message suggests the nearest name.</exception>
    /// <exception cref="IOException">The file cannot be opened, or one folder has several fluids of that name.</exception>
    /// <exception cref="UnauthorizedAccessException">The file may not be read.</exception>
    public ReadResult Read(string pathOrName)
    {
        ArgumentException.ThrowIfNullOrEmpty(pathOrName);
        // A path with two dots must lead to the file that saving under it would write.
        string path = pathOrName.Contains("..", StringComparison.Ordinal) ? RealPath.Of(pathOrName) : pathOrName;
        if (File.Exists(path))
        {
            return new StoredFile(Path.GetFileName(pathOrName), pathOrName, () => File.OpenRead(path)).Read();
        }

        bool hasExtension = FormatNames.OfPath(pathOrName) is not null;
        StoredFile? file = hasExtension ? FindExactly(pathOrName) : Search(pathOrName);
        ReadResult result = file?.Read() ?? throw NotFound(pathOrName);
        if (hasExtension || result.Document is not { Fluids.Count: > 1 } document)
        {
            return result;
        }

        // A document is the whole file, and its first fluid is the one that is used. So one fluid of many gets a document of its own.
        return DocumentReader.Read(NativeWriter.Write(NameSearch.Choose(document, pathOrName)), pathOrName);
    }

    /// <summary>Returns the fluid of a name, or null. The name never becomes part of a path, so it may be untrusted.</summary>
    /// <param name="name">The name of a fluid or of its file, such as <c>Propane</c> or <c>PROPANE.FLD</c>.</param>
    /// <exception cref="FluidFileException">The file of that name has errors.</exception>
    /// <exception cref="IOException">A folder cannot be read, or has several fluids of that name.</exception>
    public Fluid? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return found.GetOrAdd(name, key => Search(key) is { } file ? NameSearch.Choose(file.Read().DocumentOrThrow(), key) : null);
    }

    /// <summary>Creates the resolver of a file's reference fluids. It searches the file's own folder, and then this library.</summary>
    /// <param name="path">The file, such as a document's <see cref="FluidDocument.Name"/>. A name that is no file adds no folder.</param>
    public IFluidResolver Beside(string path) => new Chain(FluidFolders.Beside(path), this);

    /// <summary>Lists the fluids that can be found, in the order of the search. It reads every file, and skips broken ones.</summary>
    /// <exception cref="IOException">A folder cannot be read.</exception>
    public IReadOnlyList<LibraryEntry> List()
    {
        List<LibraryEntry> entries = [];
        foreach (StoredFile file in Places().SelectMany(files => files))
        {
            IReadOnlyList<Fluid> fluids = file.Fluids();
            string NameOf(Fluid fluid) => fluids.Count == 1 ? file.Stem : fluid.Identity.Name;
            entries.AddRange(fluids.Select(fluid => new LibraryEntry(NameOf(fluid), fluid.Identity, file.Path)));
        }

        return entries;
    }

    /// <summary>A folder of the REFPROP installation, such as FLUIDS, whose letter case varies. Null if there is none.</summary>
    internal string? RefpropFolder(string name) => Directory.Exists(refpropRoot)
        ? Directory.EnumerateDirectories(refpropRoot, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive }).Min()
        : null;

    // The user chose these folders, so their links are followed.
    private static List<StoredFile> FilesIn(string folder) => StoredFile.InFolder(folder, mayLinkTo: _ => true);

    // Each place is listed only when the search reaches it.
    private IEnumerable<IReadOnlyList<StoredFile>> Places()
    {
        foreach (string folder in Folders)
        {
            yield return FilesIn(folder);
        }

        yield return Shipped.Files;
        if (RefpropFolder("FLUIDS") is { } refprop)
        {
            yield return FilesIn(refprop);
        }
    }

    private StoredFile? FindExactly(string fileName) =>
        givenFolders.SelectMany(FilesIn).FirstOrDefault(file => file.FileName.Equals(fileName, StringComparison.OrdinalIgnoreCase));

    private StoredFile? Search(string name)
    {
        foreach (IReadOnlyList<StoredFile> files in Places())
        {
            List<StoredFile> named = NameSearch.ByFileName(files, name);
            if (named.Count > 1)
            {
                throw NameSearch.Ambiguous(name, named);
            }

            if ((named.FirstOrDefault() ?? NameSearch.ByContent(files, name)) is { } file)
            {
                return file;
            }
        }

        return null;
    }

    private IOException NotFound(string pathOrName)
    {
        if (Directory.Exists(pathOrName))
        {
            return new IOException($"'{pathOrName}' is a folder, not a file.");
        }

        if (MixtureLibrary.ShippedBlends.Contains(MixturePlaces.WithoutMix(pathOrName), StringComparer.OrdinalIgnoreCase))
        {
            return new FileNotFoundException($"'{pathOrName}' is a blend of several fluids, and not a pure fluid.", pathOrName);
        }

        string name = FormatNames.Stem(pathOrName);
        if (name != pathOrName)
        {
            string? shipped = Wording.Nearest(name, Shipped.Names);
            string question = shipped is null ? "" : $" Did you mean the shipped fluid '{shipped}'?";
            return new FileNotFoundException($"There is no file '{pathOrName}'.{question}", pathOrName);
        }

        IEnumerable<string> fileNames = Places().SelectMany(files => files).Select(file => file.Stem);
        string? nearest = Wording.Nearest(name, fileNames.Concat(MixtureLibrary.ShippedBlends))
            ?? Wording.Nearest(name, List().SelectMany(each => NameSearch.NamesOf(each.Identity)));
        string suggestion = nearest is null ? "" : $" Did you mean {Wording.Quote(nearest)}?";
        string missing = string.Concat(pathFolders.Where(folder => !Directory.Exists(folder))
            .Select(folder => $" {PathVariable} names '{folder}', which is no folder."));
        return new FileNotFoundException(
            $"There is no file or fluid '{name}'.{suggestion} To use more fluids, such as those in CoolProp's dev/fluids, "
            + $"add their folder to {PathVariable}.{missing}",
            pathOrName);
    }

    private sealed class Chain(IFluidResolver first, IFluidResolver second) : IFluidResolver
    {
        public Fluid? Find(string name) => first.Find(name) ?? second.Find(name);
    }
}
