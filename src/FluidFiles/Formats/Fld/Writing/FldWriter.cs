using FluidFiles.Model;

namespace FluidFiles.Formats.Fld;

/// <summary>Writes a whole FLD file from a fluid that has been completed for the format.</summary>
internal static class FldWriter
{
    public static string Write(Fluid fluid, bool isVersion9)
    {
        FldText text = new(isVersion9);
        ILookup<string, KeptContent> kept = fluid.Kept.Where(each => each.Origin == KeptOrigin.Fld)
            .ToLookup(each => each.Name is KeptContent.RemarksName or FldFile.Trailer ? each.Name : "");
        FldHeaderWriter.Write(fluid, text);
        foreach (KeptContent remarks in kept[KeptContent.RemarksName])
        {
            text.Line();
            text.Verbatim(remarks.Text);
        }

        WriteEquations(fluid, text);
        FldCorrelations.Write(fluid, text);
        foreach (FldAncillaryKind kind in FldAncillaryKind.All)
        {
            FldAncillaryWriter.Write(fluid, kind, text);
        }

        foreach (KeptContent block in kept[""])
        {
            text.Kept(block);
        }

        text.Gap();
        text.Line("@END");
        foreach (KeptContent trailer in kept[FldFile.Trailer])
        {
            text.Verbatim(trailer.Text);
        }

        return text.ToString();
    }

    private static void WriteEquations(Fluid fluid, FldText text)
    {
        const string Lead = FldAuxiliaries.Kind + " ";
        FldIdealGasWriter idealGases = new(fluid.Kept.Concat(fluid.Equations.SelectMany(equation => equation.Kept))
            .Where(kept => kept.Name.StartsWith(Lead, StringComparison.Ordinal)).Select(kept => kept.Name[Lead.Length..]));
        foreach ((int i, EquationOfState equation) in fluid.Equations.Index())
        {
            string code = equation.IdealGas is null ? FldIdealGasWriter.None : idealGases.NextCode();
            FldEquationWriter.Write(equation, i == 0, code, text);
            FldIdealGasWriter.Write(equation, code, i == 0, text);
        }
    }
}
