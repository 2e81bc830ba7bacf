using static FluidFiles.TestSupport.MixtureSamples;

namespace FluidFiles.Validation.Tests.Robustness;

/// <summary>Damaged mixture files are results: reading, validating, comparing and converting them throws nothing but a refusal.</summary>
public class MixtureMutationTests
{
    private static readonly FluidLibrary Fluids = new([], _ => null);

    [Fact]
    public void MutatedSamples_GiveADocumentOrALocatedError()
    {
        using MemoryStream version3 = new();
        MixtureFile.Write(Load(Hmx), version3, new MixtureSaveOptions { Format = FluidFormat.Fld9 });
        string[] texts =
        [
            Hmx, Hmx, Files.Text(version3.ToArray()), Mix, CoolPropPairs, CoolPropFunctions, CoolPropBlends,
            File.ReadAllText(Repository.Fixture("mixtures/refrigerant-pairs.fluid.json")),
            File.ReadAllText(Repository.Fixture("mixtures/R407C.fluid.json")),
        ];

        Assert.All(Enumerable.Range(0, Effort.IsThorough ? 40_000 : 900), seed =>
        {
            string text = texts[seed % texts.Length];
            Check(text, new Mutator(seed).Mutate(text), (FluidFormat)(seed % Enum.GetValues<FluidFormat>().Length));
        });
    }

    private static void Check(string original, byte[] bytes, FluidFormat target)
    {
        MixtureReadResult read = MixtureFile.Read(new MemoryStream(bytes), "memory");
        IReadOnlyList<Diagnostic> found = MixtureValidator.Report(read, Fluids).Diagnostics;
        Assert.All(found, each => Assert.NotNull(each.File));
        if (read.Document is not { } document)
        {
            Assert.Contains(found, each => each.Severity == Severity.Error);
            return;
        }

        using MemoryStream same = new();
        MixtureFile.Write(document, same);
        Assert.Equal(bytes, same.ToArray());
        Assert.Empty(MixtureDiff.Compare(document, document, fluids: Fluids).Differences);
        MixtureDiff.Compare(Load(original), document, fluids: Fluids);

        MixtureSaveOptions options = new() { Format = target, Normalize = true, Fluids = Fluids };
        Assert.True(Record.Exception(() => MixtureFile.Write(document, Stream.Null, options)) is null or FluidFileException);
    }
}
