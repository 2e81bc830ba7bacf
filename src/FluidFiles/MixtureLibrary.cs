using FluidFiles.Conversion;
using FluidFiles.Documents;
using FluidFiles.Model;

namespace FluidFiles;

/// <summary>Makes a <see cref="Mixture"/> from a blend's name or file, or from components and fractions.</summary>
/// <remarks>
/// Unless pairs are given, they come from the first set that has all that are needed: the blend's own file or folder, the folders of the
/// fluid library, the shipped pairs, and the HMX.BNC of the REFPROP installation that <c>RPPREFIX</c> names. Two sets are never mixed.
/// It is safe to share between threads.
/// </remarks>
public sealed class MixtureLibrary
{
    private readonly FluidLibrary fluids;
    private readonly MixturePlaces places;
    private readonly MixtureDocument? pairs;

    /// <summary>Creates a library.</summary>
    /// <param name="fluids">Where components and blends are found by name; null for the usual places.</param>
    /// <param name="pairs">The pairs to use, from <see cref="MixtureFile.Load"/>. Blends that come with them are found first.</param>
    public MixtureLibrary(FluidLibrary? fluids = null, MixtureDocument? pairs = null)
    {
        this.fluids = fluids ?? new FluidLibrary();
        this.pairs = pairs;
        places = new MixturePlaces(this.fluids);
    }

    /// <summary>The names of the blends that ship with the library.</summary>
    public static IReadOnlyList<string> ShippedBlends => [.. MixturePlaces.ShippedNames.Where(name => name != MixturePlaces.ShippedPairs)];

    /// <summary>Is told of each warning about the files and the pairs that a mixture is made from.</summary>
    public Action<Diagnostic>? OnWarning { get; init; }

    /// <summary>Makes the mixture of a blend.</summary>
    /// <param name="pathOrName">A mixture file with one blend, or a name such as <c>R410A</c> or <c>R410A.mix</c>.</param>
    /// <exception cref="FluidFileException">A file has errors, the composition is faulty, or a component is not found.</exception>
    /// <exception cref="IOException">There is no such file or blend, or a file cannot be opened.</exception>
    public Mixture Load(string pathOrName)
    {
        ArgumentException.ThrowIfNullOrEmpty(pathOrName);
        MixtureDocument document = Read(pathOrName).DocumentOrThrow();
        if (document.Data.Blends is not [Blend blend])
        {
            throw new FluidFileException([document.Place(MixtureNotes.NotOneBlend(document.Data.Blends.Count), null)]);
        }

        Raise(document.Diagnostics);
        Raise(MixtureChecks.OfComposition(blend.Components, blend.Fractions).Select(fault => document.Place(fault, blend)));
        ComponentSource source = new(fluids, document.Name);
        Raise(blend.Components.Index()
            .Where(each => source.Find(each.Item) is null)
            .Select(each => MixtureFindings.NoFluidFile(each.Item.Label, blend.Name) with { Subject = $"components[{each.Index}]" })
            .Select(fault => document.Place(fault, blend)));
        Mixture mixture = Compose([.. blend.Components.Select(source.Find).OfType<Fluid>()], blend, document);
        return blend.Name.Length > 0 ? mixture with { Name = blend.Name } : mixture;
    }

    /// <summary>Makes a mixture of fluids that are given by their names or paths.</summary>
    /// <inheritdoc cref="Mix(IEnumerable{Fluid}, IEnumerable{double}, FractionBasis)" path="/param|/exception"/>
    /// <exception cref="IOException">There is no such file or fluid, or a file cannot be opened.</exception>
    public Mixture Mix(IEnumerable<string> components, IEnumerable<double> fractions, FractionBasis basis = FractionBasis.Mole)
    {
        ArgumentNullException.ThrowIfNull(components);
        List<FluidDocument> documents = [.. components.Select(fluids.Load)];
        Raise(documents.SelectMany(document => document.Diagnostics));
        return Mix(documents.Select(document => document.Fluid), fractions, basis);
    }

    /// <summary>Makes a mixture of fluids.</summary>
    /// <param name="components">At most <see cref="Mixture.MaxComponents"/>, none of them twice.</param>
    /// <param name="fractions">One for each component. None is negative, and they sum to 1 within 1e-6.</param>
    /// <param name="basis">Whether the fractions are by mole or by mass.</param>
    /// <exception cref="FluidFileException">The composition is faulty, or a file or a pair has errors.</exception>
    public Mixture Mix(IEnumerable<Fluid> components, IEnumerable<double> fractions, FractionBasis basis = FractionBasis.Mole)
    {
        ArgumentNullException.ThrowIfNull(components);
        ArgumentNullException.ThrowIfNull(fractions);
        return Compose([.. components], new Blend { Name = "", Fractions = [.. fractions], Basis = basis }, null);
    }

