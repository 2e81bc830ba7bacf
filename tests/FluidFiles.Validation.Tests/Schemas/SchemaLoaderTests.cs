using FluidFiles.Validation.Schemas;
using Newtonsoft.Json.Linq;
using NJsonSchema;

namespace FluidFiles.Validation.Tests.Schemas;

public sealed class SchemaLoaderTests
{
    [Theory]
    [InlineData("coolprop-fluid", "C4F10.json")]
    [InlineData("fluidfiles-1", "R1216-span-wagner.fluid.json")]
    public async Task Load_AnySchema_JudgesDamagedFilesAsTheLibrarysOwnLoaderDoes(string name, string fixture)
    {
        JsonSchema theirs = await JsonSchema.FromFileAsync(Path.Combine(Repository.Root, "schemas", $"{name}.schema.json"));
        JsonSchema ours = SchemaLoader.Load(name);
        JObject sound = JObject.Parse(await File.ReadAllTextAsync(Repository.Fixture(fixture)));
        string[] paths = [.. sound.Descendants().OfType<JProperty>().Select(member => member.Path)];
        JToken[] replacements = [-1, "text", new JArray(), new JObject { ["unknown"] = 1 }];
        int refused = 0;

        foreach ((int i, string path) in paths.Index())
        {
            JToken damaged = sound.DeepClone();
            damaged.SelectToken(path)?.Replace(replacements[i % replacements.Length].DeepClone());

            string[] expected = [.. theirs.Validate(damaged).Select(error => error.ToString())];
            Assert.Equal(expected, ours.Validate(damaged).Select(error => error.ToString()));
            refused += expected.Length > 0 ? 1 : 0;
        }

        Assert.Empty(ours.Validate(sound));
        Assert.True(refused > paths.Length / 2);
    }
}
