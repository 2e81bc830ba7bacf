namespace FluidFiles.Validation.Tests.Robustness;

/// <summary>Damaged files are results. No reader and no check may throw on one, or fail to return.</summary>
public class MutationTests
{
    private static readonly string[] Fixtures =
    [
        "C4F10.FLD", "C4F10.json", "R1243ZF.FLD", "R1243ZF.json", "native", "C3F8-martin-hou.fluid.json", "R1216-peng-robinson.fluid.json",
        "C6F14.FLD", "C5F12.json", "F4H5-saft-vr.fluid.json",
    ];

    // Not a measure of speed: only a hang takes this long.
    private static readonly TimeSpan Timeout = TimeSpan.FromMinutes(Effort.IsThorough ? 120 : 5);

    [Fact]
    public Task Read_MutatedFixtures_GivesADocumentOrALocatedError() => Run(Fixtures, Effort.IsThorough ? 1_000_000 : 1500, Read);

    [Fact]
    public Task Validate_MutatedFixtures_Returns() => Run(Fixtures, Effort.IsThorough ? 2000 : 40, ValidateAndCompare);

    // These have the blocks and keys that the fixtures lack: BWR, PRT, PH0, transport, melting lines, special terms.
    [OutsideFact(Needs.Corpus)]
    public Task Read_MutatedCorpusFiles_GivesADocumentOrALocatedError() =>
        Run([.. Corpus.Files("fld", "coolprop-5")], Effort.IsThorough ? 30_000 : 130, Read);

    private static void Read(string original, byte[] bytes)
    {
        ReadResult read = Files.Read(bytes);
        if (read.Document is { } document)
        {
            Assert.Equal(bytes, Files.Bytes(document));
        }
        else
        {
            Assert.Contains(read.Diagnostics, each => each is { Severity: Severity.Error, File: not null });
        }
    }

    private static void ValidateAndCompare(string original, byte[] bytes)
    {
        ReadResult read = Files.Read(bytes);
        IReadOnlyList<Diagnostic> found = FluidValidator.Validate(read);
        Assert.All(found, each => Assert.NotNull(each.File));
        Assert.True(read.Document is not null || found.Any(each => each.Severity == Severity.Error));
        if (read.Document is { } document)
        {
            Assert.Empty(FluidDiff.Compare(document, document).Differences);
            Assert.All(
                FluidDiff.Compare(new Sample(original).Load(), document).Effects,
                effect => Assert.True(double.IsFinite(effect.RelativeChange)));
        }
    }

    private static async Task Run(string[] files, int cases, Action<string, byte[]> check)
    {
        string[] texts = [.. files.Select(file => Sample.Of(file).Text)];
        List<string> failures =
            await Task.Run(() => Enumerable.Range(0, cases).Select(Try).OfType<string>().Take(10).ToList()).WaitAsync(Timeout);
        Assert.True(failures.Count == 0, string.Join('\n', failures));

        string? Try(int seed)
        {
            string text = texts[seed % texts.Length];
            Exception? failure = Record.Exception(() => check(text, new Mutator(seed).Mutate(text)));
            return failure is null ? null : $"Seed {seed} on {files[seed % files.Length]}: {failure}";
        }
    }
}
