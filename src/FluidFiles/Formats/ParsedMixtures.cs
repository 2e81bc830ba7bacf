namespace FluidFiles.Formats;

/// <summary>The syntax of one mixture file together with its meaning. Each format has its own.</summary>
internal abstract class ParsedMixtures(SourceText source)
{
    public SourceText Source => source;

    /// <summary>What the file says. After an error it is incomplete, and is not to be used.</summary>
    public MixtureData Data { get; protected init; } = new();

    /// <summary>Where the fields of <see cref="Data"/> stand in the text.</summary>
    public SourceMap Map { get; protected init; } = new();

    /// <summary>Notes on what the text holds beside the model, which is left out when a file is written from the model alone.</summary>
    public virtual IEnumerable<Diagnostic> NotesOnUnmodeledText() => [];

    /// <summary>Prints the file with what a merge has changed, and all other text as it was.</summary>
    /// <param name="merged"><see cref="Data"/> with some items changed in their places, and others added at the ends of the lists.</param>
    public abstract string Rewrite(MixtureData merged);
}
