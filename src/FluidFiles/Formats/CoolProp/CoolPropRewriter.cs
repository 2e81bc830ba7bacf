using System.Text.Json.Nodes;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Carries the edits of one fluid into the file that it was read from, changing as little as it can.</summary>
internal sealed class CoolPropRewriter(CoolPropFile file, int index)
{
    // A token that the reader scales may have had no digits that give exactly the edited double, which is no reason to replace its block.
    private const double Rounding = 1e-14;

    private string Text => file.Source.Text;

    private Fluid InFile => file.Fluids[index].Fluid;

    public string Rewrite(Fluid edited, ICollection<Diagnostic> report)
    {
        edited = WithRoundingOf(InFile, edited);
        string merged = Merge(edited);
        string anew = TextEdit.Apply(Text, JsonMerge.Edits(file.Source, file.SyntaxOf(index), null, ToJson(edited)));
        if (Meaning(merged) is { } meaning && meaning == Meaning(anew))
        {
            return merged;
        }

        report.Add(ConversionNotes.Restated(
            "identity", $"The edit does not fit the way the file states the fluid, which was written anew."));
        return anew;
    }

    private static Fluid WithRoundingOf(Fluid inFile, Fluid edited)
    {
        Dictionary<string, object> values = FieldWalker.Flatten(inFile).ToDictionary(field => field.Path, field => field.Value);
        foreach (Field field in FieldWalker.Flatten(edited).Where(field => field.Path.Contains(".idealGas.", StringComparison.Ordinal)))
        {
            if ((field.Value, values.GetValueOrDefault(field.Path)) is (double meant, double read)
                && read != meant && Math.Abs(read - meant) <= Rounding * Math.Abs(meant))
            {
                edited = FieldWalker.WithNumber(edited, field.Path, read);
            }
        }

        return edited;
    }

    // What the writer makes of a text: the same for any two texts that say the same.
    private string? Meaning(string text)
    {
        IReadOnlyList<ParsedFluid> fluids = CoolPropFile.Read(new ReadLog(file.Source.WithText(text))).Fluids;
        return fluids.Count == file.Fluids.Count ? CoolPropWriter.Write(fluids[index].Fluid) : null;
    }

    private string Merge(Fluid edited) =>
        TextEdit.Apply(Text, JsonMerge.Edits(file.Source, file.SyntaxOf(index), InLayoutOfFile(InFile), InLayoutOfFile(edited)));

    private JsonObject ToJson(Fluid fluid)
    {
        ReadOnlySpan<char> text = file.Source[file.SyntaxOf(index).Span];
        bool thetaInKelvin = text.Contains(IdealGasTypes.PlanckEinsteinInKelvin, StringComparison.Ordinal);
        return CoolPropWriter.ToJson(fluid, thetaInKelvin);
    }

    private JsonObject InLayoutOfFile(Fluid fluid)
    {
        JsonObject root = ToJson(fluid);
        if (FluidReader.IsVersion5(file.SyntaxOf(index)) && root["INFO"] is JsonObject info)
        {
            root.Remove("INFO");
            foreach ((string key, JsonNode? value) in info)
            {
                root[key] = value?.DeepClone();
            }
        }

        return root;
    }
}
