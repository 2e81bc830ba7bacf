namespace FluidFiles.Formats;

/// <summary>A fluid, and where its fields stand in the text.</summary>
internal sealed record ParsedFluid(Fluid Fluid, SourceMap Map);

/// <summary>The syntax of one file together with its meaning. Each format has its own.</summary>
internal abstract class ParsedFile
{
    /// <summary>
    /// The fluids, in order. After an error, those of which every value could still be read with certainty (a pasted minus sign, say),
    /// so that validation can go on to their physics.
    /// </summary>
    public abstract IReadOnlyList<ParsedFluid> Fluids { get; }

    /// <summary>Notes on what the text holds beside the model, which is left out when a file is written from the model alone.</summary>
    public virtual IEnumerable<Diagnostic> NotesOnUnmodeledText() => [];

    /// <summary>The comments on fluid <paramref name="index"/> that say more than what a value is.</summary>
    public virtual IEnumerable<Remark> RemarksOn(int index) => [];

    /// <summary>Prints the syntax tree, which gives the text that was read.</summary>
    public abstract string Print();

    /// <summary>
    /// Prints the file with the parts that hold a difference between fluid <paramref name="index"/> and <paramref name="edited"/>
    /// written anew, and all other text as it was. It serves the edits that replacing single tokens cannot.
    /// </summary>
    public abstract string Rewrite(int index, Fluid edited, ICollection<Diagnostic> report);
}
