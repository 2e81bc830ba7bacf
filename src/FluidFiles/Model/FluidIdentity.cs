using FluidFiles.Model;

namespace FluidFiles;

/// <summary>The names and identifiers of a fluid.</summary>
public sealed record FluidIdentity : IPart<FluidIdentity>
{
    /// <summary>The short name, such as <c>R152a</c>.</summary>
    public required string Name { get; init; }

    /// <summary>The chemical name, such as <c>1,1-Difluoroethane</c>.</summary>
    public string? FullName { get; init; }

    /// <summary>The CAS registry number, or the label that a pseudo-pure fluid has in its place.</summary>
    public string? CasNumber { get; init; }

    /// <summary>The chemical formula, as the file writes it.</summary>
    public string? Formula { get; init; }

    /// <summary>Other names.</summary>
    public ValueList<string> Aliases { get; init; } = [];

    /// <summary>Catalogue entries that no calculation uses, in the order of <see cref="FactKind"/>.</summary>
    internal ValueList<Fact> Facts { get; init; } = [];

    static IEnumerable<FluidIdentity> IPart<FluidIdentity>.Prototypes => [new() { Name = "" }];

    /// <summary>Returns the text of a catalogue entry, or null if the file has none. Numbers are in the invariant culture.</summary>
    /// <param name="kind">The entry.</param>
    public string? Find(FactKind kind) => Facts.FirstOrDefault(fact => fact.Name == kind)?.Value;

    FluidIdentity IPart<FluidIdentity>.Map(IFieldMapper fields) => new()
    {
        Name = fields.Text("name", Name),
        FullName = fields.OptionalText("fullName", FullName),
        CasNumber = fields.OptionalText("cas", CasNumber),
        Formula = fields.OptionalText("formula", Formula),
        Aliases = fields.Texts("aliases", Aliases),
        Facts = fields.Parts("facts", Facts),
    };
}
