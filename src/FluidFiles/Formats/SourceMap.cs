namespace FluidFiles.Formats;

/// <summary>The text from which one field or one record of the model was read.</summary>
/// <param name="Span">The token, or the first line of the record.</param>
/// <param name="Format">
/// Turns a new value of the field, as <see cref="Model.Field.Value"/> holds it, into text for the span, undoing whatever the
/// reader did to the token. Null where the field is not one token's alone.
/// </param>
internal readonly record struct Origin(TextSpan Span, Func<object, string>? Format = null);

/// <summary>Where each field of a fluid stands in its file, by the paths of <see cref="Model.FieldWalker"/>.</summary>
internal sealed class SourceMap
{
    private readonly Dictionary<string, Origin> origins = new(StringComparer.Ordinal);

    public void Add(string path, Origin origin) => origins[path] = origin;

    /// <summary>Takes over the map of a record that turned out to stand at <paramref name="path"/>.</summary>
    /// <remarks>In <paramref name="inner"/>, the empty path is the record itself.</remarks>
    public void Add(string path, SourceMap inner)
    {
        foreach ((string name, Origin origin) in inner.origins)
        {
            origins[name.Length == 0 || path.Length == 0 ? path + name : $"{path}.{name}"] = origin;
        }
    }

    public Origin? Find(string path) => origins.TryGetValue(path, out Origin origin) ? origin : null;

    /// <summary>The fields and records whose text includes a character.</summary>
    public IEnumerable<(string Path, Origin Origin)> At(int offset) =>
        origins.Where(each => each.Value.Span.Contains(offset)).Select(each => (each.Key, each.Value));

    /// <summary>The span of a field or, failing that, of the nearest record around it.</summary>
    public TextSpan? Nearest(string path)
    {
        for (int end = path.Length; end > 0; end = path.LastIndexOfAny(['.', '['], end - 1))
        {
            if (Find(path[..end]) is { } origin)
            {
                return origin.Span;
            }
        }

        return null;
    }
}
