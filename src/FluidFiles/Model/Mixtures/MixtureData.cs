using FluidFiles.Model;

namespace FluidFiles;

/// <summary>All that mixture files say, whichever format they came from: pairs, their departure functions, and blends.</summary>
/// <remarks>The model is immutable and compares by value: edit it with <c>with</c>. Units are SI molar.</remarks>
public sealed record MixtureData : IPart<MixtureData>
{
    /// <summary>The pairs, in the file's order.</summary>
    public ValueList<BinaryPair> Pairs { get; init; } = [];

    /// <summary>The departure functions, which the pairs' rules name.</summary>
    public ValueList<DepartureFunction> Functions { get; init; } = [];

    /// <summary>The named compositions.</summary>
    public ValueList<Blend> Blends { get; init; } = [];

    /// <summary>The convention of the program that the pairs were written for.</summary>
    public MixtureGasConstant GasConstant { get; init; }

    static IEnumerable<MixtureData> IPart<MixtureData>.Prototypes => [new()];

    /// <summary>Finds the function of a name or an alias. The first of that name counts.</summary>
    internal DepartureFunction? FindFunction(string? name) =>
        Functions.FirstOrDefault(each => each.Name == name) ?? Functions.FirstOrDefault(each => each.Aliases.Contains(name));

    /// <summary>Finds the rule in use for two fluids, turned so that <paramref name="first"/> is i. Null if there is none.</summary>
    internal Interaction? Find(Fluid first, Fluid second)
    {
        ComponentId firstId = ComponentId.Of(first.Identity);
        ComponentId secondId = ComponentId.Of(second.Identity);
        bool IsFirst(ComponentId id) => id.Matches(firstId, first.Identity.Aliases);
        bool IsSecond(ComponentId id) => id.Matches(secondId, second.Identity.Aliases);

        foreach (BinaryPair pair in Pairs.Where(pair => pair.Rules.Count > 0))
        {
            MixingRule rule = pair.Rules[0];
            if (IsFirst(pair.First) && IsSecond(pair.Second))
            {
                return new Interaction(pair, rule, FindFunction(rule.Function));
            }

            if (IsFirst(pair.Second) && IsSecond(pair.First))
            {
                return new Interaction(pair, rule.Swapped(), FindFunction(rule.Function));
            }
        }

        return null;
    }

    /// <summary>REFPROP's GERG mode: each pair that keeps its values of GERG-2008 beside a later fit uses those.</summary>
    internal MixtureData PreferringGerg2008() =>
        this with { Pairs = [.. Pairs.Select(pair => pair with { Rules = [.. pair.Rules.OrderByDescending(rule => rule.IsGerg2008)] })] };

    MixtureData IPart<MixtureData>.Map(IFieldMapper fields) => new()
    {
        GasConstant = fields.Choice("gasConstant", GasConstant),
        Pairs = fields.Parts("pairs", Pairs),
        Functions = fields.Parts("functions", Functions),
        Blends = fields.Parts("blends", Blends),
    };
}

/// <summary>The gas constant of a mixture, on which the programs differ. The choice moves the pressure by up to 2e-5.</summary>
public enum MixtureGasConstant
{
    /// <summary>Σ x_i R_i over the components' own gas constants, as in REFPROP.</summary>
    Mean,

    /// <summary>8.31446261815324 J/(mol K), as in CoolProp.</summary>
    Codata,
}
