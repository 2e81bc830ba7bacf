using FluidFiles.Conversion;
using FluidFiles.Formats;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Finds the fluids that mixture files name. Serves one thread.</summary>
/// <param name="library">Where the fluids are.</param>
/// <param name="beside">A mixture file, whose own folder is searched first.</param>
internal sealed class ComponentSource(FluidLibrary library, string? beside = null) : IComponentSource
{
    private readonly IFluidResolver resolver = beside is null ? library : library.Beside(beside);
    private readonly Dictionary<ComponentId, Fluid?> found = [];

    private IReadOnlyList<LibraryEntry>? entries;

    public ComponentId Identify(ComponentId id)
    {
        ComponentId known = id.Completed();
        bool isComplete = known is { Hash: not null, CasNumber: not null };
        return !isComplete && Find(id) is { } fluid ? known.CompletedFrom(ComponentId.Of(fluid.Identity)) : known;
    }

    public Fluid? Find(ComponentId id)
    {
        if (!found.TryGetValue(id, out Fluid? fluid))
        {
            fluid = ByName(id) ?? ByHash(id);
            found[id] = fluid;
        }

        return fluid;
    }

    private Fluid? ByName(ComponentId id)
    {
        ComponentId full = id.Completed();
        string?[] names = [id.Name, .. KnownComponents.Find(id)?.Names ?? [], full.CasNumber];
        foreach (string name in names.OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase))
        {
            // A fluid that is named and nothing else is the one of that name. Otherwise the name is only a way to find it.
            bool isOnlyName = id is { Hash: null, CasNumber: null } && name == id.Name;
            if (Search(name) is { } fluid && (isOnlyName || full.Matches(ComponentId.Of(fluid.Identity), fluid.Identity.Aliases)))
            {
                return fluid;
            }
        }

        return null;
    }

    // The name may be that of the mixture file itself, or of another beside it.
    private Fluid? Search(string name)
    {
        try
        {
            return resolver.Find(name);
        }
        catch (FluidFileException failure) when (failure.Diagnostics.All(MixtureFaults.SaysMixtureFile))
        {
            return null;
        }
    }

    // No name leads to a hash that is not in the table, so every file has to be read.
    private Fluid? ByHash(ComponentId id)
    {
        if (id.Hash is null || KnownComponents.Find(id) is not null)
        {
            return null;
        }

        entries ??= library.List();
        return entries.FirstOrDefault(entry => id.Matches(ComponentId.Of(entry.Identity))) is { } match ? library.Find(match.Name) : null;
    }
}
