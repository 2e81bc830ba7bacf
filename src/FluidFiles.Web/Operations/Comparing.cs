using FluidFiles.Validation;

namespace FluidFiles.Web.Operations;

/// <param name="File">The file in the editor.</param>
/// <param name="Other">The second file.</param>
/// <param name="CommonOnly">Whether to compare only what both have.</param>
internal sealed record CompareRequest(EditedFile File, EditedFile Other, bool CommonOnly);

/// <summary>Finds what differs in meaning between the file in the editor and a second one.</summary>
internal static class Comparing
{
    public static DiffResult Compare(CompareRequest request)
    {
        LoadedFile file = request.File.Load();
        FluidDocument other = request.Other.Load(Place.Elsewhere).Document;
        return file.OrRefuse(() => FluidDiff.Compare(file.Document, other, new DiffOptions { CommonOnly = request.CommonOnly }));
    }
}
