using System.Text.Json;
using CsCheck;
using FluidFiles.Formats;
using FluidFiles.Formats.Json;

namespace FluidFiles.Tests.Formats.Json;

public sealed class JsonSyntaxTests
{
    private const string Sample = "{\r\n\t\"é😀\": \"a\\n\\u00e9é\",\r\n\t\"n\": [1.50, -2E-3 ,{}],\r\n\t\"b\": true, \"z\": null\r\n}\r\n";

    [Fact]
    public void Parse_OfValidText_GivesValuesSpansAndTheTextBack()
    {
        (JsonSyntax? root, ReadLog log) = Parse(Sample);

        Assert.Empty(log.Sorted);
        Assert.NotNull(root);
        Assert.Equal(Sample, root.Print(log.Source));
        Assert.Equal("a\néé", root["é😀"]?.Text);
        JsonSyntax second = root.Children[1].Children[1];
        Assert.Equal((-0.002, "-2E-3", "n[1]"), (second.Number, log.Source[second.Span].ToString(), second.Path));
        Assert.Equal(JsonValueKind.Null, root["z"]?.Kind);
    }

    [Theory]
    [InlineData("{\"a\": [1,\n 2", "FF2001", 2, 3, "'[' of line 1")]
    [InlineData("{\"a\": 1,\n \"b", "FF2001", 2, 2, "truncated")]
    [InlineData("{\"a\": [1, 2}", "FF2002", 1, 12, "Expected ',' or ']'")]
    [InlineData("{\"a\" 1}", "FF2002", 1, 6, "Expected ':'")]
    [InlineData("{\"a\": 1}}", "FF2002", 1, 9, "follows the end")]
    [InlineData("{\"a\":\n abc}", "FF2003", 2, 2, "'abc' is neither")]
    [InlineData("{\"a\": NaN}", "FF2003", 1, 7, "'NaN'")]
    [InlineData("{\"a\": 101 325}", "FF2003", 1, 7, "'101 325'")]
    [InlineData("{\"a\": [.5]}", "FF2003", 1, 8, "write 0.5")]
    [InlineData("{\"a\": 1.d-3}", "FF2003", 1, 7, "write 0.001")]
    [InlineData("{\"a\": False}", "FF2003", 1, 7, "write false")]
    [InlineData("{\"a\": 1\n \"b\": 2}", "FF2004", 1, 8, "comma is missing")]
    [InlineData("{\"a\": [1\n 2]}", "FF2004", 1, 9, "comma is missing")]
    [InlineData("{\"a\": [1, 2,]}", "FF2004", 1, 12, "before ']'")]
    [InlineData("{\"a\": [1,, 2]}", "FF2004", 1, 9, "before ','")]
    [InlineData("{a: 1}", "FF2005", 1, 2, "double quotes")]
    [InlineData("{\"a\": 'b'}", "FF2005", 1, 7, "double quotes")]
    [InlineData("{\"a\": \"b,\n\"c\": 1}", "FF2005", 1, 7, "no closing")]
    [InlineData("{\"a\": \"C:\\data\"}", "FF2005", 1, 10, "backslash")]
    [InlineData("{\"a\": \"\\ud800\"}", "FF2005", 1, 7, "surrogate")]
    [InlineData("{\"a\": 1 // one\n}", "FF2006", 1, 9, "no comments")]
    [InlineData("{\"a\": 1,\n \"a\": 2}", "FF2007", 2, 2, "on line 1")]
    [InlineData("{\"a\": 386,411}", "FF0004", 1, 7, "'386.411'")]
    [InlineData("{\"a\": [2, -0,025]}", "FF0004", 1, 11, "'-0.025'")]
    [InlineData("{\"a\": 1e\u22123}", "FF0003", 1, 9, "U+2212")]
    public void Parse_OfOneFault_ReportsOnlyThat(string text, string code, int line, int column, string phrase)
    {
        Diagnostic fault = Assert.Single(Parse(text).Log.Sorted);

        Assert.Equal((code, line, column), (fault.Code, fault.Line, fault.Column));
        Assert.Contains(phrase, fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Parse_OfPastedCharacters_ReadsWhatWasMeantAndRepairsIt()
    {
        const string Pasted = "{\u00A0\u00A0\u201Ca\u201D: [\u22121.5\u00A0,\u200B 2], \"b\u201D: \"say \u201Chi\u201D\"}";
        (JsonSyntax? root, ReadLog log) = Parse(Pasted);

        Assert.False(root?.IsDamaged);
        Assert.Equal([-1.5, 2], root?["a"]?.Children.Select(item => item.Number));
        Assert.Equal("say \u201Chi\u201D", root?["b"]?.Text);
        Assert.Equal(
            "{  \"a\": [-1.5 , 2], \"b\": \"say \u201Chi\u201D\"}", TextEdit.Apply(Pasted, log.Sorted.SelectMany(fault => fault.Repairs)));
    }

    [Fact]
    public void Parse_OfSeveralFaults_ReportsEachAndMarksWhatIsInDoubt()
    {
        (JsonSyntax? root, ReadLog log) = Parse("{\"a\": oops,\n\"b\": [1,],\n\"c\": 2\n\"c\": 3}");

        Assert.Equal(["FF2003", "FF2004", "FF2004", "FF2007"], log.Sorted.Select(fault => fault.Code));
        Assert.Equal([true, false, false, true], root?.Children.Select(member => member.IsDamaged));
    }

    [Theory]
    [InlineData("[", 1_000_000, "levels of brackets")]
    [InlineData("0,", Limits.JsonValues + 1, "values")]
    public void Parse_PastALimit_Refuses(string piece, int count, string what)
    {
        (JsonSyntax? root, ReadLog log) = Parse("[" + string.Concat(Enumerable.Repeat(piece, count)) + "0]");

        Assert.Null(root);
        Assert.Contains(what, Assert.Single(log.Sorted).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Parse_OfMutatedText_FindsAnErrorWhereverTheFrameworkDoes()
    {
        Gen<(int At, int Cut, string Put)> mutation = Gen.Select(
            Gen.Int[0, Sample.Length - 3], Gen.Int[0, 2],
            Gen.String[Gen.Char["{}[],:\"'\\/*#0e-. \n\0a\u00A0\u2212\u201C\u201D\u200B"], 0, 2]);
        mutation.Array[1, 3].Sample(
            mutations =>
            {
                string text =
                    mutations.Aggregate(Sample + "      ", (edited, each) => edited.Remove(each.At, each.Cut).Insert(each.At, each.Put));
                (JsonSyntax? root, ReadLog log) = Parse(text);
                Assert.Equal(text, root?.Print(log.Source) ?? text);
                Assert.True(log.ErrorCount > 0 || (root is not null && KeptJson.TryParse(new string([.. text.Select(Whole)]), out _)));
            },
            seed: "0000000000b1", iter: 5000, threads: 1);

        static char Whole(char character) => char.IsSurrogate(character) ? '?' : character;
    }

    private static (JsonSyntax? Root, ReadLog Log) Parse(string text)
    {
        ReadLog log = new(new SourceText("test.json", text, TextEncoding.PlainUtf8));
        return (JsonSyntax.Parse(log), log);
    }
}
