namespace FluidFiles.Cli.Output;

/// <summary>One line of an outline: a named value, or a named list of outlines.</summary>
internal sealed record Entry(string Key, Cell Value, string? Unit = null)
{
    /// <summary>Where the items of a list are printed for people, the values with the same number share a line.</summary>
    public int Line { get; init; }

    /// <summary>Whether the key is a symbol such as <c>betaT</c>, which is not split into words for people.</summary>
    public bool IsSymbol { get; init; }

    public IReadOnlyList<Entry[]>? Items { get; private init; }

    public static Entry List(string key, IEnumerable<Entry[]> items) => new(key, default(Cell)) { Items = [.. items] };
}
