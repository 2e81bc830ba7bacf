using System.Text.Json.Nodes;
using FluidFiles.Diagnostics;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Formats.CoolProp;

/// <summary>Carries the edits of a fluid into the text that it was read from, changing as little as it can.</summary>
internal static class CoolPropRewriter
{
    public static string Rewrite(SourceText source, CoolPropFile file, int index, Fluid edited, ICollection<Diagnostic> report)
    {
        // Single tokens go first: the text may group its terms otherwise than the writer, which would replace them all.
        SourceText respelt = source.WithText(TextEdit.Apply(source.Text, TokenEdits(file.Fluids[index], edited)));
        CoolPropFile reread = CoolPropFile.Read(new ReadLog(respelt));
        string merged = reread.Fluids.Count == file.Fluids.Count ? Merge(respelt, reread, index, edited) : Merge(source, file, index, edited);
        if (Meaning(source, merged, index, file.Fluids.Count) is { } meaning && meaning == Meaning(source, CoolPropWriter.Write(edited), 0, 1))
        {
            return merged;
        }

        report.Add(ConversionNotes.Restated("identity", $"The edit does not fit the file's way of stating the fluid, so the fluid was written anew."));
        return TextEdit.Apply(source.Text, JsonMerge.Edits(source, file.SyntaxOf(index), null, CoolPropWriter.ToJson(edited)));
    }

    // What the writer makes of a text: the same for any two texts that say the same.
    private static string? Meaning(SourceText like, string text, int index, int count) =>
        CoolPropFile.Read(new ReadLog(like.WithText(text))).Fluids is var fluids && fluids.Count == count ? CoolPropWriter.Write(fluids[index].Fluid) : null;

    private static string Merge(SourceText source, CoolPropFile file, int index, Fluid edited)
    {
        JsonSyntax syntax = file.SyntaxOf(index);
        (JsonObject before, JsonObject after) = (InLayoutOf(syntax, file.Fluids[index].Fluid), InLayoutOf(syntax, edited));
        return TextEdit.Apply(source.Text, JsonMerge.Edits(source, syntax, before, after));
    }

    private static JsonObject InLayoutOf(JsonSyntax syntax, Fluid fluid)
    {
        JsonObject root = CoolPropWriter.ToJson(fluid);
        if (FluidReader.IsVersion5(syntax) && root["INFO"] is JsonObject info)
        {
            root.Remove("INFO");
            foreach ((string key, JsonNode? value) in info)
            {
                root[key] = value?.DeepClone();
            }
        }

        return root;
    }

    // The changed numbers of those lists of terms that have kept their shape.
    private static IEnumerable<TextEdit> TokenEdits(ParsedFluid parsed, Fluid edited)
    {
        ILookup<string, Field> after = FieldWalker.Flatten(edited).ToLookup(ListOf);
        return FieldWalker.Flatten(parsed.Fluid).GroupBy(ListOf)
            .Where(list => list.Select(Shape).SequenceEqual(after[list.Key].Select(Shape)))
            .SelectMany(list => list.Zip(after[list.Key]))
            .Where(pair => !pair.First.Value.Equals(pair.Second.Value))
            .Select(pair => (Origin: parsed.Map.Find(pair.First.Path), pair.Second.Value))
            .SelectMany(change => change.Origin is { Spell: { } spell } origin ? [new TextEdit(origin.Span, spell(change.Value))] : (TextEdit[])[]);

        static string ListOf(Field field) => field.Path.LastIndexOf(".terms[", StringComparison.Ordinal) is >= 0 and int end ? field.Path[..end] : field.Path;

        static string Shape(Field field) => field.Value is double ? field.Path : $"{field.Path}={field.Value}";
    }
}
