using FluidFiles.Model;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class PairLookupTests
{
    private static readonly Fluid R32 = new() { Identity = new() { Name = "Difluoromethane", CasNumber = "75-10-5" } };
    private static readonly Fluid Novel = new() { Identity = new() { Name = "Novel", Aliases = ["X1"] } };

    [Theory]
    [InlineData("7b05bb60", null, null)]
    [InlineData(null, "75-10-5", null)]
    [InlineData(null, null, "difluoromethane")]
    public void Find_ByHashCasNumberOrName_InvertsBetaOnlyInTheOtherOrder(string? hash, string? cas, string? name)
    {
        MixtureData data = With(new ComponentId { Hash = hash, CasNumber = cas, Name = name });

        Assert.Equal(new KunzWagnerRule(2, 3, 4, 5), data.Find(R32, Novel)?.Rule);
        Assert.Equal(new KunzWagnerRule(0.5, 3, 0.25, 5), data.Find(Novel, R32)?.Rule);
    }

    [Fact]
    public void Find_SameNameButAnotherCasNumber_FindsNothing() =>
        Assert.Null(With(new ComponentId { CasNumber = "354-33-6", Name = "Difluoromethane" }).Find(R32, Novel));

    // CoolProp's InChI keys of these two are wrong. The hashes are those of NIST's HMX.BNC.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("R1233zd(E)", "bf17dfe0")]
    [InlineData("n-Perfluorobutane", "a8f85e00")]
    public void FluidWithAWrongInChIKey_HasNistsHash_AlsoAsAnFldFile(string name, string hash)
    {
        FluidDocument json = FluidFile.Load(Corpus.PathOf($"coolprop-8/{name}.json"));

        Assert.Equal(hash, ComponentId.Of(json.Fluid.Identity).Hash);
        Assert.Equal(hash, Files.Convert(json, FluidFormat.Fld).Fluid.Identity.Find(FactKind.RefpropHash));
    }

    private static MixtureData With(ComponentId first) =>
        new() { Pairs = [new BinaryPair { First = first, Second = new() { Name = "x1" }, Rules = [new KunzWagnerRule(2, 3, 4, 5)] }] };
}
