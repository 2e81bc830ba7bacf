using FluidFiles.Model;

namespace FluidFiles.Validation.Tests.Diff;

/// <summary>Corresponding-states models with equal parts are not the same if they lead to another reference.</summary>
public sealed class ReferenceFluidDiffTests
{
    [OutsideFact(Needs.Corpus)]
    public void Compare_WhereOnlyOneNamesTheReferenceEquation_Differs()
    {
        Fluid fluid = FluidFile.Load(Corpus.PathOf("coolprop-8/R12.json")).Fluid;
        Fluid named = fluid with
        {
            Correlations =
                [.. fluid.Correlations.Select(each => each is CorrespondingStates model ? model with { ReferenceEquation = "BWR" } : each)],
        };

        Assert.Contains(
            FluidDiff.Compare(fluid, named).Differences,
            each => each.Subject.StartsWith("viscosity: the equation of the reference fluid", StringComparison.Ordinal));
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("identity.name", "Another", false)]
    [InlineData("equations[0].molarMass", "0.103", true)]
    public void Compare_OneFileBesideTwoReferenceFluids_DiffersIfTheirValuesDo(string path, string value, bool differs)
    {
        using ScratchFolder scratch = new();
        string original = Corpus.PathOf("coolprop-8/R12.json");
        File.Copy(original, scratch.PathOf("R12.json"));
        FluidDocument reference = FluidFile.Load(Corpus.PathOf("coolprop-8/R134a.json"));
        FluidFile.Save(reference.WithFluid(reference.Fluid.WithValue(path, value)), scratch.PathOf("R134a.json"));

        DiffResult result = FluidDiff.Compare(FluidFile.Load(original), FluidFile.Load(scratch.PathOf("R12.json")));

        Assert.Equal(differs, result.Differences.Count > 0);
    }
}
