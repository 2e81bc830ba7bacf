using System.Globalization;
using FluidFiles.Model;

namespace FluidFiles.Documents;

/// <summary>Puts a path into words: <c>equations[0].terms[10].eta</c> is "η of term 11", a part of the "equation of state".</summary>
internal static class PathWording
{
    // Any other key is either a symbol as the papers print it, or its own words in camel case.
    private static readonly Dictionary<string, string> Keys = new(StringComparer.Ordinal)
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["epsilon"] = "ε",
        ["eta"] = "η",
        ["theta"] = "θ",
        ["kappa"] = "κ",
        ["lambda"] = "λ",
        ["nu"] = "ν",
        ["xi"] = "ξ",
        ["sigma"] = "σ",
        ["epsilonOverK"] = "ε/k",
        ["rho0"] = "ρ0",
        ["r0"] = "R0",
        ["n"] = "coefficient n",
        ["t"] = "exponent t",
        ["d"] = "exponent d",
        ["l"] = "exponent l",
        ["T"] = "temperature",
        ["p"] = "pressure",
        ["rho"] = "density",
        ["h"] = "enthalpy",
        ["s"] = "entropy",
        ["Tmin"] = "lower temperature limit",
        ["Tmax"] = "upper temperature limit",
        ["pmax"] = "upper pressure limit",
        ["rhomax"] = "upper density limit",
        ["cas"] = "CAS number",
        ["critical"] = "critical point",
        ["trueCritical"] = "equation's own critical point",
        ["tripleLiquid"] = "liquid at the triple point",
        ["tripleVapor"] = "vapour at the triple point",
        ["coldestVapor"] = "coldest vapour",
        ["anchor"] = "anchor state",
        ["reducing"] = "reducing state",
        ["potential"] = "Lennard-Jones potential",
        ["dilute"] = "dilute gas",
        ["residual"] = "residual part",
        ["enhancement"] = "critical enhancement",
        ["secondVirial"] = "second virial coefficient",
        ["chapmanEnskog"] = "Chapman-Enskog term",
        ["mathiasCopeman"] = "Mathias-Copeman function",
    };

    // What one item of a list is called. The items of other lists are called terms of that list.
    private static readonly Dictionary<string, string> Items = new(StringComparer.Ordinal)
    {
        ["terms"] = "term",
        ["segments"] = "segment",
        ["steps"] = "step",
        ["blocks"] = "block",
        ["divergentTerms"] = "divergent term",
        ["inverseTerms"] = "inverse term",
    };

    private static readonly Dictionary<FactKind, string> Facts = new()
    {
        [FactKind.UnNumber] = "UN number",
        [FactKind.Gwp20] = "global warming potential over 20 years",
        [FactKind.Gwp100] = "global warming potential over 100 years",
        [FactKind.Gwp500] = "global warming potential over 500 years",
        [FactKind.Odp] = "ozone depletion potential",
        [FactKind.Rcl] = "refrigerant concentration limit",
        [FactKind.ChemSpiderId] = "ChemSpider number",
        [FactKind.RefpropHash] = "REFPROP's hash",
    };

    // These keys only group values, or are told by the part.
    private static readonly string[] Silent =
        ["equations", "correlations", "identity", "stated", "range", "idealGas", "restatedIdealGas", "series"];

    /// <summary>The value or record within its part, from the inside out.</summary>
    public static string NameOf(string path, Fluid fluid) => Steps(path) switch
    {
        [("identity", _), ("facts", int i), ..] => FactName(fluid.Identity.Facts[i].Name),

        // The term is n δ^d/(T/t − 1)^e, so its t is a temperature.
        [.., ("divergentTerms", int) term, ("t", _)] => $"temperature of {NameOf([term])}",
        var steps => NameOf(steps),
    };

    /// <summary>The equation, ideal gas or correlation that a path leads into, or else the fluid.</summary>
    public static string PartOf(string path, Fluid fluid) => Steps(path) switch
    {
        [("equations", int i), ("idealGas", _), ..] => $"ideal gas of the {EquationName(fluid, i)}",
        [("equations", int i), ("restatedIdealGas", _), ..] => $"second form of the ideal gas of the {EquationName(fluid, i)}",
        [("equations", int i), ..] => EquationName(fluid, i),
        [("correlations", int i), ..] => $"{CorrelationName(fluid.Correlations[i].Property)} {fluid.Correlations[i].Code}".TrimEnd(),
        _ => "fluid",
    };

    private static string NameOf((string Key, int? Index)[] steps)
    {
        List<string> words = [];
        foreach ((string key, int? index) in steps.Where(step => !Silent.Contains(step.Key)).Reverse())
        {
            if (index is { } position)
            {
                words.Add(Items.TryGetValue(key, out string? item) ? $"{item} {position + 1}" : $"term {position + 1} of {Named(key)}");
            }
            else
            {
                words.Add(words.Count == 0 ? Words(key) : Named(key));
            }
        }

        return string.Join(" of ", words);
    }

    private static string FactName(FactKind kind) => Facts.GetValueOrDefault(kind) ?? Words(kind.ToString()).ToLowerInvariant();

    private static string EquationName(Fluid fluid, int index) =>
        $"{(index > 0 ? "alternative " : "")}equation of state {fluid.Equations[index].Code}".TrimEnd();

    private static string CorrelationName(CorrelatedProperty property) =>
        property.IsTransportOrBoundary() ? property.Noun() : $"correlation for the {property.CurveNoun()}";

    // A symbol takes no article.
    private static string Named(string key) => Words(key) is { Length: > 2 } words ? $"the {words}" : Words(key);

    private static string Words(string key) => Keys.GetValueOrDefault(key)
        ?? string.Concat(key.Select((letter, i) => i > 0 && char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"));

    private static (string Key, int? Index)[] Steps(string path) => [.. path.Split('.').Select(Step)];

    private static (string Key, int? Index) Step(string text) =>
        text.TrimEnd(']').Split('[') is [string key, string index] ? (key, int.Parse(index, CultureInfo.InvariantCulture)) : (text, null);
}
