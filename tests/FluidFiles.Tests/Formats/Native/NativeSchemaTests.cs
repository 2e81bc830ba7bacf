using System.Text.Json.Nodes;

namespace FluidFiles.Tests.Formats.Native;

public class NativeSchemaTests
{
    private static readonly string SchemaPath = Path.Combine(Repository.Root, "schemas", "fluidfiles-1.schema.json");

    [Fact]
    public void Schema_AgainstTheModel_HasEveryKeyAndNoOther()
    {
        string committed = File.ReadAllText(SchemaPath).ReplaceLineEndings("\n");
        string derived = NativeSchemaBuilder.Build(JsonNode.Parse(committed));
        string received = Path.Combine(AppContext.BaseDirectory, "fluidfiles-1.schema.received.json");
        File.WriteAllText(received, derived);

        Assert.True(committed == derived, $"The model has changed. Copy {received} over {SchemaPath}, and describe each new key.");
    }

    [Fact]
    public void Schema_EveryKey_IsDescribed() =>
        Assert.DoesNotContain(File.ReadLines(SchemaPath), line => line.Contains(NativeSchemaBuilder.Undescribed, StringComparison.Ordinal));
}
