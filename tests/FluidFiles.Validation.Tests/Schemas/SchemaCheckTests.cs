using FluidFiles.Formats;
using FluidFiles.Formats.Json;
using FluidFiles.Validation.Schemas;
using NJsonSchema;

namespace FluidFiles.Validation.Tests.Schemas;

public class SchemaCheckTests
{
    [Theory]
    [InlineData("ResidualHelmholtzGaussian", "ResidualHelmholtzGausian", "Did you mean 'ResidualHelmholtzGaussian'?")]
    [InlineData("1.431", "\"1.431\"", "'EOS[0].alphar[2].eta[0]' must be a number")]
    [InlineData("\"a\": 13.0", "\"b\": 13.0", "'EOS[0].alpha0[1]' lacks the key 'a'")]
    public async Task Check_FailedOneOf_GivesOneLocatedMessage(string passage, string typed, string message)
    {
        Sample sample = Sample.Of("C4F10.json").Replace(passage, typed);
        SourceText source = new("sample", sample.Text, TextEncoding.PlainUtf8);
        JsonSchema schema = await JsonSchema.FromFileAsync(Path.Combine(Repository.Root, "schemas", "coolprop-fluid.schema.json"));

        SchemaViolation violation =
            Assert.Single(SchemaCheck.Check(Assert.IsType<JsonSyntax>(JsonSyntax.Parse(new ReadLog(source))), schema));

        Assert.Contains(message, violation.Describe().Message, StringComparison.Ordinal);
        Assert.Equal(sample.EditedLine, source.PositionOf(violation.Span.Start).Line);
    }

    [Fact]
    public void Validate_FaultOnlyTheSchemaKnows_Warns() =>
        Sample.Of("C4F10.json").Replace("\"ANCILLARIES\": {", "\"ANCILLARIES\": { \"hL\": 3,")
            .AssertReports("FF5003", null, "ANCILLARIES.hL");

    [Theory]
    [InlineData("\"acentric\": 0.372,", "")]
    [InlineData("0.372", "\"0.372\"")]
    [InlineData("[4, 1, 1, 2, 3]", "4")]
    [InlineData("\"type\": \"ResidualHelmholtzPower\"", "\"typ\": \"ResidualHelmholtzPower\"")]
    public void Validate_FaultThatTheReaderReports_IsNotRepeated(string passage, string typed) =>
        Assert.StartsWith(
            "FF2", Assert.Single(Sample.Of("C4F10.json").Replace(passage, typed).WarningsAndErrors()).Code, StringComparison.Ordinal);

    // NJsonSchema ignores these without a word.
    [Theory]
    [InlineData("coolprop-fluid")]
    [InlineData("fluidfiles-1")]
    public void Schema_AsShipped_UsesNoKeywordThatIsIgnored(string name) =>
        Assert.DoesNotMatch(
            "\"(const|if|then)\"\\s*:|\"maxProperties\": 0",
            File.ReadAllText(Path.Combine(Repository.Root, "schemas", $"{name}.schema.json")));
}
