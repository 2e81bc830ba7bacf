using FluidFiles.Validation.Schemas;
using Newtonsoft.Json.Linq;
using NJsonSchema;
using NJsonSchema.Validation;

namespace FluidFiles.Validation.Tests.Schemas;

public class SchemaScreenTests
{
    [Theory]
    [InlineData("C4F10.json", "coolprop-fluid")]
    [InlineData("R134a.fluid.json", "fluidfiles-1")]
    public void Passes_OneValueChangedOrRemoved_AgreesWithNJsonSchema(string fixture, string schemaName)
    {
        JsonSchema schema = SchemaLoader.Load(schemaName);
        JContainer sound = (JContainer)JToken.Parse(Sample.Of(fixture).Text);
        JToken?[] replacements = [null, -1, 0.5, "gaussian", "ResidualHelmholtzGaussian", new JObject()];
        Random random = new(1);
        HashSet<bool> verdicts = [];
        for (int trial = 0; trial < 60; trial++)
        {
            JContainer edited = (JContainer)sound.DeepClone();
            List<JProperty> members = [.. edited.Descendants().OfType<JProperty>()];
            JProperty member = members[random.Next(members.Count)];
            if (replacements[trial % replacements.Length] is { } replacement)
            {
                member.Value = replacement;
            }
            else
            {
                member.Remove();
            }

            bool isValid = new JsonSchemaValidator().Validate(edited, schema).Count == 0;
            Assert.Equal(isValid, SchemaScreen.Passes(edited, schema));
            verdicts.Add(isValid);
        }

        Assert.Equal(2, verdicts.Count);
    }
}
