using System.Collections.Concurrent;
using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>Finds fluids among the files that lie directly in some folders, in any format.</summary>
/// <remarks>
/// A name is compared with what the folders hold and never becomes part of a path, so it cannot reach outside them. Nor can a link:
/// one that leads elsewhere is ignored. What was found is remembered. It is safe to share between threads.
/// </remarks>
public sealed class FluidFolders : IFluidResolver
{
    private readonly string[] folders;
    private readonly ConcurrentDictionary<string, Fluid?> found = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Creates a resolver. The folders are not read before a fluid is asked for.</summary>
    /// <param name="folders">The folders, in the order in which they are searched.</param>
    public FluidFolders(params IEnumerable<string> folders) => this.folders = [.. folders.Select(FullPathOf).Distinct()];

    /// <summary>Creates a resolver that searches the folder of a fluid file, and then any others.</summary>
    /// <param name="path">
    /// The file, such as a document's <see cref="FluidDocument.Name"/>. The name of a shipped fluid or of a stream adds no folder.
    /// </param>
    /// <param name="otherFolders">The folders to search next, in order.</param>
    public static FluidFolders Beside(string path, params IEnumerable<string> otherFolders)
    {
        ArgumentNullException.ThrowIfNull(path);
        string? ownFolder = File.Exists(path) ? Path.GetDirectoryName(Path.GetFullPath(path)) : null;
        return new FluidFolders(ownFolder is null ? otherFolders : otherFolders.Prepend(ownFolder));
    }

    /// <summary>
    /// Returns the fluid of the first folder that has it. Within a folder the name of a file counts first, then a fluid's name,
    /// alias or CAS number, all in any letter case.
    /// </summary>
    /// <param name="name">The name of a fluid or of its file, such as <c>Propane</c> or <c>PROPANE.FLD</c>.</param>
    /// <exception cref="FluidFileException">The file of that name has errors.</exception>
    /// <exception cref="IOException">A folder cannot be read, or several of its files hold different fluids of that name.</exception>
    public Fluid? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return found.GetOrAdd(name, key => folders.Select(folder => Search(folder, key)).FirstOrDefault(fluid => fluid is not null));
    }

    private static string FullPathOf(string folder) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder is "" ? "." : folder));

    private Fluid? Search(string folder, string name)
    {
        List<StoredFile> files = StoredFile.InFolder(folder, mayLinkTo: target => folders.Contains(target.DirectoryName));

        // A name without an extension is CoolProp's way, so its format goes first.
        List<StoredFile> named = NameSearch.ByFileName(files, name);
        StoredFile? file = named.Find(each => each.FileName.EndsWith(".json", StringComparison.OrdinalIgnoreCase))
            ?? named.FirstOrDefault()
            ?? NameSearch.ByContent(files, name);
        return file is null ? null : NameSearch.Choose(file.Read().DocumentOrThrow(), name);
    }
}
