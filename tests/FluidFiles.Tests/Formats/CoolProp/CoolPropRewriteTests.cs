using FluidFiles.Model;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropRewriteTests
{
    private static readonly CoolPropText Sound = CoolPropText.OfFixture();

    [Fact]
    public void Save_OfAnyOneNumber_ChangesOneLineAndReadsBack()
    {
        // These stand in the file more than once, or scale other numbers.
        string[] shared = ["equations[0].reducingTemperature", "equations[0].range.Tmin", "equations[0].stated.coldestLiquid.T"];
        List<Field> numbers = FieldWalker.Flatten(Sound.Fluid)
            .FindAll(
                field => field.Value is double && !shared.Contains(field.Path) && Sound.Parsed.Fluids[0].Map.Find(field.Path) is not null);

        Assert.True(numbers.Count > 150);
        Assert.All(numbers, field =>
        {
            Fluid edited = FieldWalker.WithNumber(Sound.Fluid, field.Path, Decimals.Add((double)field.Value, 0.125));
            Assert.Single(ChangedLines(Sound, edited));
        });
    }

    [Fact]
    public void Save_OfAnAncillarysForm_ChangesItsFlag()
    {
        Ancillary vapor = (Ancillary)Sound.Fluid.Correlations[2] with { Form = AncillaryForm.Wagner };
        Fluid edited = Sound.Fluid with { Correlations = Sound.Fluid.Correlations.SetItem(2, vapor) };

        Assert.Equal(["\"using_tau_r\": true,"], ChangedLines(Sound, edited));
    }

    [Fact]
    public void Save_OfOneMoreAlias_KeepsTheLayout()
    {
        CoolPropText file = Sound.With("\"ALIASES\": [", "\"ALIASES\": [\"a\", \"b\"], \"former\": [");

        Assert.StartsWith(
            "\"ALIASES\": [\"a\", \"\\u00e9\\n\", \"b\"], \"former\"",
            Assert.Single(ChangedLines(file, file.Fluid with { Identity = file.Fluid.Identity with { Aliases = ["a", "é\n", "b"] } })),
            StringComparison.Ordinal);
    }

    [Fact]
    public void Save_OfOneMoreTerm_LeavesAllButTheResidualPartAlone()
    {
        Fluid edited =
            WithEquation(Sound, Sound.Equation with { Terms = [.. Sound.Equation.Terms, new GaoBTerm(1, 2, 3, -4, 5, 6, 7, 8)] });

        string text = Rewritten(Sound, edited);

        Assert.StartsWith(Sound.Text[..Sound.Text.IndexOf("\"alphar\"", StringComparison.Ordinal)], text, StringComparison.Ordinal);
        Assert.EndsWith(Sound.Text[Sound.Text.IndexOf("\"STATES\"", StringComparison.Ordinal)..], text, StringComparison.Ordinal);
    }

    [Fact]
    public void Save_OfTheReducingTemperature_KeepsTheIdealGas() =>
        Assert.Equal(2, ChangedLines(Sound, WithEquation(Sound, Sound.Equation with { ReducingTemperature = 390 })).Count);

    [Fact]
    public void Save_OfASecondEquationInACrlfFile_AddsOnlyCrlfLines()
    {
        CoolPropText file = new(Sound.Text.ReplaceLineEndings("\r\n"));

        string text = Rewritten(file, file.Fluid with { Equations = [file.Equation, file.Equation with { MolarMass = 0.2 }] });

        Assert.Equal(text.ReplaceLineEndings("\r\n"), text);
        Assert.Empty(file.Text.Split("\r\n").Except(text.Split("\r\n")));
    }

    [Fact]
    public void Save_OfOneFluidOfAnArray_LeavesTheOtherAlone()
    {
        CoolPropText file = new($"[{Sound.Text},{Sound.Text}]");
        Fluid renamed = Sound.Fluid with { Identity = Sound.Fluid.Identity with { Name = "other" } };

        Assert.Equal($"[{Sound.Text},{Rewritten(Sound, renamed)}]", file.Save(renamed, 1).Text);
    }

    [Fact]
    public void Save_OfTheIdealGasUnderAPrefactor_GivesTheEditedFluid()
    {
        CoolPropText file = Sound.With("\"alpha0\"", "\"alpha0_prefactor\": 2, \"alpha0\"");
        IdealGas idealGas = new() { Terms = [new HeatCapacityTerm(4, 0)], Constants = new IntegrationConstants(1, 2) };
        Fluid edited = WithEquation(file, file.Equation with { IdealGas = idealGas });

        Assert.Equal(idealGas, new CoolPropText(file.Save(edited).Text).Equation.IdealGas);
    }

    [Fact]
    public void Save_AfterAResidualEdit_RemovesTheSuperancillaryAndSaysSo()
    {
        CoolPropText file = Sound.With("\"pseudo_pure\"", "\"SUPERANCILLARY\": {\"meta\": [1]},\n      \"pseudo_pure\"");

        (string text, IReadOnlyList<Diagnostic> report) = file.Save(FieldWalker.WithNumber(file.Fluid, "equations[0].terms[1].n", 0.97));

        Assert.Equal(Sound.With("0.97089776", "0.97").Text, text);
        Assert.Equal("FF3006", Assert.Single(report, note => note.Message.Contains("SUPERANCILLARY", StringComparison.Ordinal)).Code);
    }

    [Fact]
    public void Save_AfterAnIdealGasEdit_DropsOnlyTheCaloricCurves()
    {
        CoolPropText kept = Sound.With("\"pseudo_pure\"", "\"SUPERANCILLARY\": {}, \"pseudo_pure\"");
        CoolPropText file = kept.With("\"rhoL\":", "\"hL\": {},\n    \"rhoL\":");

        (string text, IReadOnlyList<Diagnostic> report) =
            file.Save(FieldWalker.WithNumber(file.Fluid, "equations[0].idealGas.terms[1].n", 2.2));

        Assert.Equal(CoolPropText.WithoutStoredCaloric(kept.With("2.164", "2.2").Text), CoolPropText.WithoutStoredCaloric(text));
        Assert.Contains("ANCILLARIES.hL", Assert.Single(report, note => note.Code == "FF3006").Message, StringComparison.Ordinal);
    }

    [OutsideFact(Needs.Corpus)]
    public void Save_OfVersion5_KeepsItsLayout()
    {
        CoolPropText file = CoolPropText.OfCorpus("coolprop-5/Water.json");

        Assert.Single(ChangedLines(file, file.Fluid with { Identity = file.Fluid.Identity with { CasNumber = "1-2-3" } }));
    }

    private static Fluid WithEquation(CoolPropText file, EquationOfState equation) => file.Fluid with { Equations = [equation] };

    private static string Rewritten(CoolPropText file, Fluid edited)
    {
        (string text, IReadOnlyList<Diagnostic> report) = file.Save(edited);
        Assert.All(report, note => Assert.EndsWith(".stated", note.ValuePath, StringComparison.Ordinal));
        bool renewsCaloric = report.Any(note => note.Code == "FF3004");
        Assert.Equal(Fields(edited), Fields(new CoolPropText(text).Fluid));
        return text;

        IEnumerable<Field> Fields(Fluid fluid) =>
            FieldWalker.Flatten(fluid).Where(field => !renewsCaloric || field.Path[^2..] is not (".h" or ".s"));
    }

    private static List<string> ChangedLines(CoolPropText file, Fluid edited)
    {
        bool keepsIdealGas = edited.Equations[0].IdealGas == file.Equation.IdealGas;
        string[] Lines(string text) => (keepsIdealGas ? text : CoolPropText.WithoutStoredCaloric(text)).Split('\n');

        (string[] before, string[] after) = (Lines(file.Text), Lines(Rewritten(file, edited)));
        Assert.Equal(before.Length, after.Length);
        return [.. after.Where((line, i) => line != before[i]).Select(line => line.Trim())];
    }
}
