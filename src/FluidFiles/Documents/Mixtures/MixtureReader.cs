using FluidFiles.Diagnostics;
using FluidFiles.Formats;
using FluidFiles.Formats.Fld;

namespace FluidFiles.Documents;

/// <summary>One file of a <see cref="MixtureDocument"/>.</summary>
internal sealed record MixtureSource(MixtureFormat Format, ParsedMixtures Parsed)
{
    public SourceText Text => Parsed.Source;
}

/// <summary>Reads mixture files, alone or as the set that one program reads from a folder.</summary>
internal static class MixtureReader
{
    /// <summary>Reads a file or a folder. CoolProp's pairs come with the departure functions that lie beside them.</summary>
    public static MixtureReadResult ReadPath(string path)
    {
        if (Directory.Exists(path))
        {
            IReadOnlyList<string> files = FilesOf(path);
            return files.Count > 0
                ? MixtureReadResult.Join(path, [.. files.Select(ReadFile)], isFolder: true)
                : throw new FileNotFoundException($"The folder '{path}' has no HMX.BNC, .MIX file or mixture file of CoolProp's.", path);
        }

        MixtureReadResult read = ReadFile(path);
        if (read.Files is [{ } only] && only.Format == MixtureFormatTable.CoolPropPairs && FunctionsBeside(path) is { } companion
            && File.Exists(companion))
        {
            return MixtureReadResult.Join(path, [read, ReadFile(companion)], isFolder: false);
        }

        return read;
    }

    public static MixtureReadResult ReadFile(string path)
    {
        using Stream stream = File.OpenRead(path);
        return Read(DocumentReader.Decode(stream, path));
    }

    public static MixtureReadResult Read(Result<SourceText> decoded)
    {
        if (!decoded.TryGet(out SourceText? source, out Diagnostic? fault))
        {
            return new MixtureReadResult(fault);
        }

        if (DocumentReader.WhyNotText(source) is { } notText)
        {
            return new MixtureReadResult(notText);
        }

        if (MixtureFormatTable.Recognize(source) is not { } format)
        {
            bool isFluid = DocumentReader.Read(source).Parsed?.Fluids.Count > 0;
            return new MixtureReadResult(source.Place(isFluid ? MixtureFaults.IsFluidFile() : MixtureFaults.NotAMixtureFile(), new(0, 0)));
        }

        return Read(source, format);
    }

    public static MixtureReadResult Read(SourceText source, MixtureFormat format)
    {
        ReadLog log = new(source);
        ParsedMixtures parsed = format.Read(log);
        MixtureFormat layout = parsed is HmxFile { IsVersion3: true } ? MixtureFormatTable.Hmx3 : format;
        return new MixtureReadResult(source.Name, [new MixtureSource(layout, parsed)], log.Sorted, isFolder: false);
    }

    /// <summary>The mixture files of a folder: CoolProp's if it has any of them, or else REFPROP's, or else the native one.</summary>
    public static IReadOnlyList<string> FilesOf(string folder)
    {
        string[] paths = [.. Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal)];
        FluidFormat[] families = [FluidFormat.CoolProp, FluidFormat.Fld, FluidFormat.Native];
        IEnumerable<string[]> sets = families.Select(family =>
            MixtureFormatTable.Of(family).SelectMany(format => paths.Where(path => IsUsualFile(path, format))).ToArray());
        return sets.FirstOrDefault(set => set.Length > 0, []);
    }

    /// <summary>Where the departure functions of one of CoolProp's pair files are, or would go.</summary>
    public static string FunctionsBeside(string pairsPath) =>
        Path.Join(Path.GetDirectoryName(pairsPath), MixtureFormatTable.CoolPropFunctions.FileName);

    /// <summary>Whether a path is a regular file with the content of a mixture file. A pipe is never read.</summary>
    public static bool IsMixtureFile(string path)
    {
        FileSystemInfo? target = File.Exists(path) ? File.ResolveLinkTarget(path, returnFinalTarget: true) ?? new FileInfo(path) : null;
        if (target is not FileInfo { Exists: true, Length: > 0 })
        {
            return false;
        }

        using Stream stream = File.OpenRead(path);
        return DocumentReader.Decode(stream, path).TryGet(out SourceText? source, out _)
            ? MixtureFormatTable.Recognize(source) is not null
            : MixtureFormatTable.OfName(path) is not null;
    }

    // REFPROP's users keep copies such as OLD.BNC, of which only HMX.BNC is read.
    private static bool IsUsualFile(string path, MixtureFormat format) => format.FileName is { } name
        ? Path.GetFileName(path).Equals(name, StringComparison.OrdinalIgnoreCase)
        : path.EndsWith(format.Extension, StringComparison.OrdinalIgnoreCase);
}
