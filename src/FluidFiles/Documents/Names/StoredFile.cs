using FluidFiles.Formats;

namespace FluidFiles.Documents;

/// <summary>A fluid file that can be found by name: one in a folder, or one embedded in the library.</summary>
/// <param name="FileName">Its name with its extension.</param>
/// <param name="Path">Its path; null if it is embedded.</param>
/// <param name="Open">Opens its bytes.</param>
internal sealed record StoredFile(string FileName, string? Path, Func<Stream> Open)
{
    /// <summary>Its name without its extension.</summary>
    public string Stem => FormatNames.Stem(FileName);

    /// <summary>The fluid files that lie directly in a folder, in a fixed order.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="mayLinkTo">Whether a link may lead to a file. A file that is no link is its own target.</param>
    public static List<StoredFile> InFolder(string folder, Func<FileInfo, bool> mayLinkTo) =>
    [
        .. FormatNames.FilesIn(folder)
            .Where(path => TargetOf(path) is { } target && mayLinkTo(target))
            .Select(path => new StoredFile(System.IO.Path.GetFileName(path), path, () => File.OpenRead(path))),
    ];

    public ReadResult Read()
    {
        using Stream stream = Open();
        return DocumentReader.Read(stream, Path ?? Stem);
    }

    /// <summary>Its fluids. A file that is broken, unreadable or of another kind has none, and so hides no other file.</summary>
    public IReadOnlyList<Fluid> Fluids()
    {
        try
        {
            return Read().Document?.Fluids ?? [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>Whether the file may hold a name. Searching its text takes a small part of the time of parsing it.</summary>
    public bool MayMention(string name)
    {
        try
        {
            using StreamReader reader = new(Open());

            // JSON may escape any character but these, and a code page may write it as another.
            bool isWrittenOneWay = name.All(each => char.IsAsciiLetterOrDigit(each) || each is '-' or ',' or '(' or ')' or ' ');
            return !isWrittenOneWay
                || reader.BaseStream.Length > Limits.FileBytes
                || reader.ReadToEnd().Contains(name, StringComparison.OrdinalIgnoreCase);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // Pipes and devices have no length, and reading one may never end.
    private static FileInfo? TargetOf(string path)
    {
        try
        {
            FileInfo file = new(path);
            FileSystemInfo target = file.ResolveLinkTarget(returnFinalTarget: true) ?? file;
            return target is FileInfo { Exists: true, Length: > 0 } regular ? regular : null;
        }
        catch (IOException)
        {
            return null;
        }
    }
}
