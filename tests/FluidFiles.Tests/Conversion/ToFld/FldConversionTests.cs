using FluidFiles.Conversion;

namespace FluidFiles.Tests.Conversion.ToFld;

public sealed class FldConversionTests
{
    private static readonly Fluid Fixture = FluidFile.Load(Repository.Fixture("C4F10.json")).Fluid;
    private static readonly MultiparameterEquation Equation = (MultiparameterEquation)Fixture.Equations[0];

    public static TheoryData<string> CoolPropFiles => [.. Corpus.Files("coolprop-8", "coolprop-5")];

    [OutsideTheory(Needs.Corpus)]
    [MemberData(nameof(CoolPropFiles))]
    public void Convert_ACoolPropFluid_KeepsItsFirstEquationAndIsThenNormal(string file)
    {
        FluidDocument original = FluidFile.Load(Corpus.PathOf(file));

        FluidDocument converted = Files.Convert(original, FluidFormat.Fld);

        SameNumbers.Everywhere(original.Fluid, converted.Fluid, 1e-9);
        Assert.DoesNotContain(converted.Diagnostics, each => each.Severity > Severity.Info);
        Assert.Equal(converted.Source.Text, Files.Convert(converted, FluidFormat.Fld).Source.Text);
    }

    [OutsideFact(Needs.Corpus)]
    public void Convert_GaoBTerms_IsUncheckedInVersion10AndRefusedInVersion9()
    {
        Fluid ammonia = FluidFile.Load(Corpus.PathOf("coolprop-8/Ammonia.json")).Fluid;

        Assert.Contains(Files.Write(ammonia, FluidFormat.Fld).Report, each =>
            each.Code == "FF3003" && each.Message.Contains("Gao-B", StringComparison.Ordinal));
        Assert.Contains(
            "Gao-B",
            Assert.Throws<FluidFileException>(() => Files.Write(ammonia, FluidFormat.Fld9)).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Convert_ConstantsThatMeetNoConvention_WritesOT0AndKeepsEnthalpyAndEntropy()
    {
        Fluid shifted = With(new IdealGas { Terms = Equation.IdealGas?.Terms ?? [], Constants = new(1.25, -2.5) { Label = "NBP" } });

        Fluid converted = Through(shifted);

        Assert.Equal("OT0", converted.ReferenceState?.ToString());
        SameNumbers.Everywhere(shifted, converted, 1e-12);
    }

    [Theory]
    [InlineData(900, 1, 1)]
    [InlineData(-900, 1, 1)]
    [InlineData(-2000, 0.6666, 1)]
    [InlineData(1500, 2, -0.5)]
    public void Convert_AGeneralizedTermAndLowerLimits_KeepsAllProperties(double theta, double c, double d)
    {
        Fluid general = With(
            new IdealGas
            {
                Terms =
                [
                    new GeneralizedPlanckEinsteinTerm(-0.3, theta, c, d),
                    new HeatCapacityTerm(9, 0) { IntegratedFrom = 250 },
                    new HeatCapacityTerm(40, -1) { IntegratedFrom = 250 },
                ],
                Constants = new(1, 2),
            });

        SameNumbers.Everywhere(general, Through(general), 1e-12);
    }

    [Fact]
    public void Convert_AGeneralizedTermWithNoConvergentSeries_IsRefused()
    {
        Fluid divergent = With(new IdealGas { Terms = [new HeatCapacityTerm(9, 0), new GeneralizedPlanckEinsteinTerm(1, 100, 1, 5)] });

        Assert.Equal("FF3001", Assert.Throws<FluidFileException>(() => Through(divergent)).Diagnostics[^1].Code);
    }

    [Fact]
    public void Convert_AlternativesWithAnotherZeroOrAnAssociationTerm_NamesEachLoss()
    {
        EquationOfState moved = With(new IdealGas { Terms = Equation.IdealGas?.Terms ?? [], Constants = new(0, 0) }).Equations[0];
        EquationOfState associating = Equation with { Terms = [.. Equation.Terms, new AssociatingTerm(2, 1, 12, 0.001, 0.2)] };

        string[] losses = Losses(Fixture with { Equations = [Equation, moved, associating] });

        Assert.Contains(losses, loss => loss.Contains("h and s of equation 1", StringComparison.Ordinal));
        Assert.Contains(losses, loss => loss.StartsWith("Equation 2 was left out", StringComparison.Ordinal));
    }

    [Fact]
    public void Convert_NamesThatLookLikeLayout_StayTextAndAreReported()
    {
        Fluid hostile = Fixture with
        {
            Identity = new() { Name = "#EOS\r\n@END", FullName = "a!b", Aliases = ["\u03B1-x"] },
            Equations = [Equation with { Citation = new() { Title = "x\n@END", Text = "!\r#EOS\n1.0\u2028@END" } }],
        };

        Fluid converted = Through(hostile);

        Assert.Equal(("_EOS @END", "a_b", "_-x"), (converted.Identity.Name, converted.Identity.FullName, converted.Identity.Aliases[0]));
        Assert.Equal("!\n#EOS\n1.0\n@END", converted.Equations[0].Citation.Text);
        Assert.Equal(3, Losses(hostile).Length);
        SameNumbers.Everywhere(Fixture, converted, 1e-9);
    }

    // The expected values are those of Table 1 of Gao et al.
    [Fact]
    public void Complete_AFluidThatStatesOnlyItsEquation_DerivesThePapersConstants()
    {
        Fluid bare = Fixture with { Stated = new(), Equations = [Equation with { Stated = new() }] };

        StatedValues stated = FldConversion.Complete(bare, isVersion9: false, []).Equations[0].Stated;

        Close.ToPrintedDigit("2322.4", stated.Critical?.Pressure / 1e3 ?? double.NaN);
        Close.ToPrintedDigit("271.123", stated.NormalBoilingTemperature ?? double.NaN);
        Close.ToPrintedDigit("1.0766", stated.TripleLiquid?.Pressure ?? double.NaN);
        Close.ToPrintedDigit("0.372", stated.AcentricFactor ?? double.NaN);
    }

    [Fact]
    public void Convert_ToVersion9_WritesCrlfInWindows1252WithoutVersion10sLines()
    {
        byte[] bytes = Files.Write(Fixture with { Identity = Fixture.Identity with { FullName = "été" } }, FluidFormat.Fld9).Bytes;
        string text = Files.Text(bytes);

        Assert.Equal(text.ReplaceLineEndings("\r\n"), text);
        Assert.Contains("été", text, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"(?m)^(:|PX0)|`", text);
        Assert.Equal(FluidFormat.Fld9, Files.Load(bytes).Format);
    }

    private static Fluid With(IdealGas idealGas) => Fixture with { Equations = [Equation with { IdealGas = idealGas }] };

    private static Fluid Through(Fluid fluid) => Files.Load(Files.Write(fluid, FluidFormat.Fld).Bytes).Fluid;

    private static string[] Losses(Fluid fluid) =>
        [.. Files.Write(fluid, FluidFormat.Fld).Report.Where(each => each.Severity == Severity.Warning).Select(each => each.Message)];
}
