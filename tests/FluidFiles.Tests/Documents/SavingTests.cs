using FluidFiles.Documents;
using FluidFiles.Formats;

namespace FluidFiles.Tests.Documents;

public sealed class SavingTests : IDisposable
{
    private static readonly Fluid Fluid = FluidFile.Load("C4F10").Fluid;

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.fld", FluidFormat.Fld)]
    [InlineData("a.Json", FluidFormat.CoolProp)]
    [InlineData("a.FLUID.JSON", FluidFormat.Native)]
    public void Save_ByExtensionInAnyCase_WritesThatFormatWhichIsThenFoundFromTheContent(string name, FluidFormat format)
    {
        FluidFile.Save(Fluid, folder.PathOf(name));
        File.Move(folder.PathOf(name), folder.PathOf("renamed.txt"));

        Assert.Equal(format, FluidFile.Load(folder.PathOf("renamed.txt")).Format);
    }

    [Fact]
    public void Save_OverAFile_NeedsOverwrite()
    {
        string path = Existing();

        Assert.Throws<IOException>(() => FluidFile.Save(Fluid, path));
        AssertUntouched(path);
        FluidFile.Save(Fluid, path, new SaveOptions { Overwrite = true });
        Assert.Equal(Fluid.Identity.Name, FluidFile.Load(path).Fluid.Identity.Name);
    }

    [Fact]
    public void Save_RefusedOrCancelled_LeavesTheOldFileWhole()
    {
        string path = Existing();
        SaveOptions overwrite = new() { Overwrite = true };
        Fluid lossy = Fluid with { Identity = Fluid.Identity with { Aliases = ["one", "two"] } };

        Assert.Throws<FluidFileException>(() => FluidFile.Save(Fluid with { Equations = [] }, path, overwrite));
        Assert.Throws<FluidFileException>(() => FluidFile.Save(lossy, path, overwrite with { Strict = true }));
        Assert.Throws<OperationCanceledException>(() => FluidFile.Save(Fluid, path, overwrite with { Cancellation = new(canceled: true) }));
        AssertUntouched(path);
    }

    [Fact]
    public void Write_StrictlyFromAFileWithIgnoredNumbers_IsRefusedAtTheirLine()
    {
        string text = Files.Edited("C4F10.FLD", "1.62      1.  2.", "1.62      1.  2.  0.66");
        SaveOptions options = new() { Normalize = true, Strict = true };

        FluidFileException refusal = Assert.Throws<FluidFileException>(() => Files.Bytes(Files.Sound(FluidFile.Parse(text)), options));

        Assert.Contains(refusal.Diagnostics, each => each.Code == "FF3002" && each.Line == Files.PositionOf(text, "0.66").Line);
    }

