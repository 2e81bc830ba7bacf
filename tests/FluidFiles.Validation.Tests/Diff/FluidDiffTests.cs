namespace FluidFiles.Validation.Tests.Diff;

public class FluidDiffTests
{
    private const string Fld = "C4F10.FLD";
    private const string Json = "C4F10.json";

    [Theory]
    [InlineData("C4F10")]
    [InlineData("C5F12")]
    [InlineData("C6F14")]
    [InlineData("R1243ZF")]
    public void Compare_OneFluidTypedInTwoFormats_FindsNoDifference(string fluid) =>
        Assert.Empty(Compare(Sample.Of($"{fluid}.FLD"), Sample.Of($"{fluid}.json")).Differences);

    [Theory]
    [InlineData(Fld)]
    [InlineData(Json)]
    [InlineData("native")]
    public void Compare_TransposedDigits_NamesTheTermByItsExponents(string file)
    {
        (Sample left, Sample right) = (Sample.Of(Fld), Sample.Of(file).Replace("-0.64918553", "-0.64918535"));
        Difference difference =
            Assert.Single(Compare(left, right).Differences, each => each.Subject.Contains("term", StringComparison.Ordinal));
        Assert.Equal("equation: power term (t = 2.35, d = 3, l = 2): n", difference.Subject);
        Assert.Equal(("-0.64918553", "-0.64918535"), (difference.Left, difference.Right));
        Assert.Equal((left.LineOf("-0.64918553"), right.EditedLine), (difference.LeftLine, difference.RightLine));
    }

    [Fact]
    public void Compare_TermsReorderedAndSplit_FindsNoDifference()
    {
        FluidDocument document = Sample.Of(Json).Load();
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(document.Fluid.Equations[0]);
        PowerTerm first = Assert.IsType<PowerTerm>(equation.Terms[0]);
        PowerTerm half = first with { N = first.N / 2 };
        Fluid shuffled = document.Fluid with { Equations = [equation with { Terms = [half, .. equation.Terms.Skip(1).Reverse(), half] }] };
        Assert.Empty(FluidDiff.Compare(document, document.WithFluid(shuffled)).Differences);
    }

    [Theory]
    [InlineData(Fld, "2.35", "2.53", ": t")]
    [InlineData(Fld, "NBP", "IIR", "at the reducing point")]
    [InlineData(Fld, "810.0", "801.0", ": theta")]
    [InlineData(Fld, "DV3", "DV5", "saturated vapor density: form")]
    [InlineData(Fld, "450.0", "500.0", "range.Tmax")]
    [InlineData(Fld, "2322.4", "2323.4", "critical.p")]
    [InlineData(Json, "7.00619051416", "7.1", "entropy at the reducing point")]
    [InlineData(Json, "355-25-9", "678-26-2", "CAS number")]
    [InlineData("C3F8-martin-hou.fluid.json", "Temperature\": 345.06", "Temperature\": 345.6", "equation: reducingTemperature")]
    public void Compare_OneEdit_NamesIt(string file, string passage, string typed, string subject)
    {
        Sample sample = Sample.Of(file);
        IReadOnlyList<Difference> found = Compare(sample, sample.Replace(passage, typed)).Differences;
        Assert.NotEmpty(found);
        Assert.All(found, each => Assert.EndsWith(subject, each.Subject, StringComparison.Ordinal));
    }

    [Fact]
    public void Compare_TermDropped_ListsItOnOneSide()
    {
        Sample shorter = Sample.Of(Fld).Replace("  9  4", "  8  4").Replace("-0.35934725       2.65      2.  2.\r\n", "");
        Difference difference = Assert.Single(Compare(Sample.Of(Fld), shorter).Differences);
        Assert.Equal(("-0.35934725", null), (difference.Left, difference.Right));
    }

    // At a given temperature and density, p and cp are proportional to R, and w to its root.
    [Fact]
    public void Compare_AnotherGasConstant_GivesItsEffectOnEachProperty()
    {
        DiffResult result = Compare(Sample.Of(Json), Sample.Of(Json).Replace("8.314462618", "8.3976072441"));
        Assert.Equal(["p", "cp", "w"], result.Effects.Select(effect => effect.Property));
        Assert.All(
            result.Effects.Zip([0.01, 0.01, Math.Sqrt(1.01) - 1]), pair => Close.Relative(pair.Second, pair.First.RelativeChange, 1e-8));
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_Hfe143mAndNistsFile_NamesTheTransposedCoefficient()
    {
        Sample published = Sample.Of("coolprop-8/HFE143m.json");
        DiffResult result = Compare(published, Sample.Of("converted/RE143A.json"));
        Difference term =
            Assert.Single(result.Differences, each => each.Subject.StartsWith("equation: power term", StringComparison.Ordinal));
        Assert.Equal(("-8.704257", "-8.704275", published.LineOf("-8.704257")), (term.Left, term.Right, term.LeftLine));
        Assert.Equal(3, result.Effects.Count);
    }

    [OutsideFact(Needs.Corpus)]
    public void Compare_NistsC4F10AndTheFixture_NamesTheGasConstant() => Assert.Contains(
        Compare(Sample.Of("converted/C4F10.json"), Sample.Of(Fld)).Differences,
        each => each is { Subject: "equation: gasConstant", Left: "8.3144598 J/(mol K)", Right: "8.314462618 J/(mol K)" });

    [OutsideFact(Needs.Corpus)]
    public void Compare_SurfaceTensionEditedAfterConversion_GivesTheDeviation()
    {
        Sample original = Sample.Of("coolprop-8/CarbonDioxide.json");
        FluidDocument edited = Files.Convert(original.Replace("0.07863", "0.07683").Load(), FluidFormat.Fld);
        Assert.Contains(
            FluidDiff.Compare(original.Load(), edited).Differences, each => each.Subject == "surface tension, up to 2.3 % apart");
    }

    private static DiffResult Compare(Sample left, Sample right) => FluidDiff.Compare(left.Load(), right.Load());
}
