namespace FluidFiles.Validation.Diff;

/// <summary>One of the two fluids of a comparison, with its file if it has one.</summary>
internal sealed class DiffInput
{
    // Null where there is no text, or where the fluid was edited, after which a path may mean another record than in the text.
    private readonly FluidDocument? document;
    private readonly int index;

    public DiffInput(Fluid fluid) => Fluid = fluid;

    public DiffInput(FluidDocument document, int index)
    {
        Fluid = document.Fluids[index];
        Format = document.Format;
        this.document = Fluid == document.Parsed.Fluids[index].Fluid ? document : null;
        this.index = index;
        Neighbours = FluidFolders.Beside(document.Name);
    }

    public Fluid Fluid { get; }

    public FluidFormat? Format { get; }

    /// <summary>The fluids in the folder of its file.</summary>
    public FluidFolders Neighbours { get; } = new();

    public int? LineOf(string? path)
    {
        if (document is null || path is null || document.Parsed.Fluids[index].Map.Nearest(path) is not { } span)
        {
            return null;
        }

        return document.Source.PositionOf(span.Start).Line;
    }
}
