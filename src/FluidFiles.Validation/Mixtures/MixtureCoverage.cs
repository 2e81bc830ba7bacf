using FluidFiles.Validation.Coverage;

namespace FluidFiles.Validation.Mixtures;

/// <summary>Says how far the parts of a mixture file could be checked. Only a .MIX file says anything twice.</summary>
internal static class MixtureCoverage
{
    private const string AgainstAnother = "a comparison with another file of the same fits, or with measurements";

    /// <param name="document">The document.</param>
    /// <param name="heldAgainstMolarMass">How many of its blends were held against their stated molar masses.</param>
    public static List<PartCoverage> Of(MixtureDocument document, int heldAgainstMolarMass)
    {
        MixtureData data = document.Data;
        List<PartCoverage> parts = [];
        if (data.Pairs.Count > 0)
        {
            parts.Add(Part(document, "list of pairs", Evidence.Plausibility, "the range of published parameters", AgainstAnother));
        }

        if (data.Pairs.Any(pair => pair.Auxiliary.Any(row => row.Numbers.Count > 0)))
        {
            parts.Add(Part(document, "critical-line, transport and other auxiliary data", Evidence.None, null, "REFPROP"));
        }

        if (data.Functions.Count > 0)
        {
            parts.Add(Part(document, "list of departure functions", Evidence.Plausibility, "the usual shape of terms", AgainstAnother));
        }

        if (data.Blends.Count > 0)
        {
            string need = data.Blends.All(blend => blend.MolarMass is not null) ? "the components' files" : "the published composition";
            parts.Add(heldAgainstMolarMass == data.Blends.Count
                ? Part(document, "composition", Evidence.OwnValues, "the molar mass", need)
                : Part(document, "composition", Evidence.Plausibility, "the sum of the fractions", need));
        }

        if (data.Blends.Any(blend => blend.Critical is not null))
        {
            parts.Add(Part(document, "stated critical point", Evidence.None, null, "the pairs that it was computed with"));
        }

        return parts;
    }

    private static PartCoverage Part(MixtureDocument document, string name, Evidence evidence, string? against, string need)
    {
        ValueList<string> heldAgainst = against is null ? [] : [against];
        return new PartCoverage(name, name, document.Place(CoverageNotes.Describe(name, evidence, heldAgainst, need), null))
        {
            Evidence = evidence,
            HeldAgainst = heldAgainst,
            WouldBeCheckedBy = evidence >= Evidence.OwnValues ? null : need,
        };
    }
}
