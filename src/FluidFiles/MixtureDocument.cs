using FluidFiles.Documents;

namespace FluidFiles;

/// <summary>
/// A mixture file, or the set of them in a folder, as it was read: its meaning, and its text with every comment and spelling. Saved in
/// its own format it gives the same bytes. Immutable.
/// </summary>
public sealed class MixtureDocument
{
    // Each pair, function and blend, by its identity, with its file and its path there.
    private readonly Dictionary<object, (MixtureSource? File, string Path)> places = new(ReferenceEqualityComparer.Instance);

    /// <summary>Makes a document of data that was built or edited in code, to be saved, merged, validated or compared.</summary>
    /// <param name="data">The data.</param>
    /// <param name="name">What diagnostics call it.</param>
    public MixtureDocument(MixtureData data, string name = "data")
    {
        ArgumentNullException.ThrowIfNull(data);
        ArgumentNullException.ThrowIfNull(name);
        Name = name;
        Data = data;
        NotePlaces(data, null);
    }

    internal MixtureDocument(string name, IReadOnlyList<MixtureSource> files, IReadOnlyList<Diagnostic> diagnostics, bool isFolder)
    {
        Name = name;
        Files = files;
        Diagnostics = diagnostics;
        IsFolder = isFolder;
        Data = new MixtureData
        {
            Pairs = [.. files.SelectMany(file => file.Parsed.Data.Pairs)],
            Functions = [.. files.SelectMany(file => file.Parsed.Data.Functions)],
            Blends = [.. files.SelectMany(file => file.Parsed.Data.Blends)],
            GasConstant = files[0].Parsed.Data.GasConstant,
        };
        foreach (MixtureSource file in files)
        {
            NotePlaces(file.Parsed.Data, file);
        }
    }

    /// <summary>The pairs, departure functions and blends.</summary>
    public MixtureData Data { get; }

    /// <summary>The path or name under which it was read.</summary>
    public string Name { get; }

    /// <summary>The warnings and notes from reading.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; } = [];

    /// <summary>The file that was named, and then any that belong to it. Empty for data that was built in code.</summary>
    internal IReadOnlyList<MixtureSource> Files { get; } = [];

    internal bool IsFolder { get; }

    /// <summary>The first blend of a name, in any letter case.</summary>
    internal Blend? FindBlend(string name) =>
        Data.Blends.FirstOrDefault(blend => blend.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>Places a diagnostic at an item of <see cref="Data"/>, of which its subject is a field. Null stands for the whole.</summary>
    internal Diagnostic Place(Diagnostic diagnostic, object? item)
    {
        if (item is null || PathOf(item, diagnostic.Subject) is not { } path)
        {
            return diagnostic with { File = Name, Subject = null };
        }

        Diagnostic named = diagnostic with { Subject = path };
        return places[item].File is { } file ? file.Text.Place(named, file.Parsed.Map.Nearest(path)) : named;
    }

    /// <summary>The path of an item of <see cref="Data"/>, or of a field of it, within its file.</summary>
    internal string? PathOf(object item, string? field = null)
    {
        if (!places.TryGetValue(item, out (MixtureSource? File, string Path) place))
        {
            return null;
        }

        return string.IsNullOrEmpty(field) ? place.Path : $"{place.Path}.{field}";
    }

    /// <summary>The line of an item of <see cref="Data"/>, or of a field of it. Null if it has no text.</summary>
    internal int? LineOf(object item, string? field = null) =>
        PathOf(item, field) is { } path && places[item].File is { } file && file.Parsed.Map.Nearest(path) is { } span
            ? file.Text.PositionOf(span.Start).Line
            : null;

    private void NotePlaces(MixtureData data, MixtureSource? file)
    {
        NotePlaces(data.Pairs, "pairs", file);
        NotePlaces(data.Functions, "functions", file);
        NotePlaces(data.Blends, "blends", file);
    }

    private void NotePlaces(IEnumerable<object> items, string list, MixtureSource? file)
    {
        foreach ((int i, object item) in items.Index())
        {
            places.TryAdd(item, (file, $"{list}[{i}]"));
        }
    }
}
