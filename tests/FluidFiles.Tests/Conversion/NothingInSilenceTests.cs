using FluidFiles.Model;

namespace FluidFiles.Tests.Conversion;

/// <summary>What a conversion cannot know or cannot hold is carried along, or is in its report.</summary>
public sealed class NothingInSilenceTests
{
    private static readonly FluidDocument Butane = FluidFile.Load(Repository.Fixture("C4F10.FLD"));

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.CoolProp)]
    public void Write_AFluidWithoutATriplePoint_NamesTheStandInAsALoss(FluidFormat format)
    {
        SaveOptions strict = new() { Format = format, Strict = true };
        FluidFileException refusal = Assert.Throws<FluidFileException>(() => Files.Write(FluidFile.Load("C3F8-bwr"), strict));
        Assert.Contains(refusal.Diagnostics, each => each.Code == "FF3003" && Says(each, "no triple point"));
    }

    [Fact]
    public void Write_AnAlternativeWithoutATriplePoint_TakesTheFluids()
    {
        EquationOfState main = Butane.Fluid.Equations[0];
        EquationOfState alternative = main with { Stated = new StatedValues(), Range = main.Range with { MinTemperature = 200 } };
        Fluid fluid = Butane.Fluid with { Equations = [main, alternative] };
        using MemoryStream alone = new();
        FluidFile.Write(fluid, alone, new SaveOptions { Format = FluidFormat.Fld, Equation = 1, Strict = true });

        Assert.Equal(144, Through(fluid, FluidFormat.Fld).Equations[1].Stated.TripleLiquid?.Temperature);
        Assert.Equal(144, Files.Load(alone.ToArray()).Fluid.Stated.TripleLiquid?.Temperature);
    }

    [Fact]
    public void Write_AHeader_TakesTheTrueTriplePointAndNotTheColdestState()
    {
        Fluid fluid = Files.Sound(FluidFile.Parse(Files.Edited("C4F10.json", "\"Ttriple\": 144", "\"Ttriple\": 140"))).Fluid;
        Assert.Equal(140, Through(fluid, FluidFormat.Fld).Stated.TripleLiquid?.Temperature);
    }

    [Theory]
    [InlineData("C4F10.FLD", "!Acentric factor", "!Acentric factor; estimated", "estimated")]
    [InlineData("C4F10.FLD", "-0.35934725       2.65      2.  2.", "-0.35934725 2.65 2. 2. !was -0.359", "was -0.359")]
    [InlineData("C4F10.FLD", ":DOI:", ":WEB: a page of errata\r\n:DOI:", "a page of errata")]
    [InlineData("C4F10.json", "\"pseudo_pure\"", "\"//\": \"refitted by us\", \"pseudo_pure\"", "refitted by us")]
    [InlineData("R1216-span-wagner.fluid.json", "\"molarMass\"", "\"//mass\": \"from the label\", \"molarMass\"", "from the label")]
    public void Convert_ACommentThatSaysSomething_SurvivesEveryFormatOnce(string fixture, string passage, string edit, string comment)
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(Files.Edited(fixture, passage, edit)));
        foreach (FluidFormat format in (FluidFormat[])[FluidFormat.Native, FluidFormat.CoolProp, FluidFormat.Fld, FluidFormat.Fld])
        {
            SaveOptions options = new() { Format = format, Normalize = true, IdealGasFrom = StandInIdealGas(document) };
            document = Files.Load(Files.Bytes(document, options));
            Assert.Equal(2, document.Text.Split(comment).Length);
        }

        Assert.DoesNotContain("Short name", Files.Convert(document, FluidFormat.Native).Text, StringComparison.Ordinal);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData(FluidFormat.Native)]
    [InlineData(FluidFormat.CoolProp)]
    [InlineData(FluidFormat.Fld9)]
    public void Convert_R152A_KeepsTheCitationsInItsComments(FluidFormat format)
    {
        string text = Files.Convert(FluidFile.Load(Corpus.PathOf("fld/R152A.FLD")), format).Text;
        Assert.All(["Morrison (1991)", "IPCC 2007", "Krauss claims"], phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("810.0", "801.0", "heat capacity")]
    [InlineData("NBP", "IIR", "reference state")]
    public void Convert_APx0ThatContradictsTheFile_IsALossAndNoRepetition(string typed, string edited, string what)
    {
        FluidDocument document = Files.Sound(FluidFile.Parse(Files.Edited("C4F10.FLD", typed, edited)));
        IReadOnlyList<Diagnostic> report = Files.Write(document, new SaveOptions { Format = FluidFormat.CoolProp }).Report;

        Assert.Contains($"contradicts the {what}", Assert.Single(report, each => each.Code == "FF3002").Message, StringComparison.Ordinal);
        Assert.DoesNotContain(report, each => Says(each, "repeats"));
    }

    [Fact]
    public void Convert_Version9ToFld_KeepsItsBytesAndSaysSo()
    {
        byte[] old = Files.Bytes(Butane, new SaveOptions { Format = FluidFormat.Fld9 });
        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(Files.Load(old), new SaveOptions { Format = FluidFormat.Fld });

        Assert.Equal(old, bytes);
        Assert.Contains("fld9", Assert.Single(report).Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.Fld9)]
    public void Convert_ABlendToFld_KeepsItsBubbleAndDewCurves(FluidFormat format)
    {
        Ancillary curve = (Ancillary)Butane.Fluid.Correlations[0];
        Fluid blend = Butane.Fluid with
        {
            Equations = [Butane.Fluid.Equations[0] with { IsPseudoPure = true }],
            Correlations =
            [
                curve with { Property = CorrelatedProperty.BubblePressure, ReducingValue = 1.002 * curve.ReducingValue },
                curve with { Property = CorrelatedProperty.DewPressure, ReducingValue = 0.998 * curve.ReducingValue },
            ],
        };
        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(blend, format);
        Saturation phases = Files.Load(bytes).Fluid.CreateEvaluator().SaturationAtTemperature(271.123);

        Close.Relative(1.002 * 101325, phases.Liquid.Pressure, 5e-4);
        Close.Relative(0.998 * 101325, phases.Vapor.Pressure, 5e-4);
        Assert.Contains(report, each => each.Code == "FF3003" && Says(each, "one vapour pressure"));
    }

    [Fact]
    public void Read_APpfWithoutCurves_Warns() =>
        Assert.Equal("FF1030", Assert.Single(FluidFile.Parse(Butane.Text, "R999.ppf").Diagnostics).Code);

    [Fact]
    public void Write_AnFld_HasTheHashOfItsKeyAndFeqAsItsMainCode()
    {
        EquationOfState equation = Butane.Fluid.Equations[0];
        Fluid fluid = Butane.Fluid with
        {
            Identity = new() { Name = "Unlisted", Facts = [new Fact(FactKind.InChIKey, "ATUOYWHBWRKTHZ-UHFFFAOYSA-N")] },
            Equations = [equation with { Code = "FEK" }, equation],
        };
        Fluid written = Through(fluid, FluidFormat.Fld);

        Assert.Equal("70c6aac0", written.Identity.Find(FactKind.RefpropHash));
        Assert.Equal(["FEQ", "FE1"], written.Equations.Select(each => each.Code));
        Assert.Contains(Files.Write(Butane.Fluid, FluidFormat.Fld).Report, each => Says(each, "no mixing parameters"));
    }

    [Theory]
    [InlineData("0.5 1 1 2 2 ", "0.5 1 1 2 1 ")]
    [InlineData(" 1.25 0 0 ", " 1.25 0 7 ")]
    [InlineData(" 1 12 0 0 0 0 0 0", " 1 10 0 0 0 0 0 0")]
    public void Read_ARowOfTheThirdGroupThatIsNotGaoB_IsAnError(string passage, string edit)
    {
        MultiparameterEquation equation = (MultiparameterEquation)Butane.Fluid.Equations[0];
        GaoBTerm term = new(0.5, 1, 1, -90, 1, 1, 9, 1.25);
        Fluid fluid = Butane.Fluid with { Equations = [equation with { Terms = [.. equation.Terms, term] }] };
        string padded = Files.Text(Files.Write(fluid, FluidFormat.Fld).Bytes);
        string text = string.Join(' ', padded.Split(' ', StringSplitOptions.RemoveEmptyEntries));

        Assert.Empty(FluidFile.Parse(text).Diagnostics);
        Assert.Contains(FluidFile.Parse(text.Replace(passage, edit, StringComparison.Ordinal)).Diagnostics, each => each.Code == "FF1007");
    }

    [OutsideFact(Needs.Corpus)]
    public void Write_ADiluteViscosityOfSeveralRows_NamesTrend() => Assert.Contains(
        Files.Write(FluidFile.Load(Corpus.PathOf("coolprop-8/Ethanol.json")).Fluid, FluidFormat.Fld9).Report,
        each => each.Code == "FF3011" && Says(each, "TREND"));

    private static bool Says(Diagnostic note, string phrase) => note.Message.Contains(phrase, StringComparison.Ordinal);

    private static Fluid Through(Fluid fluid, FluidFormat format) => Files.Load(Files.Write(fluid, format).Bytes).Fluid;

    private static Fluid? StandInIdealGas(FluidDocument document) => document.Fluid.Equations[0] is { IdealGas: null } equation
        ? document.Fluid with { Equations = [equation with { IdealGas = new() { Terms = [new HeatCapacityTerm(12, 0)] } }] }
        : null;
}
