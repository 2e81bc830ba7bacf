namespace FluidFiles.Web.Operations;

/// <summary>A file that the user chose or dropped. Its bytes stay with the worker's script until they are read.</summary>
internal sealed record ChosenFile(string Name, long Length);

/// <summary>Gives the text for the editor. A file with errors opens, since it is there to be mended.</summary>
internal static class Opening
{
    private const string PastLimit = "FF0001";

    // In a shorter text a broken limit is likelier a mistyped count, which can be mended in the editor.
    private const int LongestMendable = 1_000_000;

    public static EditedFile OpenFile(ChosenFile file)
    {
        using ChosenFileStream bytes = new(file.Length);
        ReadResult read = FluidFile.Read(bytes, file.Name);
        if (read.Text?.Length > LongestMendable && read.Diagnostics.FirstOrDefault(each => each.Code == PastLimit) is { } refusal)
        {
            throw new RefusalException(Finding.Of(refusal, Place.Elsewhere));
        }

        return TextOf(read, file.Name);
    }

    public static EditedFile OpenShipped(string name)
    {
        ReadResult read = FluidFile.Read(name);
        return TextOf(read, name + (read.Document is { } document ? Converting.ExtensionOf(document.Format) : ""));
    }

    public static EditedFile OpenStartingFile(FluidFormat format) =>
        TextOf(FluidFile.Parse(FluidFile.StartingFile(format)), "new" + Converting.ExtensionOf(format));

    private static EditedFile TextOf(ReadResult read, string name) => read is { Text: { } text, Encoding: { } encoding }
        ? new EditedFile(name, text, FileEncoding.Of(encoding))
        : throw new RefusalException([.. read.Diagnostics.Select(each => Finding.Of(each, Place.Elsewhere))]);
}
