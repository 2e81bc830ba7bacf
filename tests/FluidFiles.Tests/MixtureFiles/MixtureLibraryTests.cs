using FluidFiles.Model;
using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class MixtureLibraryTests : IDisposable
{
    private readonly ScratchFolder scratch = new();
    private readonly MixtureLibrary shipped = new(new FluidLibrary([], _ => null));

    public void Dispose() => scratch.Dispose();

    // The mole fractions of the first components are those of CoolProp 8.0.0's predefined mixtures.
    [Theory]
    [InlineData("R410A", 0.697614699375863)]
    [InlineData("r407c.mix", 0.381109419953993)]
    public void Load_ShippedBlend_HasItsMoleFractionsAndAllItsPairs(string name, double first)
    {
        Mixture mixture = shipped.Load(name);

        Close.Relative(first, mixture.MoleFractions[0], 1e-14);
        Assert.NotNull(mixture.Pairs.Find(mixture.Components[1], mixture.Components[0]));
    }

    [OutsideFact(Needs.Corpus)]
    public void ShippedBlends_AgreeWithCoolPropsAndTheirPairsWithNistsFile()
    {
        MixtureData nist = MixtureFile.Load(Corpus.PathOf("mixtures/nist-2024/HMX.BNC")).Data;
        MixtureDocument blends = MixtureFile.Load(Corpus.PathOf("mixtures/coolprop-8/predefined_mixtures.json"));
        Assert.Equal(["R407C", "R410A", "R454B", "R513A"], MixtureLibrary.ShippedBlends);
        foreach (Mixture blend in MixtureLibrary.ShippedBlends.Select(shipped.Load))
        {
            Assert.Equal(blends.FindBlend(blend.Name)!.Fractions, blend.MoleFractions, (a, b) => Math.Abs(a - b) < 1e-6);
        }

        Mixture all = shipped.Mix(["R32", "R125", "R134a", "R1234yf"], [0.25, 0.25, 0.25, 0.25]);
        foreach ((Fluid a, Fluid b) in all.Components.SelectMany(a => all.Components.Where(b => b != a), (a, b) => (a, b)))
        {
            Interaction ours = all.Pairs.Find(a, b)!;
            Interaction theirs = nist.Find(a, b)!;
            KunzWagnerRule rule = ours.Rule.AsKunzWagner(a.Equations[0], b.Equations[0])!;
            KunzWagnerRule printed =
                rule with { GammaT = Math.Round(rule.GammaT, 7), GammaV = Math.Round(rule.GammaV, 7), Function = null };

            Assert.Equal(theirs.Rule with { Function = null }, printed);
            Assert.Equal(theirs.Function!.Terms, ours.Function!.Terms);
        }
    }

    [Theory]
    [InlineData("R32+R125", new[] { 0.5 }, "FF7101")]
    [InlineData("R32+R125", new[] { 0.5, 0.4 }, "FF7101")]
    [InlineData("R32+R125", new[] { 1.5, -0.5 }, "FF7101")]
    [InlineData("R32+R125", new[] { double.NaN, 1 }, "FF7101")]
    [InlineData("R32+75-10-5", new[] { 0.5, 0.5 }, "FF7102")]
    public void Mix_FaultyComposition_IsRefused(string components, double[] fractions, string code) =>
        Assert.Equal(code, Assert.Throws<FluidFileException>(() => shipped.Mix(components.Split('+'), fractions)).Diagnostics[0].Code);

    [Fact]
    public void Mix_TooManyOrUnknownComponents_IsRefused()
    {
        Fluid r32 = FluidFile.Load("R32").Fluid;
        Fluid[] many = [.. Enumerable.Range(0, 33).Select(i => r32 with { Identity = new() { Name = $"X{i}" } })];

        Assert.Contains("from 1 to 32", Assert.Throws<FluidFileException>(() => shipped.Mix(many, many.Select(_ => 1.0 / 33))).Message);
        Assert.Contains("'R125'", Assert.Throws<FileNotFoundException>(() => shipped.Mix(["R32", "R1255"], [0.5, 0.5])).Message);
    }

    [Fact]
    public void Load_MixWithAnUnknownComponent_PointsAtItsLine()
    {
        File.WriteAllText(scratch.PathOf("A.MIX"), Mix.Edited("R125.FLD", "NOVEL.FLD"));

        Diagnostic fault = Assert.Single(Assert.Throws<FluidFileException>(() => shipped.Load(scratch.PathOf("A.MIX"))).Diagnostics);

        Assert.Equal(("FF7103", 5), (fault.Code, fault.Line));
    }

    [Fact]
    public void Load_WithPairsGiven_FindsTheirBlendsAndTakesTheirGasConstant()
    {
        Mixture mixture = new MixtureLibrary(pairs: MixtureFile.Load(CoolPropFolder(scratch))).Load("sample");

        Assert.Equal([0.7, 0.3], mixture.MoleFractions);
        Assert.Equal(MixtureGasConstant.Codata, mixture.GasConstant);
        Assert.Equal(0.75, mixture.Pairs.Find(mixture.Components[0], mixture.Components[1])?.Rule.Weight);
    }

    [Fact]
    public void Load_FromARefpropInstallation_TakesItsPairsOnlyWhereTheShippedOnesFallShort()
    {
        Directory.CreateDirectory(scratch.PathOf("Fluids"));
        Directory.CreateDirectory(scratch.PathOf("Mixtures"));
        File.WriteAllText(scratch.PathOf("Fluids/HMX.BNC"), Hmx.Edited("7b05bb60/25c5a3a0", "7b05bb60/70c6aac0"));
        File.WriteAllText(scratch.PathOf("Mixtures/NEW.MIX"), Mix.Edited("R125.FLD", "PROPANE.FLD"));
        MixtureLibrary library = new(new FluidLibrary([], name => name == "RPPREFIX" ? scratch.Root : null));

        Assert.Equal(4, library.Load("new").Pairs.Pairs.Count);
        Assert.Equal(MixtureGasConstant.Mean, library.Load("new").GasConstant);
        Assert.Equal(shipped.Load("R410A").Pairs, library.Load("R410A").Pairs);
    }

    [Fact]
    public void Mix_PairOutOfAllRange_IsRefusedAtItsNumber()
    {
        MixtureLibrary library = new(pairs: Load(Hmx.Edited("0.98   1.05", "0.98   10.5")));

        Diagnostic fault = Assert.Throws<FluidFileException>(() => library.Mix(["R32", "R125"], [0.5, 0.5])).Diagnostics[0];

        Assert.Equal(("FF7203", 12, 18), (fault.Code, fault.Line, fault.Column));
    }
}
