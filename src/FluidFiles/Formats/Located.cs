namespace FluidFiles.Formats;

/// <summary>A record of the model whose path is not known yet, with the origins of its fields relative to itself.</summary>
internal sealed record Located<T>(T Value, SourceMap Map);
