namespace FluidFiles.Documents;

/// <summary>Where mixture data is to go: one file, or the files that one program reads from a folder.</summary>
/// <param name="Family">The program.</param>
/// <param name="Formats">The kinds of file that may be written.</param>
/// <param name="Path">The file or the folder.</param>
/// <param name="IsFolder">Which of the two it is.</param>
internal sealed record MixtureTarget(FluidFormat Family, IReadOnlyList<MixtureFormat> Formats, string Path, bool IsFolder)
{
    // With its extension, such a name is well within the 255 characters that file systems allow.
    private const int LongestName = 100;

    public MixtureParts Holds => Formats.Aggregate(MixtureParts.None, (parts, format) => parts | format.Holds);

    /// <summary>The target that a path and a chosen format stand for. Null if they name no format, or two that disagree.</summary>
    /// <param name="path">A file or a folder; empty for a stream.</param>
    /// <param name="chosen">The format that was asked for, if any.</param>
    /// <param name="document">What is to be written. Its own format serves where nothing says otherwise.</param>
    /// <param name="parts">The lists that are to be written.</param>
    public static MixtureTarget? Of(string path, FluidFormat? chosen, MixtureDocument document, MixtureParts parts)
    {
        bool hasNoExtension = path.Length > 0 && !System.IO.Path.HasExtension(path) && !File.Exists(path);
        if (Directory.Exists(path) || System.IO.Path.EndsInDirectorySeparator(path) || (hasNoExtension && chosen == FluidFormat.CoolProp))
        {
            return chosen is { } asked ? new MixtureTarget(asked, MixtureFormatTable.Of(asked), path, IsFolder: true) : null;
        }

        MixtureFormat? named = MixtureFormatTable.OfName(path);
        FluidFormat? own = document.Files.Count > 0 ? document.Files[0].Format.Family : null;
        FluidFormat? implied = named?.Family ?? (path.Length == 0 ? own : FamilyOfJson(path));
        if (implied == FluidFormat.Fld && own == FluidFormat.Fld9)
        {
            implied = own;
        }

        if ((chosen ?? implied) is not { } family)
        {
            return null;
        }

        // Of a program's kinds of file, the name picks one. Otherwise it is the first that has a place for some of the data.
        IReadOnlyList<MixtureFormat> formats = MixtureFormatTable.Of(family);
        MixtureFormat format = formats.FirstOrDefault(each => each.FileName == named?.FileName && named is not null)
            ?? formats.FirstOrDefault(each => (each.Holds & parts) != MixtureParts.None)
            ?? formats[0];
        return new MixtureTarget(family, [format], path, IsFolder: false);
    }

    /// <summary>The target that the files of an existing document are. CoolProp's pairs take their functions along.</summary>
    public static MixtureTarget Of(MixtureDocument existing)
    {
        MixtureFormat first = existing.Files[0].Format;
        MixtureFormat[] companions = first == MixtureFormatTable.CoolPropPairs ? [MixtureFormatTable.CoolPropFunctions] : [];
        IReadOnlyList<MixtureFormat> formats = existing.IsFolder ? MixtureFormatTable.Of(first.Family) : [first, .. companions];
        return new MixtureTarget(first.Family, formats, existing.Name, existing.IsFolder);
    }

    /// <summary>The path of one of the files. <paramref name="name"/> is the blend's, for a file that is named after it.</summary>
    public string PathOf(MixtureFormat format, string name)
    {
        if (!IsFolder)
        {
            return format == Formats[0] ? Path : MixtureReader.FunctionsBeside(Path);
        }

        // A name comes from a file, so it must not be able to lead out of the folder.
        string safe = string.Concat(name.Take(LongestName).Select(each => char.IsLetterOrDigit(each) || "-()".Contains(each) ? each : '_'));
        string fileName = format.FileName ?? safe.PadRight(1, '_') + format.Extension;
        IEnumerable<string> present = Directory.Exists(Path) ? Directory.EnumerateFiles(Path) : [];
        return present.FirstOrDefault(each => System.IO.Path.GetFileName(each).Equals(fileName, StringComparison.OrdinalIgnoreCase))
            ?? System.IO.Path.Join(Path, fileName);
    }

    private static FluidFormat? FamilyOfJson(string path) =>
        FormatNames.OfPath(path) is { } family and (FluidFormat.Native or FluidFormat.CoolProp) ? family : null;
}
