using NJsonSchema;

namespace FluidFiles.Validation.Tests;

public class NativeSchemaValidationTests
{
    private static readonly Task<JsonSchema> Schema =
        JsonSchema.FromJsonAsync(File.ReadAllText(Path.Combine(Repository.Root, "schemas", "fluidfiles-1.schema.json")));

    [Theory]
    [InlineData("fixtures")]
    [InlineData("tests/FluidFiles.Tests/Formats/Native/Version1")]
    public async Task Schema_EveryNativeFile_IsAccepted(string folder)
    {
        JsonSchema schema = await Schema;
        string[] files = Directory.GetFiles(Path.Combine(Repository.Root, folder), "*.fluid.json");

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Empty(schema.Validate(File.ReadAllText(file))));
    }

    [Theory]
    [InlineData("\"A2\"", "\"a2\"")]
    [InlineData("\"atm\"", "\"psi\"")]
    [InlineData("\"fluidfiles\": 1", "\"fluidfiles\": 2")]
    [InlineData(", \"t\": 3", "")]
    public async Task Schema_FaultyFile_IsRejected(string right, string wrong)
    {
        string text = File.ReadAllText(Repository.Fixture("C3F8-martin-hou.fluid.json")).Replace(right, wrong, StringComparison.Ordinal);

        Assert.NotEmpty((await Schema).Validate(text));
    }
}
