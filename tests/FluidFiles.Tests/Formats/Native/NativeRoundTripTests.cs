using System.Text.Json;
using FluidFiles.Formats;
using FluidFiles.Formats.Json;
using FluidFiles.Formats.Native;

namespace FluidFiles.Tests.Formats.Native;

public class NativeRoundTripTests
{
    private const int Fluids = 100;

    public static TheoryData<string> Fixtures =>
        [.. Directory.EnumerateFiles(Repository.Fixture(""), "*.fluid.json").Select(path => Path.GetFileName(path))];

    [Fact]
    public void Write_GeneratedFluids_ReadBackEqual()
    {
        for (int seed = 0; seed < Fluids; seed++)
        {
            Fluid fluid = new RandomFields(new Random(seed)).Create<Fluid>();

            Assert.Equal(fluid, ReadFields(NativeWriter.Write(fluid)));
        }
    }

    [Fact]
    public void ToJson_GeneratedFluidsInAnyUnits_ReadBackEqual()
    {
        for (int seed = 0; seed < Fluids; seed++)
        {
            Random random = new(seed);
            Fluid fluid = new RandomFields(random).Create<Fluid>();
            fluid = fluid with { Stated = fluid.Stated with { MolarMass = 0.1500225 } };
            NativeUnit[] units = [.. NativeUnit.All.GroupBy(unit => unit.Key).Select(group => group.ElementAt(random.Next(group.Count())))];

            Assert.Equal(fluid, ReadFields(JsonOutput.Print(NativeWriter.ToJson(fluid, path => path.Length == 0 ? units : null))));
        }
    }

    [Theory]
    [MemberData(nameof(Fixtures))]
    public void Write_Fixture_ReadsBackEqualAndQuietly(string name)
    {
        FluidDocument original = FluidFile.Load(Repository.Fixture(name));

        ReadResult again = FluidFile.Parse(NativeWriter.Write(original.Fluid));

        Assert.Empty(original.Diagnostics);
        Assert.Empty(again.Diagnostics);
        Assert.Equal(original.Fluid, again.Document?.Fluid);
    }

    [OutsideFact(Needs.Corpus)]
    public void Write_EveryCorpusFile_ReadsBackEqual()
    {
        string[] files = [.. Corpus.Files()];

        Assert.Equal(170, files.Length);
        Assert.All(files, file => Assert.All(FluidFile.Load(Corpus.PathOf(file)).Fluids, fluid =>
        {
            using MemoryStream native = new();
            IReadOnlyList<Diagnostic> report = FluidFile.Write(fluid, native, new SaveOptions { Format = FluidFormat.Native });
            native.Position = 0;
            ReadResult again = FluidFile.Read(native, file);

            Assert.Empty(report);
            Assert.Empty(again.Diagnostics);
            Assert.True(fluid == again.Document?.Fluid, file);
        }));
    }

    [Fact]
    public void Write_Term_TakesOneLineWithoutItsDefaults()
    {
        string[] lines = [.. NativeWriter.Write(FluidFile.Load("R1216-span-wagner").Fluid).Split('\n').Select(line => line.Trim())];

        Assert.Contains("""{"kind": "power", "n": 1.06801, "t": 0.25, "d": 1},""", lines);
        Assert.Contains("""{"kind": "power", "n": 0.00327112, "t": 12.5, "d": 2, "l": 3}""", lines);
    }

    // Generated fluids make no sense, so the checks on their values are passed by.
    private static Fluid? ReadFields(string text)
    {
        ReadLog log = new(new SourceText("generated", text, TextEncoding.PlainUtf8));
        NativeMembers members = new(Assert.IsType<JsonSyntax>(JsonSyntax.Parse(log)), log);
        members.Take(NativeKeys.Format, JsonValueKind.Number);
        Fluid? fluid = NativeFieldReader.Read<Fluid>(members, "", null, new NativeReading(log));
        Assert.Empty(log.Sorted);
        return fluid;
    }
}
