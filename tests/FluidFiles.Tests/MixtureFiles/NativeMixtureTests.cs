using System.Text.Json.Nodes;
using FluidFiles.Formats.Native;
using FluidFiles.Tests.Formats.Native;

namespace FluidFiles.Tests.MixtureFiles;

public sealed class NativeMixtureTests
{
    private static readonly string SchemaPath = Path.Combine(Repository.Root, "schemas", "fluidfiles-mixtures-1.schema.json");

    // The sample was written by the release that introduced these files, and is never edited.
    [Fact]
    public void Version1_EveryKindAndKey_IsReadWhole()
    {
        string path = Path.Combine(Repository.Root, "tests", "FluidFiles.Tests", "MixtureFiles", "Version1", "every-kind.fluid.json");

        MixtureData data = MixtureFile.Load(path).Data;

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(path)), JsonNode.Parse(NativeMixtures.Write(data))));
        Assert.Equal(["kunzWagner", "lemmon", "linear", "unknown"], data.Pairs[0].Rules.Select(rule => rule.Kind));
    }

    [Fact]
    public void Units_OfTheFile_ApplyToZeta()
    {
        string text = MixtureFile.Load("refrigerant-pairs").Files[0].Text.Text
            .Edited("\"fluidfiles\": 1,", "\"fluidfiles\": 1, \"units\": {\"volume\": \"L/mol\"},")
            .Edited("-6.008e-06", "-0.006008");

        Assert.Equal(-6.008e-6, Assert.IsType<LemmonRule>(MixtureSamples.Load(text).Data.Pairs[0].Rules[0]).Zeta);
    }

    [Fact]
    public void Schema_AgainstTheModel_HasEveryKeyAndNoOther()
    {
        string committed = File.ReadAllText(SchemaPath).ReplaceLineEndings("\n");
        JsonNode? ofFluids = JsonNode.Parse(File.ReadAllText(Path.Combine(Repository.Root, "schemas", NativeSchemaBuilder.FluidSchema)));
        string derived = NativeSchemaBuilder.BuildForMixtures(JsonNode.Parse(committed), ofFluids?["definitions"]);
        string received = Path.Combine(AppContext.BaseDirectory, "fluidfiles-mixtures-1.schema.received.json");
        File.WriteAllText(received, derived);

        Assert.True(committed == derived, $"The model has changed. Copy {received} over {SchemaPath}, and describe each new key.");
        Assert.DoesNotContain(NativeSchemaBuilder.Undescribed, committed);
    }
}
