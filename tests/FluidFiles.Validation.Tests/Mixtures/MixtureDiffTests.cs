using FluidFiles.Model;
using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Validation.Tests.Mixtures;

public sealed class MixtureDiffTests
{
    [Theory]
    [InlineData(FluidFormat.CoolProp)]
    [InlineData(FluidFormat.Native)]
    [InlineData(FluidFormat.Fld9)]
    public void FileAndItsConversion_MeanTheSame(FluidFormat format)
    {
        using ScratchFolder scratch = new();
        MixtureFile.Save(Load(Hmx), scratch.Root, new MixtureSaveOptions { Format = format });

        Assert.Empty(MixtureDiff.Compare(Load(Hmx), MixtureFile.Load(scratch.Root)).Differences);
    }

    [Fact]
    public void EveryNumberOfAPairOrATerm_WhenChanged_IsFound()
    {
        MixtureDocument original = Load(Hmx);
        IEnumerable<Field> numbers = FieldWalker.Flatten(original.Data).Where(field => field.Value is double);

        Assert.All(numbers, field =>
        {
            MixtureData changed = FieldWalker.WithNumber(original.Data, field.Path, (double)field.Value + 1e-9);
            bool hasNoEffect = field.Path == "pairs[3].rules[0].F";
            Assert.Equal(hasNoEffect ? 0 : 1, MixtureDiff.Compare(original, new MixtureDocument(changed)).Differences.Count);
        });
    }

    [Fact]
    public void SwappedFluids_AreTheSameOnlyWithBetaInverted()
    {
        string swapped = Hmx.Edited("40377b40/ff1c0560", "ff1c0560/40377b40");

        Assert.Equal("R1234yf/R134a, betaT", Assert.Single(MixtureDiff.Compare(Load(Hmx), Load(swapped)).Differences).Subject);
        Assert.Empty(MixtureDiff.Compare(Load(Hmx), Load(swapped.Edited("1.001  0.985", "0.999000999000999 0.985"))).Differences);
    }

    [Fact]
    public void Blends_AreComparedByMoleInAnyOrder()
    {
        string reversed = """[{"name": "r410a", "fluids": ["R125", "R32"], "mole_fractions": [0.302385300624137, 0.697614699375863]}]""";

        Assert.Empty(MixtureDiff.Compare(MixtureFile.Load("R410A"), Load(reversed)).Differences);
        Assert.Single(MixtureDiff.Compare(MixtureFile.Load("R410A"), Load(reversed.Edited("0.3023853", "0.3023854"))).Differences);
    }

    [Fact]
    public void PairThatOnlyOneFileHas_IsADifferenceUnlessOnlyWhatIsCommonCounts()
    {
        MixtureData all = Load(Hmx).Data;
        MixtureDocument fewer = new(all with { Pairs = [.. all.Pairs.Skip(1)] });

        Assert.Equal("pair R32/R125", Assert.Single(MixtureDiff.Compare(Load(Hmx), fewer).Differences).Subject);
        Assert.Empty(MixtureDiff.Compare(Load(Hmx), fewer, new DiffOptions { CommonOnly = true }).Differences);
    }

    [Fact]
    public void FilesWithNothingInCommon_Differ() => Assert.NotEmpty(MixtureDiff.Compare(Load(Hmx), Load(Mix)).Differences);

    [OutsideFact(Needs.Corpus)]
    public void CoolPropsMisprints_AreFoundAgainstNistsFile()
    {
        DiffResult result = MixtureDiff.Compare(
            MixtureFile.Load(Corpus.PathOf("mixtures/nist-2024/HMX.BNC")), MixtureFile.Load(Corpus.PathOf("mixtures/coolprop-8")));

        Assert.Contains(result.Differences, each => each is { Subject: "R1234yf/R1234ze(E), gammaT", Left: "0.993309", Right: "0.999309" });
        Assert.Contains(result.Differences, each => each is { Left: "0.021133", Right: "0.021113", LeftLine: > 0, RightLine: > 0 });
        Assert.Contains(result.Differences, each => each is { Left: "4.01420713", Right: "4.0142079" });
        Assert.DoesNotContain(result.Differences, each => each.Subject.StartsWith("R32/R1234yf", StringComparison.Ordinal));
    }
}
