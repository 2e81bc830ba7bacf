using FluidFiles.Model;

namespace FluidFiles;

/// <summary>How a mixture file names a fluid. At least one of the three identifiers is given.</summary>
public sealed record ComponentId : IPart<ComponentId>
{
    /// <summary>A name, such as <c>R32</c>.</summary>
    public string? Name { get; init; }

    /// <summary>The CAS registry number, or a label in its place, such as <c>1333-74-0p</c>.</summary>
    public string? CasNumber { get; init; }

    /// <summary>The eight characters by which REFPROP 10 knows the fluid, such as <c>7b05bb60</c>.</summary>
    public string? Hash { get; init; }

    static IEnumerable<ComponentId> IPart<ComponentId>.Prototypes => [new()];

    /// <summary>What a message calls the fluid.</summary>
    internal string Label => Name ?? KnownComponents.Find(this)?.Id.Name ?? CasNumber ?? Hash ?? "";

    /// <summary>Equal for two identifiers of one known fluid, and for two that are spelt alike.</summary>
    internal string Key
    {
        get
        {
            ComponentId full = Completed();
            return (full.Hash ?? full.CasNumber ?? full.Name ?? "").ToUpperInvariant();
        }
    }

    /// <summary>The identifiers of a fluid. A hash that its file states is preferred to any other.</summary>
    internal static ComponentId Of(FluidIdentity fluid)
    {
        // The table goes before the InChI key, which is wrong in two of CoolProp's files.
        ComponentId stated = new() { Name = fluid.Name, CasNumber = fluid.CasNumber, Hash = fluid.Find(FactKind.RefpropHash) };
        return stated.Completed().CompletedFrom(new ComponentId { Hash = RefpropHash.Of(fluid) }).Completed();
    }

    /// <summary>Adds the identifiers that are missing, if the fluid is a known one.</summary>
    internal ComponentId Completed() => KnownComponents.Find(this) is { } known ? CompletedFrom(known.Id) : this;

    /// <summary>Adds the identifiers that are missing from those of the same fluid.</summary>
    internal ComponentId CompletedFrom(ComponentId same) =>
        new() { Name = Name ?? same.Name, CasNumber = CasNumber ?? same.CasNumber, Hash = Hash ?? same.Hash };

    /// <summary>Whether both name one fluid. The first of hash, CAS number and name that both have decides.</summary>
    /// <param name="other">Identifiers that have been completed.</param>
    /// <param name="aliases">Further names of <paramref name="other"/>.</param>
    internal bool Matches(ComponentId other, IEnumerable<string>? aliases = null)
    {
        if (Hash is null && CasNumber is null && KnownComponents.Find(this) is { } known && known.Id.Matches(other))
        {
            return true;
        }

        if (Hash is not null && other.Hash is not null)
        {
            return Same(Hash, other.Hash);
        }

        if (CasNumber is not null && other.CasNumber is not null)
        {
            return Same(CasNumber, other.CasNumber);
        }

        return Name is not null && (Same(Name, other.Name) || (aliases ?? []).Any(alias => Same(Name, alias)));
    }

    ComponentId IPart<ComponentId>.Map(IFieldMapper fields) => new()
    {
        Name = fields.OptionalText("name", Name),
        CasNumber = fields.OptionalText("cas", CasNumber),
        Hash = fields.OptionalText("hash", Hash),
    };

    private static bool Same(string first, string? second) => first.Equals(second, StringComparison.OrdinalIgnoreCase);
}
