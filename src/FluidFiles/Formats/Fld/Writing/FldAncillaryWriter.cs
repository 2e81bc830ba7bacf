using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes the PS, DL or DV blocks of a fluid.</summary>
internal static class FldAncillaryWriter
{
    public static void Write(Fluid fluid, FldAncillaryKind kind, FldText text)
    {
        foreach ((int i, Correlation correlation) in fluid.Correlations.Where(each => each.Property == kind.Property).Index())
        {
            if (correlation is Ancillary ancillary)
            {
                Write(ancillary, kind, i == 0, text);
            }
            else if (correlation.Kept is [{ Origin: KeptOrigin.Fld } block])
            {
                text.Kept(block, i == 0);
            }
        }
    }

    private static void Write(Ancillary ancillary, FldAncillaryKind kind, bool recommended, FldText text)
    {
        // Thirds have no decimal spelling, so they are written as the whole numbers that an even code divides.
        bool divided = ancillary.Terms.All(term => Math.Round(term.T * kind.Divisor) / kind.Divisor == term.T)
            && ancillary.Terms.Any(term => Decimals.Round(term.T, 10) != term.T);
        string sum = divided ? $"Sum(n*theta^(t/{kind.Divisor}))" : "Sum(n*theta^t)";
        string formula = ancillary.Form switch
        {
            AncillaryForm.Linear => $"1 + {sum}",
            AncillaryForm.Exponential => $"exp({sum})",
            AncillaryForm.Wagner => $"exp({sum}*Tr/T)",
        };
        text.Open((recommended ? "#" : "@") + kind.Kind, kind.Heading, kind.Code(ancillary.Form, divided), ancillary.Citation);
        text.Range(ancillary.Range);
        text.Values(
            $"Reducing parameters Tr [K], Yr [{(ancillary.IsPressure ? "kPa" : "mol/L")}]",
            (ancillary.ReducingTemperature, Quantity.Temperature),
            (ancillary.ReducingValue, kind.Quantity));
        text.Counts("Number of terms", ancillary.Terms.Count, 0, 0, 0, 0, 0);
        text.Rows(
            $"n, t in Y/Yr = {formula}, theta = 1 - T/Tr",
            ancillary.Terms.Select(term => new[] { term.N, divided ? Math.Round(term.T * kind.Divisor) : term.T }));
    }
}