    /// <summary>Lists the blends that can be found by name, in the order of the search. It skips broken files.</summary>
    /// <exception cref="IOException">A folder cannot be read.</exception>
    public IReadOnlyList<LibraryEntry> List() => [.. MixturePlaces.EntriesOf(pairs), .. places.List()];

    /// <summary>Reads a file or a folder, or else the blend of that name.</summary>
    internal MixtureReadResult Read(string pathOrName) =>
        Path.Exists(pathOrName) ? MixtureReader.ReadPath(pathOrName) : FindBlend(pathOrName) ?? throw MixturePlaces.NotFound(pathOrName);

    /// <summary>
    /// Whether an argument that may stand for a fluid stands for a mixture file or a blend. Where a pseudo-pure fluid has the name of a
    /// blend, it is the fluid, unless the name ends in <c>.mix</c> or pairs were given.
    /// </summary>
    internal bool IsMixture(string pathOrName)
    {
        if (Path.Exists(pathOrName))
        {
            return MixtureReader.IsMixtureFile(pathOrName);
        }

        if (MixtureFormatTable.OfName(pathOrName) is not null)
        {
            return true;
        }

        bool IsFluid() => new ComponentSource(fluids).Find(new ComponentId { Name = pathOrName }) is not null;
        return FindBlend(pathOrName) is not null && (pairs is not null || !IsFluid());
    }

    private static IEnumerable<Interaction?> InteractionsOf(ValueList<Fluid> components, MixtureData data) =>
        components.SelectMany((first, i) => components.Skip(i + 1).Select(second => data.Find(first, second)));

    private MixtureReadResult? FindBlend(string name)
    {
        string plain = MixturePlaces.WithoutMix(name);
        return (pairs is null ? null : MixturePlaces.BlendOf(pairs, plain)) ?? places.Find(plain);
    }

    private Mixture Compose(ValueList<Fluid> components, Blend blend, MixtureDocument? origin)
    {
        Raise(MixtureChecks.OfComposition([.. components.Select(fluid => ComponentId.Of(fluid.Identity))], blend.Fractions)
            .Select(fault => fault with { File = origin?.Name, Subject = null }));
        Raise(components.Where(fluid => fluid.MainEquation is null).Select(fluid => MixtureFindings.NoEquation(fluid.Identity.Name)));
        ValueList<double> fractions = blend.MoleFractions(i => components[i].MainEquation?.MolarMass) ?? [];
        double sum = fractions.Sum();

        MixtureDocument set = pairs ?? (origin?.Data.Pairs.Count > 0 ? origin : ChoosePairs(components, origin));
        List<BinaryPair> used = [.. InteractionsOf(components, set.Data).OfType<Interaction>().Select(each => each.Pair)];
        HashSet<string> keys = [.. used.Select(pair => pair.Key)];
        Raise(set == origin || set == pairs ? [] : set.Diagnostics);
        Raise(used.SelectMany(pair => MixtureChecks.OutOfRange(set, pair, 0)));

        // A repeat leaves no doubt about what is computed, so here it only warns.
        Raise(MixtureChecks.RepeatedPairs(set, set.Data.Pairs.Where(pair => keys.Contains(pair.Key)))
            .Where(repeat => repeat.Severity == Severity.Error)
            .Select(repeat => repeat with { Severity = Severity.Warning }));
        return new Mixture(components, [.. fractions.Select(fraction => fraction / sum)], set.Data);
    }

    // Where no set has all the pairs, the one that lacks the fewest is taken, and evaluating names those.
    private MixtureDocument ChoosePairs(ValueList<Fluid> components, MixtureDocument? origin)
    {
        string? ownFolder = File.Exists(origin?.Name) ? Path.GetDirectoryName(Path.GetFullPath(origin.Name)) : null;
        List<(MixtureDocument Set, int Missing)> tried = [];
        foreach (MixtureDocument set in places.PairSets(ownFolder))
        {
            int missing = InteractionsOf(components, set.Data).Count(each => each is null);
            if (missing == 0)
            {
                return set;
            }

            tried.Add((set, missing));
        }

        return tried.MinBy(each => each.Missing).Set;
    }

    private void Raise(IEnumerable<Diagnostic> diagnostics)
    {
        List<Diagnostic> found = [.. diagnostics];
        if (found.Exists(each => each.Severity == Severity.Error))
        {
            throw new FluidFileException(found);
        }

        foreach (Diagnostic warning in found.Where(each => each.Severity == Severity.Warning))
        {
            OnWarning?.Invoke(warning);
        }
    }
}
