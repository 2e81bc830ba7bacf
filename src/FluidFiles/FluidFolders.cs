using System.Collections.Concurrent;
using FluidFiles.Diagnostics;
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

    /// <summary>Creates the resolver that the tool uses for a fluid file: it searches the file's own folder, and then any others.</summary>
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
    /// Returns the fluid of the first folder that has it. Within a folder the name of a file counts first, then a fluid's name or
    /// alias, all in any letter case.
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

    private static bool SameName(string? left, string right) => right.Equals(left, StringComparison.OrdinalIgnoreCase);

    private static bool HasName(Fluid fluid, string name)
    {
        FluidIdentity identity = fluid.Identity;
        string?[] names = [identity.Name, identity.FullName, identity.Find(FactKind.RefpropName), .. identity.Aliases];
        return names.Any(each => SameName(each, name));
    }

    private static Fluid? ByContent(IEnumerable<FileInfo> files, string name)
    {
        List<(string File, Fluid Fluid)> matches =
            [.. files.SelectMany(file => FluidsOf(file).Where(fluid => HasName(fluid, name)).Select(fluid => (file.Name, fluid)))];
        string fileNames = string.Join(", ", matches.Select(match => Wording.Quote(match.File)));
        return matches.DistinctBy(match => match.Fluid).Count() > 1
            ? throw new IOException($"Several files hold a fluid of that name: {fileNames}. Name one of them after it.")
            : matches.FirstOrDefault().Fluid;
    }

    // A broken or unrelated file in the folder is no reason to fail.
    private static IReadOnlyList<Fluid> FluidsOf(FileInfo file)
    {
        try
        {
            return FluidFile.Read(file.FullName).Document?.Fluids ?? [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private Fluid? Search(string folder, string name)
    {
        string stem = FormatNames.OfPath(name) is null || name.AsSpan().ContainsAny('/', '\\') ? name : FormatNames.Stem(name);
        List<FileInfo> files =
            [.. new DirectoryInfo(folder).EnumerateFiles().Where(IsCandidate).OrderBy(file => file.Name, StringComparer.Ordinal)];

        // A name without an extension is CoolProp's way, so its format goes first.
        FileInfo? named = files.Where(file => SameName(FormatNames.Stem(file.Name), stem))
            .OrderByDescending(file => SameName(file.Name, name))
            .ThenByDescending(file => SameName(file.Extension, ".json"))
            .FirstOrDefault();
        if (named is not null)
        {
            FluidDocument document = FluidFile.Load(named.FullName);
            return document.Fluids.FirstOrDefault(fluid => HasName(fluid, stem)) ?? document.Fluid;
        }

        // Files such as n-Propane.json are tried first, which spares reading a whole library.
        ILookup<bool, FileInfo> bySimilarName = files.ToLookup(file => file.Name.Contains(stem, StringComparison.OrdinalIgnoreCase));
        return ByContent(bySimilarName[true], stem) ?? ByContent(bySimilarName[false], stem);
    }

    private bool IsCandidate(FileInfo file)
    {
        try
        {
            // Pipes and devices have no length, and reading one may never end.
            return FormatNames.OfPath(file.Name) is not null
                && (file.ResolveLinkTarget(returnFinalTarget: true) ?? file) is FileInfo { Exists: true, Length: > 0 } target
                && folders.Contains(target.DirectoryName);
        }
        catch (IOException)
        {
            return false;
        }
    }
}
