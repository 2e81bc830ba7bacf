namespace FluidFiles.Validation.Tests.Identity;

/// <summary>A blend has no formula that its molar mass could be held against.</summary>
public sealed class MolarMassOfBlendTests
{
    private const string MolarMass = "equations[0].molarMass";

    [OutsideFact(Needs.Corpus)]
    public void Validate_ConstantsMeetIirForAnotherMolarMass_GivesThatMass() =>
        Sample.Of("coolprop-8/R404A.json").Replace("0.0976038", "0.0967038").AssertReports("FF5821", null, "96.7038", "97.60");

    [OutsideTheory(Needs.Corpus)]
    [InlineData("R404A", Evidence.OwnValues)]
    [InlineData("Air", Evidence.None)]
    public void Report_Blend_SaysWhetherItsMolarMassWasChecked(string name, Evidence evidence)
    {
        ValidationReport report = FluidValidator.Report(Corpus.PathOf($"coolprop-8/{name}.json"));

        Assert.Equal(evidence, Assert.Single(report.Coverage, part => part.ValuePath == MolarMass).Evidence);
    }

    [Fact]
    public void Report_FluidWithAFormula_DoesNotListItsMolarMass() =>
        Assert.DoesNotContain(FluidValidator.Report("C4F10").Coverage, part => part.ValuePath == MolarMass);
}
