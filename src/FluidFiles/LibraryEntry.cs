namespace FluidFiles;

/// <summary>A fluid that a <see cref="FluidLibrary"/> can find.</summary>
public sealed class LibraryEntry
{
    internal LibraryEntry(string name, FluidIdentity identity, string? path)
    {
        Name = name;
        Identity = identity;
        Path = path;
    }

    /// <summary>The name by which it is found, unless an earlier entry has that name too.</summary>
    public string Name { get; }

    /// <summary>Its names and identifiers.</summary>
    public FluidIdentity Identity { get; }

    /// <summary>Its file; null for a shipped fluid.</summary>
    public string? Path { get; }
}
