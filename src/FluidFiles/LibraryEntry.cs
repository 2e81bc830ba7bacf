namespace FluidFiles;

/// <summary>A fluid that a <see cref="FluidLibrary"/> can find, or a blend that a <see cref="MixtureLibrary"/> can.</summary>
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

    /// <summary>Its file; null for a shipped one.</summary>
    public string? Path { get; }
}
