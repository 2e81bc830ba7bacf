using FluidFiles.Diagnostics;
using FluidFiles.Formats.Fld;
using FluidFiles.Model;

namespace FluidFiles.Conversion;

/// <summary>Fits names and catalogue entries to the lines of an FLD header.</summary>
internal static class FldIdentity
{
    public static FluidIdentity Restate(FluidIdentity identity, bool isVersion9, ICollection<Diagnostic> report)
    {
        if (!isVersion9)
        {
            identity = HashCompletion.Complete(identity, report);
            if (identity.Find(FactKind.RefpropHash) is null)
            {
                report.Add(ConversionNotes.Limited(
                    "identity",
                    $"The source has neither a hash nor an InChI key, so REFPROP will find no mixing parameters for the fluid."));
            }
        }

        // An alias that only repeats the name, in capitals say, would waste the one line for a synonym.
        string[] aliases = [.. identity.Aliases.OrderBy(alias => alias.Equals(identity.Name, StringComparison.OrdinalIgnoreCase))];
        if (aliases.Length > 1)
        {
            string others = string.Join(", ", aliases.Skip(1).Select(alias => Wording.Quote(alias)));
            report.Add(ConversionNotes.Lost("identity.aliases", $"An FLD file has one synonym, so these were left out: {others}."));
        }

        foreach ((int i, Fact fact) in identity.Facts.Index().Where(each => !FldFact.HasLine(each.Item.Name, isVersion9)))
        {
            report.Add(
                ConversionNotes.Lost($"identity.facts[{i}].value", $"The header has no line for {fact.Name} {Wording.Quote(fact.Value)}."));
        }

        string Fit(string text, string path)
        {
            string fitted = FldPlainText.AsValue(text);
            if (fitted != text.Trim())
            {
                report.Add(
                    ConversionNotes.Lost(
                        $"identity.{path}",
                        $"{Wording.Quote(text)} would be read as layout, and was written as {Wording.Quote(fitted)}."));
            }

            return fitted;
        }

        return new FluidIdentity
        {
            Name = Fit(identity.Name, "name"),
            FullName = identity.FullName is { } fullName ? Fit(fullName, "fullName") : null,
            CasNumber = identity.CasNumber is { } cas ? Fit(cas, "cas") : null,
            Formula = identity.Formula is { } formula ? Fit(formula, "formula") : null,
            Aliases = [.. aliases.Take(1).Select(alias => Fit(alias, "aliases"))],
            Facts =
            [
                .. identity
                    .Facts.Where(fact => FldFact.HasLine(fact.Name, isVersion9))
                    .Select(fact => fact with { Value = Fit(fact.Value, "facts") }),
            ],
        };
    }
}
