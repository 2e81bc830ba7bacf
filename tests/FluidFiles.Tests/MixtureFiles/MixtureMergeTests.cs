using FluidFiles.Model;
using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class MixtureMergeTests : IDisposable
{
    private static readonly DepartureFunction Fit = new() { Name = "BGA", Terms = [new PowerTerm(0.125, 1.5, 2, 1)] };

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("R125", "R32")]
    [InlineData("R32", "Propane")]
    public void Merge_IntoHmx_OnlyInsertsLinesAndGivesTheFunctionAFreeCode(string first, string second)
    {
        string path = scratch.PathOf("HMX.BNC");
        File.WriteAllText(path, Hmx);

        MixtureFile.Merge(Paper(first, second), path);

        AssertOnlyInserted(Hmx, File.ReadAllText(path));
        AssertHasThePapersPair(path, first, second);
        Assert.Equal(Load(Hmx).Data.Functions, MixtureFile.Load(path).Data.Functions.SkipLast(1));
    }

    [Theory]
    [InlineData("R134a", "R125")]
    [InlineData("R32", "Propane")]
    public void Merge_IntoCoolPropsFolder_LeavesTheOtherEntriesAsTheyAre(string first, string second)
    {
        string folder = CoolPropFolder(scratch);

        MixtureFile.Merge(Paper(first, second), folder);

        AssertHasThePapersPair(folder, first, second);
        Assert.StartsWith(CoolPropPairs[..CoolPropPairs.IndexOf('}')], File.ReadAllText(Path.Combine(folder, "mixture_binary_pairs.json")));
        Assert.StartsWith(CoolPropFunctions[..^2], File.ReadAllText(Path.Combine(folder, "mixture_departure_functions.json")));
        Assert.Equal(CoolPropBlends, File.ReadAllText(Path.Combine(folder, "predefined_mixtures.json")));
    }

    [Fact]
    public void Merge_IntoANativeFile_KeepsTheOldRuleAndItsCitation()
    {
        string path = scratch.PathOf("pairs.fluid.json");
        MixtureFile.Save(MixtureFile.Load("refrigerant-pairs"), path);
        MixtureData before = MixtureFile.Load(path).Data;

        MixtureFile.Merge(Paper("R125", "R32"), path);

        MixtureData after = MixtureFile.Load(path).Data;
        AssertHasThePapersPair(path, "R125", "R32");
        Assert.Equal(before.Pairs[0].Rules[0], after.Pairs[0].Rules[1]);
        Assert.Contains("Lemmon and Jacobsen", after.Pairs[0].Citation.Text);
        Assert.Equal(before.Pairs.Skip(1), after.Pairs.Skip(1));
    }

    [Fact]
    public void Merge_Twice_ChangesNothingTheSecondTime()
    {
        string path = scratch.PathOf("HMX.BNC");
        File.WriteAllText(path, Hmx);
        MixtureFile.Merge(Paper("R125", "R32"), path);
        byte[] once = File.ReadAllBytes(path);

        IReadOnlyList<Diagnostic> report = MixtureFile.Merge(Paper("R125", "R32"), path);

        Assert.Equal(once, File.ReadAllBytes(path));
        Assert.Contains("already", Assert.Single(report).Message);
    }

    [Fact]
    public void Merge_ABlend_AddsOrReplacesOnlyThat()
    {
        string path = Path.Combine(CoolPropFolder(scratch), "predefined_mixtures.json");

        MixtureFile.Merge(MixtureFile.Load("R410A"), path);
        MixtureFile.Merge(Load(Mix.Edited("Sample blend", "Sample")), path);

        Assert.StartsWith(CoolPropBlends.Edited("0.7, 0.3", "0.697614699375863, 0.302385300624137")[..^1], File.ReadAllText(path));
        Assert.Equal(["Sample", "R410A"], MixtureFile.Load(path).Data.Blends.Select(blend => blend.Name));
    }

    [OutsideFact(Needs.Corpus)]
    public void Merge_TeqpsPairsIntoNistsFile_FindsTheirFunctionsByContent()
    {
        string path = scratch.PathOf("HMX.BNC");
        File.Copy(Corpus.PathOf("mixtures/nist-2024/HMX.BNC"), path);
        string before = File.ReadAllText(path);

        MixtureFile.Merge(MixtureFile.Load(Corpus.PathOf("mixtures/teqp/HMX.BNC")), path);
        Assert.Equal(before, File.ReadAllText(path));

        MixtureFile.Merge(Paper("R125", "R32"), path);
        AssertOnlyInserted(before, File.ReadAllText(path));
        AssertHasThePapersPair(path, "R125", "R32");
    }

    // The β are powers of two, which invert exactly.
    private static MixtureDocument Paper(string first, string second)
    {
        BinaryPair pair = new()
        {
            First = new() { Name = first },
            Second = new() { Name = second },
            Citation = new() { Title = "A new paper" },
            Rules = [new KunzWagnerRule(2, 1.1, 0.5, 0.9) { Weight = 0.5, Function = Fit.Name }],
        };
        return new MixtureDocument(new MixtureData { Pairs = [pair], Functions = [Fit] });
    }

    private static void AssertHasThePapersPair(string path, string first, string second)
    {
        Interaction? found = MixtureFile.Load(path).Data.Find(FluidFile.Load(first).Fluid, FluidFile.Load(second).Fluid);

        Assert.Equal(new KunzWagnerRule(2, 1.1, 0.5, 0.9) { Weight = 0.5 }, found!.Rule with { Function = null });
        Assert.Equal(Fit.Terms, found.Function?.Terms);
        Assert.Contains("A new paper", $"{found.Pair.Citation}");
    }

    private static void AssertOnlyInserted(string before, string after)
    {
        Queue<string> awaited = new(before.Split('\n'));
        foreach (string line in after.Split('\n').Where(line => awaited.Count > 0 && line == awaited.Peek()))
        {
            awaited.Dequeue();
        }

        Assert.Empty(awaited);
    }
}
