using System.Xml.Linq;
using FluidFiles.Model;

namespace FluidFiles.Validation.Comparing;

/// <summary>A substance of a ThermoML file.</summary>
/// <param name="Key">What the file's data sets know it by.</param>
/// <param name="Names">Its names, the usual one first.</param>
/// <param name="Formula">Its molecular formula.</param>
/// <param name="InChIKey">Its InChI key.</param>
/// <param name="CasDigits">Its CAS number without the hyphens.</param>
internal sealed record ThermoMLCompound(string? Key, IReadOnlyList<string> Names, string? Formula, string? InChIKey, string? CasDigits)
{
    // Molar masses of one compound differ by their atomic weights and their rounding, which is less than this.
    private const double MolarMassTolerance = 1e-3;

    public static ThermoMLCompound Of(XElement compound) => new(
        KeyOf(compound),
        [.. compound.Children("sCommonName").Concat(compound.Children("sIUPACName")).Select(name => name.Value.Trim())],
        compound.Text("sFormulaMolec"),
        compound.Text("sStandardInChIKey"),
        compound.Text("nCASRNum"));

    /// <summary>The key of a compound, or of the component of a data set that refers to it.</summary>
    public static string? KeyOf(XElement owner) => owner.Text("nOrgNum") ?? owner.Text("nCompIndex") ?? owner.Text("nCASRNum");

    /// <summary>Whether a text is one of its names, its formula or its number in the file.</summary>
    public bool IsCalled(string text) => text == Key || text == Formula || Names.Contains(text, StringComparer.OrdinalIgnoreCase);

    /// <summary>How strongly it looks like a fluid: 0 if it cannot be that fluid, and the more the surer.</summary>
    /// <param name="identity">The fluid's names and identifiers.</param>
    /// <param name="molarMass">The fluid's, in kg/mol.</param>
    public int Likeness(FluidIdentity identity, double? molarMass)
    {
        const int ByIdentifier = 5;
        const int ByName = 4;
        const int ByFormula = 3;
        const int ByMolarMass = 2;
        const int Unopposed = 1;
        bool? hasSameIdentifier = Agree(InChIKey, identity.Find(FactKind.InChIKey))
            ?? Agree(CasDigits, identity.CasNumber?.Replace("-", "", StringComparison.Ordinal));
        if (hasSameIdentifier is { } isSame)
        {
            return isSame ? ByIdentifier : 0;
        }

        ChemicalFormula? formula = ChemicalFormula.Parse(Formula);
        double? mismatch = (formula?.MolarMass / molarMass) - 1;
        if (mismatch is < -MolarMassTolerance or > MolarMassTolerance)
        {
            return 0;
        }

        // The archive qualifies some names after a comma, as in "nitrogen, diatomic".
        string?[] known = [identity.Name, identity.FullName, .. identity.Aliases];
        if (Names.Concat(Names.Select(name => name.Split(',')[0])).Intersect(known, StringComparer.OrdinalIgnoreCase).Any())
        {
            return ByName;
        }

        if (Agree(formula?.ToString(), ChemicalFormula.Of(identity)?.ToString()) is { } hasSameFormula)
        {
            return hasSameFormula ? ByFormula : 0;
        }

        return mismatch is null ? Unopposed : ByMolarMass;
    }

    public override string ToString() => $"{Diagnostics.Wording.Quote(Names.Count > 0 ? Names[0] : Key)} ({Formula ?? "no formula"})";

    private static bool? Agree(string? one, string? other) => one is null || other is null ? null : one == other;
}
