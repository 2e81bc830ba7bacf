using System.Text.Json.Nodes;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropCorpusTests
{
    private static readonly Lazy<Dictionary<string, CoolPropText>> Files =
        new(() => CoolPropText.CorpusFiles.ToDictionary(file => file, CoolPropText.OfCorpus));

    [OutsideFact(Needs.Corpus)]
    public void Print_OfEveryFile_GivesItsText()
    {
        Assert.Equal(146, Files.Value.Count);
        Assert.All(Files.Value.Values, file => Assert.Equal(file.Text, file.Parsed.Print()));
    }

    [OutsideFact(Needs.Corpus)]
    public void Read_OfCoolPropsOwnFiles_FindsOnlyTheirSurplusExponents() =>
        Assert.Empty(Files.Value.Where(file => file.Key.StartsWith("coolprop-8", StringComparison.Ordinal))
            .SelectMany(file => file.Value.Diagnostics.Where(each => each.Code != "FF4522").Select(each => $"{file.Key} {each}")));

    [OutsideFact(Needs.Corpus)]
    public void Write_OfEveryFile_ReadsBackAsTheSameFluid() => Assert.All(Files.Value, file =>
    {
        Fluid again = new CoolPropText(CoolPropWriter.Write(file.Value.Fluid)).Fluid;
        (List<Field> before, List<Field> after) = (FieldWalker.Flatten(file.Value.Fluid), FieldWalker.Flatten(again));
        Assert.Equal(before.Except(after).Select(Meaning), after.Except(before).Select(Meaning));

        // One published superancillary repeats a key, which is written once.
        static Field Meaning(Field field) =>
            field.Path.Contains("kept[", StringComparison.Ordinal) && field.Value is string text
                && KeptJson.TryParse(text, out JsonNode? kept)
                ? field with { Value = JsonOutput.Print(kept, "", "", null) }
                : field;
    });

    [OutsideFact(Needs.Corpus)]
    public void Read_OfNistsConversions_TakesPlaceholdersForUnknown()
    {
        CoolPropText file = Files.Value["converted/C4F10.json"];

        Assert.Equal(6, file.Diagnostics.Count(each => each.Code == "FF2103"));
        Assert.Equal(new StatedState { Temperature = 386.326, Pressure = 2322400, Density = 2637 }, file.Fluid.Stated.Critical);
        Assert.Null(file.Fluid.Stated.TripleLiquid?.Density);
        Assert.Null(file.Fluid.Identity.Find(FactKind.Gwp100));
    }

    [OutsideFact(Needs.Corpus)]
    public void Read_OfWronglyScaledHeatCapacities_WarnsOfExactlyThose() => Assert.Equal(
        ["converted/R114.json", "converted/R152A.json", "converted/RE143A.json"],
        Files.Value.Where(file => file.Value.Diagnostics.Any(each => each.Code == "FF2106")).Select(file => file.Key));

    [OutsideFact(Needs.Corpus)]
    public void Save_OfOneEditedCoefficient_WritesOneNewLine()
    {
        foreach ((int i, (string name, CoolPropText file)) in Files.Value.Index())
        {
            List<Field> coefficients = FieldWalker.Flatten(file.Fluid).FindAll(field =>
                field.Path.StartsWith("equations[0]", StringComparison.Ordinal) && field.Path[^2..] is ".n" or ".c"
                && file.Parsed.Fluids[0].Map.Find(field.Path) is not null);

            // In turn the residual part's first and the ideal gas's last.
            Field chosen = coefficients[i % 2 == 0 ? 0 : ^1];
            Fluid edited = FieldWalker.WithNumber(file.Fluid, chosen.Path, Decimals.Round((double)chosen.Value * 1.23457, 6));

            int added = NewLines(CoolPropText.WithoutStoredCaloric(file.Text), CoolPropText.WithoutStoredCaloric(file.Save(edited).Text));
            Assert.True(added == 1, $"{name}, {chosen.Path}: {added} new lines");
        }
    }

    // Stale data goes, and may take a neighbour's comma with it; all other lines are to stay, in their order.
    private static int NewLines(string before, string after)
    {
        string[] old = Lines(before);
        int next = 0, added = 0;
        foreach (string line in Lines(after))
        {
            int at = Array.IndexOf(old, line, next);
            (next, added) = at < 0 ? (next, added + 1) : (at + 1, added);
        }

        return added;

        static string[] Lines(string text) => Array.ConvertAll(text.Split('\n'), line => line.TrimEnd(',', '\r'));
    }
}
