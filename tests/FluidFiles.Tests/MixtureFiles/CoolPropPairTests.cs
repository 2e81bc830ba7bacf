using FluidFiles.Model;
using Xunit.Abstractions;

namespace FluidFiles.Tests.MixtureFiles;

/// <summary>Converted pairs give the same αr in CoolProp itself. <c>FLUIDFILES_THOROUGH=1</c> takes all, and not a sample.</summary>
public sealed class CoolPropPairTests(ITestOutputHelper output) : IDisposable
{
    private const double Tolerance = 1e-12;

    // At equal fractions a forgotten inversion of β would cancel.
    private const double FirstFraction = 0.3;

    private static readonly bool IsThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";

    private static readonly Lazy<Dictionary<string, Fluid>> FluidsByKey = new(() => Corpus.Files("coolprop-8")
        .Select(file => FluidFile.Load(Corpus.PathOf(file)).Fluid)
        .ToDictionary(fluid => ComponentId.Of(fluid.Identity).Key));

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [CoolPropCopyFact]
    public void NistsFile_ConvertedAndLoadedIntoCoolProp_GivesOurResidualEnergy()
    {
        MixtureDocument nist = MixtureFile.Load(Corpus.PathOf("mixtures/nist-2024/HMX.BNC"));
        MixtureFile.Save(nist, scratch.PathOf("json/"), new MixtureSaveOptions { Format = FluidFormat.CoolProp });
        CoolPropCopy coolProp = new(scratch);

        coolProp.LoadMixtureFiles(scratch.PathOf("json"));

        AssertAgreement(nist, coolProp, expectedPairs: 938);
    }

    [CoolPropCopyFact]
    public void CoolPropsPairs_ThroughHmx_GiveCoolPropsResidualEnergy()
    {
        MixtureSaveOptions options = new() { Fluids = new FluidLibrary(Corpus.PathOf("coolprop-8")) };

        MixtureFile.Save(MixtureFile.Load(Corpus.PathOf("mixtures/coolprop-8")), scratch.PathOf("HMX.BNC"), options);

        AssertAgreement(MixtureFile.Load(scratch.PathOf("HMX.BNC")), new CoolPropCopy(scratch), expectedPairs: 840);
    }

    [CoolPropCopyFact]
    public void Blend_ConvertedAndLoadedIntoCoolProp_HasItsMolarMass()
    {
        MixtureFile.Save(MixtureSamples.Load(MixtureSamples.Mix.Edited("Sample blend", "New")), scratch.PathOf("predefined_mixtures.json"));
        CoolPropCopy coolProp = new(scratch);

        coolProp.LoadMixtureFiles(scratch.Root);

        Close.ToPrintedDigit("0.07258541", coolProp.Property("molarmass", 400, 1, "New.mix"));
    }

    private void AssertAgreement(MixtureDocument pairs, CoolPropCopy coolProp, int expectedPairs)
    {
        Dictionary<string, Fluid> fluids = FluidsByKey.Value;
        List<BinaryPair> usable =
            [.. pairs.Data.Pairs.Where(pair => fluids.ContainsKey(pair.First.Key) && fluids.ContainsKey(pair.Second.Key))];
        MixtureLibrary library = new(pairs: pairs);
        List<double> differences = [];
        foreach (BinaryPair pair in usable.Where((pair, i) => IsThorough || i % 20 == 0 || pair.Rules[0].Weight == 1))
        {
            Fluid[] inOrder = [fluids[pair.First.Key], fluids[pair.Second.Key]];
            differences.Add(Difference(library.Mix(inOrder, [FirstFraction, 1 - FirstFraction]), coolProp));
            differences.Add(Difference(library.Mix([inOrder[1], inOrder[0]], [FirstFraction, 1 - FirstFraction]), coolProp));
            Assert.True(differences.TakeLast(2).All(difference => difference < Tolerance), $"{pair.Label}: {differences.Max()}");
        }

        output.WriteLine($"{differences.Count / 2} pairs in both orders; the largest difference is {differences.Max():G2}.");
        Assert.Equal(expectedPairs, usable.Count);
    }

    // The state is a dense one above the mean reducing temperature. Since αr passes through zero, the difference is relative only above 1.
    private static double Difference(Mixture mixture, CoolPropCopy coolProp)
    {
        EquationOfState[] equations = [.. mixture.Components.Select(fluid => fluid.Equations[0])];
        double temperature = 1.3 * equations.Zip(mixture.MoleFractions, (each, x) => x * each.ReducingTemperature).Sum();
        double density = 1.2 / equations.Zip(mixture.MoleFractions, (each, x) => x / each.ReducingDensity).Sum();
        IEnumerable<string> names =
            mixture.Components.Zip(mixture.MoleFractions, (fluid, x) => $"{fluid.Identity.Name}[{Decimals.Format(x)}]");

        double theirs = coolProp.Property("alphar", temperature, density, $"HEOS::{string.Join('&', names)}");
        double ours = mixture.CreateEvaluator().Homogeneous(temperature, density).Overall.ResidualHelmholtzEnergy;
        return Math.Abs(ours - theirs) / Math.Max(1, Math.Abs(ours));
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class CoolPropCopyFactAttribute : FactAttribute
    {
        public CoolPropCopyFactAttribute() => Skip = OperatingSystem.IsLinux()
            ? new OutsideFactAttribute(Needs.Corpus | Needs.CoolProp).Skip
            : "CoolProp's C++ functions are called as they are on Linux.";
    }
}
