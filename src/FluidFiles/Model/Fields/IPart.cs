namespace FluidFiles.Model;

/// <summary>A record of the model, or the root of a family of them.</summary>
internal interface IPart<TSelf> where TSelf : class, IPart<TSelf>
{
    /// <summary>One instance of each member of the family, for a reader to map its values over.</summary>
    static abstract IEnumerable<TSelf> Prototypes { get; }

    /// <summary>Tells the members of a family apart; null for a record that stands alone.</summary>
    string? Kind => null;

    /// <summary>Hands every field to <paramref name="fields"/>, and returns a copy that holds the answers.</summary>
    TSelf Map(IFieldMapper fields);
}
