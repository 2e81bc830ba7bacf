using System.Text.Json.Nodes;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Carries the edits of one fluid into the file that it was read from, changing as little as it can.</summary>
internal sealed class CoolPropRewriter(CoolPropFile file, int index)
{
    // A token that the reader scales may have no digits that give exactly the edited double.
    private const double Rounding = 1e-14;

    private string Text => file.Source.Text;

    private ParsedFluid Parsed => file.Fluids[index];

    public string Rewrite(Fluid edited, ICollection<Diagnostic> report)
    {
        // Single tokens go first: the text may group its terms otherwise than the writer, which would replace them all.
        CoolPropRewriter respelt = Reread(TextEdit.Apply(Text, TokenEdits(edited))) ?? this;
        edited = WithRoundingOf(respelt.Parsed.Fluid, edited);
        if (respelt.Parsed.Fluid == edited)
        {
            return respelt.Text;
        }

        string merged = respelt.Merge(edited);
        string anew = TextEdit.Apply(Text, JsonMerge.Edits(file.Source, file.SyntaxOf(index), null, CoolPropWriter.ToJson(edited)));
        if (Meaning(merged) is { } meaning && meaning == Meaning(anew))
        {
            return merged;
        }

        report.Add(ConversionNotes.Restated("identity", $"The edit does not fit the way the file states the fluid, which was written anew."));
        return anew;
    }

    private static Fluid WithRoundingOf(Fluid reread, Fluid edited)
    {
        Dictionary<string, object> values = FieldWalker.Flatten(reread).ToDictionary(field => field.Path, field => field.Value);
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

    // A term belongs with the others of its list; any other field stands alone.
    private static string GroupOf(Field field) =>
        field.Path.LastIndexOf(".terms[", StringComparison.Ordinal) is >= 0 and int end ? field.Path[..end] : field.Path;

    private static (string, object?) ShapeOf(Field field) => (field.Path, field.Value is double ? null : field.Value);

    // The changed numbers of those groups that have kept their shape.
    private IEnumerable<TextEdit> TokenEdits(Fluid edited)
    {
        ILookup<string, Field> after = FieldWalker.Flatten(edited).ToLookup(GroupOf);
        IEnumerable<(Field Old, Field New)> pairs = FieldWalker.Flatten(Parsed.Fluid).GroupBy(GroupOf)
            .Where(group => group.Select(ShapeOf).SequenceEqual(after[group.Key].Select(ShapeOf)))
            .SelectMany(group => group.Zip(after[group.Key]));
        foreach ((Field old, Field changed) in pairs)
        {
            if (!old.Value.Equals(changed.Value) && Parsed.Map.Find(old.Path) is { Spell: { } spell } origin)
            {
                yield return new TextEdit(origin.Span, spell(changed.Value));
            }
        }
    }

    private CoolPropRewriter? Reread(string text) =>
        CoolPropFile.Read(new ReadLog(file.Source.WithText(text))) is var again && again.Fluids.Count == file.Fluids.Count
            ? new CoolPropRewriter(again, index)
            : null;

    // What the writer makes of a text: the same for any two texts that say the same.
    private string? Meaning(string text) => Reread(text) is { } again ? CoolPropWriter.Write(again.Parsed.Fluid) : null;

    private string Merge(Fluid edited) =>
        TextEdit.Apply(Text, JsonMerge.Edits(file.Source, file.SyntaxOf(index), InLayoutOfFile(Parsed.Fluid), InLayoutOfFile(edited)));

    private JsonObject InLayoutOfFile(Fluid fluid)
    {
        JsonObject root = CoolPropWriter.ToJson(fluid);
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
