using System.Text.Json.Nodes;
using FluidFiles.Formats.CoolProp;
using FluidFiles.Formats.Json;
using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropCorpusTests
{
    private static readonly Lazy<Dictionary<string, CoolPropText>> Files = new(() => CoolPropText.CorpusFiles.ToDictionary(file => file, CoolPropText.OfCorpus));

    [OutsideFact(Needs.Corpus)]
    public void Print_OfEveryFile_GivesItsText()
    {
        Assert.Equal(146, Files.Value.Count);
        Assert.All(Files.Value.Values, file => Assert.Equal(file.Text, file.Parsed.Print()));
    }

    [OutsideFact(Needs.Corpus)]
    public void Read_OfCoolPropsOwnFiles_SaysNothing() =>
        Assert.Empty(Files.Value.Where(file => file.Key.StartsWith("coolprop-8", StringComparison.Ordinal))
            .SelectMany(file => file.Value.Diagnostics.Select(each => $"{file.Key} {each}")));

    [OutsideFact(Needs.Corpus)]
    public void Write_OfEveryFile_ReadsBackAsTheSameFluid() => Assert.All(Files.Value, file =>
    {
        Fluid again = new CoolPropText(CoolPropWriter.Write(file.Value.Fluid)).Fluid;
        Assert.Equal(FieldWalker.Flatten(file.Value.Fluid).Select(Meaning), FieldWalker.Flatten(again).Select(Meaning));

        // One published superancillary repeats a key, which is written once.
        static Field Meaning(Field field) =>
            field.Path.Contains("kept[", StringComparison.Ordinal) && field.Value is string text && KeptJson.TryParse(text, out JsonNode? kept)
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
    public void Save_OfOneEditedCoefficient_WritesOneNewLine() => Assert.All(Files.Value, file =>
    {
        List<Field> coefficients = FieldWalker.Flatten(file.Value.Fluid)
            .FindAll(field => field.Path.StartsWith("equations[0]", StringComparison.Ordinal) && field.Path[^2..] is ".n" or ".c")
            .FindAll(field => file.Value.Parsed.Fluids[0].Map.Find(field.Path) is not null);

        // The first is the residual part's, the last the ideal gas's.
        foreach (Field field in (Field[])[coefficients[0], coefficients[^1]])
        {
            Fluid edited = FieldWalker.WithNumber(file.Value.Fluid, field.Path, Decimals.Round((double)field.Value * 1.25, 5));
            string[] after = file.Value.Save(edited).Text.Split('\n');

            // Stale data goes, and may take a neighbour's comma with it; all other lines stay, in their order.
            int next = 0;
            string[] before = [.. file.Value.Text.Split('\n').Select(line => line.TrimEnd(',', '\r'))];
            string[] added = [.. after.Select(line => line.TrimEnd(',', '\r')).Where(line => !Advance(line))];
            Assert.True(added.Length == 1, $"{file.Key} {field.Path}: {added.Length} new lines");

            bool Advance(string line) => Array.IndexOf(before, line, next) is >= 0 and int at && (next = at + 1) > 0;
        }
    });
}
