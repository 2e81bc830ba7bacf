namespace FluidFiles.Web.Operations;

internal sealed record DescribeRequest(EditedFile File, int Offset);

/// <summary>What stands at a place; null if it is no number that the library knows.</summary>
internal sealed record Description(NumberMeaning? Meaning);

/// <summary>Says what the number under the pointer is.</summary>
internal static class Describing
{
    public static Description Describe(DescribeRequest request) =>
        new(FluidFile.Parse(request.File.Text, request.File.Name).DescribeNumberAt(request.Offset));
}
