using System.Collections.Concurrent;
using System.Globalization;

namespace FluidFiles.TestSupport;

/// <summary>Mixtures of CoolProp's fluids, with its pairs or NIST's. Each file is read once.</summary>
public static class CorpusMixtures
{
    private static readonly Lazy<FluidLibrary> Fluids = new(() => new FluidLibrary(Corpus.PathOf("coolprop-8")));
    private static readonly Lazy<MixtureDocument> CoolPropFiles = new(() => MixtureFile.Load(Corpus.PathOf("mixtures/coolprop-8")));
    private static readonly Lazy<MixtureDocument> NistFile = new(() => MixtureFile.Load(Corpus.PathOf("mixtures/nist-2024/HMX.BNC")));
    private static readonly ConcurrentDictionary<(string, string), Mixture> Made = new();

    public static MixtureDocument CoolProp => CoolPropFiles.Value;

    public static MixtureDocument Nist => NistFile.Value;

    /// <summary>The names of CoolProp's blends, of which some lack a pair or a fluid.</summary>
    public static IEnumerable<string> BlendNames => CoolProp.Data.Blends.Select(blend => blend.Name).Distinct();

    public static Mixture Blend(string name) => new MixtureLibrary(Fluids.Value, CoolProp).Load(name);

    public static Fluid Fluid(string name) => Fluids.Value.Find(name) ?? throw new ArgumentException($"There is no {name}.", nameof(name));

    /// <summary>A mixture with CoolProp's pairs, from lists that are joined by <c>&amp;</c> as in the reference tables.</summary>
    public static Mixture Of(string components, string moleFractions) => Made.GetOrAdd(
        (components, moleFractions),
        _ => new MixtureLibrary(Fluids.Value, CoolProp).Mix(components.Split('&').Select(Fluid), Numbers(moleFractions)));

    public static double[] Numbers(string list) => [.. list.Split('&').Select(each => double.Parse(each, CultureInfo.InvariantCulture))];
}
