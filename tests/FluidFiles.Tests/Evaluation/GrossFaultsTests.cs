namespace FluidFiles.Tests.Evaluation;

public class GrossFaultsTests
{
    [Theory]
    [InlineData("C4F10.FLD", "equations[0].terms[4].n", 0, "critical point")]
    [InlineData("C4F10.json", "equations[0].terms[2].n", 0.76128126, "critical point")]
    [InlineData("C4F10.json", "equations[0].idealGas.terms[0].c", 480, "such a molecule")]
    [InlineData("C4F10.FLD", "equations[0].idealGas.terms[0].c", 18, "second form")]
    [InlineData("C4F10.FLD", "equations[0].molarMass", 238.027, "molar mass")]
    public void FindGrossFaults_GrossEdit_Warns(string file, string path, double value, string phrase)
    {
        Fluid edited = FluidFile.Load(Repository.Fixture(file)).Fluid.WithValue(path, value);

        Diagnostic fault = Assert.Single(edited.FindGrossFaults());

        Assert.Equal(("FF5830", Severity.Warning), (fault.Code, fault.Severity));
        Assert.Contains(phrase, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void FindGrossFaults_ShippedFluids_FindsNothing() =>
        Assert.Empty(FluidFile.ShippedFluids.SelectMany(name => FaultsOf(name, FluidFile.Load(name).Fluid)));

    // NIST's two placeholder files have no heat capacity.
    [OutsideFact(Needs.Corpus)]
    public void FindGrossFaults_EveryEquationOfTheCorpus_FindsNothing() => Assert.Empty(Corpus.Files()
        .Select(file => (File: file, FluidFile.Load(Corpus.PathOf(file)).Fluid))
        .Where(each => each.Fluid.Identity.CasNumber != "00-00-0")
        .SelectMany(each => FaultsOf(each.File, each.Fluid)));

    private static IEnumerable<string> FaultsOf(string file, Fluid fluid) =>
        Enumerable.Range(0, fluid.Equations.Count).SelectMany(i => fluid.FindGrossFaults(i)).Select(fault => $"{file}: {fault}");
}