    [Fact]
    public void Save_AMolarMassOfZero_IsRefused()
    {
        Fluid impossible = Fluid with { Equations = [Fluid.Equations[0] with { MolarMass = 0 }] };

        Assert.Contains(
            "molar mass",
            Assert.Throws<FluidFileException>(() => FluidFile.Save(impossible, folder.PathOf("a.FLD"))).Message,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.FLD")]
    [InlineData("a.json")]
    public void Save_WithoutAnIdealGas_NamesTheOptionThatSuppliesOne(string name)
    {
        Fluid bare = Fluid with { Equations = [Fluid.Equations[0] with { IdealGas = null }] };

        FluidFileException refusal = Assert.Throws<FluidFileException>(() => FluidFile.Save(bare, folder.PathOf(name)));

        Assert.EndsWith("with SaveOptions.IdealGasFrom.", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Load_AMisspeltShippedName_SuggestsTheNearest() =>
        Assert.Contains(
            "'R1243ZF'",
            Assert.Throws<FileNotFoundException>(() => FluidFile.Load("R1243ZG")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void Read_AFilePastTheLimit_IsRefusedUnread()
    {
        using (FileStream huge = File.Create(folder.PathOf("huge.FLD")))
        {
            huge.SetLength(Limits.FileBytes + 1);
        }

        Assert.Equal("FF0001", Assert.Single(FluidFile.Read(folder.PathOf("huge.FLD")).Diagnostics).Code);
    }

    [Fact]
    public void ConvertFolder_WithABadFileAndACollision_ConvertsTheRest()
    {
        File.Copy(Repository.Fixture("C4F10.FLD"), folder.PathOf("twin.FLD"));
        File.Copy(Repository.Fixture("C5F12.json"), folder.PathOf("Twin.json"));
        File.Copy(Repository.Fixture("C6F14.FLD"), folder.PathOf("good.fld"));
        File.WriteAllText(folder.PathOf("bad.json"), "{");

        IReadOnlyList<ConvertedFile> outcomes = Convert(FluidFormat.CoolProp);

        Assert.Equal(
            ["Twin.json", "twin.FLD"],
            outcomes.Where(each => each.Diagnostics is [{ Code: "FF3008" }]).Select(each => Path.GetFileName(each.Input)));
        Assert.Equal((4, 1), (outcomes.Count, outcomes.Count(each => each.Succeeded)));
        Assert.Equal(["good.json"], Directory.GetFiles(folder.PathOf("out")).Select(Path.GetFileName));
    }

    [Fact]
    public void ConvertFolder_OfAnArray_WritesAFileForEachFluidInsideTheFolder()
    {
        string second = Files.Edited("C5F12.json", "\"NAME\": \"", "\"NAME\": \"../");
        File.WriteAllText(folder.PathOf("both.json"), $"[{File.ReadAllText(Repository.Fixture("C4F10.json"))},{second}]");

        Assert.All(Convert(FluidFormat.Fld), outcome => Assert.True(outcome.Succeeded));

        Assert.Equal(
            [0.238027, 0.288034],
            Directory.GetFiles(folder.PathOf("out")).Select(file => FluidFile.Load(file).Fluid.Equations[0].MolarMass).Order());
    }

    [Fact]
    public void ConvertFolder_WithProgress_CountsEveryOutputInOrder()
    {
        File.Copy(Repository.Fixture("C4F10.FLD"), folder.PathOf("a.FLD"));
        File.WriteAllText(folder.PathOf("b.json"), "{");
        List<ConversionProgress> seen = [];

        SaveOptions options = new() { Format = FluidFormat.Native };
        FluidFile.ConvertFolder(folder.Root, folder.PathOf("out"), options, new Listener<ConversionProgress>(seen.Add));

        Assert.Equal([new(1, 2), new(2, 2)], seen);
    }

    [Fact]
    public void ConvertFolder_CancelledAfterTheFirstOutput_StopsAndLeavesWholeFiles()
    {
        int count = (4 * Environment.ProcessorCount) + 4;
        for (int i = 0; i < count; i++)
        {
            File.Copy(Repository.Fixture("C4F10.FLD"), folder.PathOf($"{i}.FLD"));
        }

        using CancellationTokenSource source = new();
        SaveOptions options = new() { Format = FluidFormat.Native, Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(
            () => FluidFile.ConvertFolder(
                folder.Root, folder.PathOf("out"), options, new Listener<ConversionProgress>(_ => source.Cancel())));

        string[] written = Directory.GetFiles(folder.PathOf("out"));
        Assert.InRange(written.Length, 1, count - 1);
        Assert.All(written, file => Assert.Equal(Fluid.Equations, FluidFile.Load(file).Fluid.Equations));
    }

    [Fact]
    public void Write_Cancelled_WritesNothingInAnyFormat() => Assert.All(Enum.GetValues<FluidFormat>(), format =>
    {
        using MemoryStream stream = new();
        SaveOptions options = new() { Format = format, Cancellation = new(canceled: true) };

        Assert.Throws<OperationCanceledException>(() => FluidFile.Write(Fluid, stream, options));
        Assert.Throws<OperationCanceledException>(() => FluidFile.Write(FluidFile.Load("C4F10"), stream, options));
        Assert.Equal(0, stream.Length);
    });

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.CoolProp)]
    public void Complete_Cancelled_StopsBeforeFittingAncillaries(FluidFormat format) => Assert.Throws<OperationCanceledException>(
        () => FormatTable.Of(format).Complete(Fluid with { Correlations = [] }, [], new CancellationToken(canceled: true)));

    [Fact]
    public void FormatTable_EveryFormat_ReadsWhatItWritesAndHasAStartingFile() => Assert.All(Enum.GetValues<FluidFormat>(), format =>
    {
        Assert.Equal(format, Files.Load(Files.Write(Fluid, format).Bytes).Format);
        Assert.Contains(
            FluidFile.Parse(FluidFile.StartingFile(format)).Diagnostics,
            each => each.Message.Contains("still to be filled in", StringComparison.Ordinal));
    });

    private IReadOnlyList<ConvertedFile> Convert(FluidFormat format) =>
        FluidFile.ConvertFolder(folder.Root, folder.PathOf("out"), new SaveOptions { Format = format });

    private string Existing()
    {
        File.WriteAllText(folder.PathOf("old.FLD"), "old");
        return folder.PathOf("old.FLD");
    }

    private void AssertUntouched(string path)
    {
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Root));
    }
}
