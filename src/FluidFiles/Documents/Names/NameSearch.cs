using FluidFiles.Diagnostics;

namespace FluidFiles.Documents;

/// <summary>Finds a fluid among the files of one folder, by a file's name or by the names inside, in any letter case.</summary>
internal static class NameSearch
{
    /// <summary>The name of a fluid, given that name or the name of its file.</summary>
    public static string WithoutExtension(string name) =>
        FormatNames.OfPath(name) is null || name.AsSpan().ContainsAny('/', '\\') ? name : FormatNames.Stem(name);

    /// <summary>The files that are called after a fluid. A name with an extension prefers the file that has it.</summary>
    public static List<StoredFile> ByFileName(IReadOnlyList<StoredFile> files, string name)
    {
        string stem = WithoutExtension(name);
        List<StoredFile> exact = [.. files.Where(file => AreSame(file.FileName, name))];
        return exact.Count > 0 ? exact : [.. files.Where(file => AreSame(file.Stem, stem))];
    }

    /// <summary>The file that holds a fluid of that name, alias or CAS number.</summary>
    /// <exception cref="IOException">Several files hold different fluids of that name.</exception>
    public static StoredFile? ByContent(IReadOnlyList<StoredFile> files, string name)
    {
        string stem = WithoutExtension(name);
        List<(StoredFile File, Fluid Fluid)> matches = [];
        foreach (StoredFile file in files.Where(file => file.MayMention(stem)))
        {
            matches.AddRange(file.Fluids().Where(fluid => HasName(fluid, stem)).Select(fluid => (file, fluid)));
        }

        return matches.DistinctBy(match => match.Fluid).Count() > 1
            ? throw Ambiguous(name, [.. matches.Select(match => match.File)])
            : matches.FirstOrDefault().File;
    }

    /// <summary>Of a file's fluids, the one that has a name. A file with a single fluid may be called otherwise than it.</summary>
    public static Fluid Choose(FluidDocument document, string name) =>
        document.Fluids.FirstOrDefault(fluid => HasName(fluid, WithoutExtension(name))) ?? document.Fluid;

    public static IEnumerable<string> NamesOf(FluidIdentity identity)
    {
        string?[] names = [identity.Name, identity.FullName, identity.CasNumber, identity.Find(FactKind.RefpropName), .. identity.Aliases];
        return names.OfType<string>();
    }

    public static IOException Ambiguous(string name, IReadOnlyList<StoredFile> files)
    {
        string list = string.Join(", ", files.Select(file => Wording.Quote(file.Path is null ? file.Stem : file.FileName)));
        string place = Path.GetDirectoryName(files[0].Path) is { } folder ? $"files in '{folder}'" : "shipped files";
        return new IOException($"Several {place} hold a fluid named {Wording.Quote(name)}: {list}. Give the one that is meant.");
    }

    private static bool HasName(Fluid fluid, string name) => NamesOf(fluid.Identity).Any(each => AreSame(each, name));

    private static bool AreSame(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);
}
