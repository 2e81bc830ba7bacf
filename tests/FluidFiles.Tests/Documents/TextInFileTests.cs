using System.Text;
using System.Text.RegularExpressions;

namespace FluidFiles.Tests.Documents;

/// <summary>What an editor needs to know of a text: its encoding, and what its numbers are.</summary>
public sealed partial class TextInFileTests
{
    // The terms are numbered as in Gao et al. (2021), whose η is positive where an FLD file's is negative.
    [Theory]
    [InlineData("C4F10.FLD", "-1.803", "η of term 11", "equation of state FEQ", "1.803")]
    [InlineData("C4F10.FLD", "-0.64918553", "coefficient n of term 7", "equation of state FEQ", "-0.64918553")]
    [InlineData("C4F10.FLD", "2322.4       2.637", "pressure of the critical point", "equation of state FEQ", "2322400 Pa")]
    [InlineData("C4F10.FLD", "238.027", "molar mass", "fluid", "0.238027 kg/mol")]
    [InlineData("C4F10.FLD", "450.0", "upper temperature limit", "equation of state FEQ", "450 K")]
    [InlineData("C4F10.FLD", "810.0", "θ of term 3", "ideal gas of the equation of state FEQ", "810 K")]
    [InlineData("C4F10.FLD", "15.1\r", "exponent t of term 5", "correlation for the vapour pressure", "15.1")]
    [InlineData("C4F10.FLD", "5 12", "numbers of terms, number 3 of 12", "FEQ block", "")]
    [InlineData("C4F10.FLD", "2.  -1.803", "term 11, number 5 of 12", "equation of state FEQ", "")]
    [InlineData("C4F10.json", "1.803", "η of term 11", "equation of state", "1.803")]
    [InlineData("R1216-wagner.fluid.json", "-5.03405", "coefficient n of term 3", "correlation for the vapour pressure", "-5.03405")]
    public void DescribeNumberAt_ANumber_NamesItAndItsPart(string file, string start, string name, string part, string value)
    {
        ReadResult read = FluidFile.Read(Repository.Fixture(file));
        int offset = $"{read.Text}".IndexOf(start, StringComparison.Ordinal);

        NumberMeaning meaning = Assert.IsType<NumberMeaning>(read.DescribeNumberAt(offset));

        Assert.Equal((name, part, value), (meaning.Name, meaning.Part, $"{meaning.Value?.Text} {meaning.Unit}".Trim()));
        Assert.Equal(offset, meaning.Span.Start);
        Assert.Equal(meaning, read.DescribeNumberAt(meaning.Span.End - 1));
    }

    // The names are those of the comments that NIST put beside the numbers.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("NEWR1234YF.FLD", "0.5025", "Lennard-Jones sigma")]
    [InlineData("NEWR1234YF.FLD", "292.107", "Lennard-Jones epsilon/k")]
    [InlineData("R152A.FLD", "1030", "UN number")]
    [InlineData("R152A.FLD", "2.262", "dipole moment")]
    [InlineData("R152A.FLD", "1S/C2H4F2", null)]
    public void DescribeNumberAt_ANumberThatTheModelHoldsOtherwise_NamesTheNumberItself(string file, string number, string? name)
    {
        ReadResult read = FluidFile.Read(Corpus.PathOf($"fld/{file}"));

        Assert.Equal(name, read.DescribeNumberAt($"{read.Text}".IndexOf(number, StringComparison.Ordinal))?.Name);
    }

    [Fact]
    public void DescribeNumberAt_ACommentOrNoPlace_IsNull()
    {
        ReadResult read = FluidFile.Read("C4F10");
        int[] offsets = [$"{read.Text}".IndexOf("2021", StringComparison.Ordinal), -1, int.MaxValue];

        Assert.All(offsets, offset => Assert.Null(read.DescribeNumberAt(offset)));
        Assert.Null(FluidFile.Parse("").DescribeNumberAt(0));
    }

    [Fact]
    public void DescribeNumberAt_InAFileWithErrors_StillNamesTheRow()
    {
        string text = $"{FluidFile.Read("C4F10").Text}".Replace("0.97089776", "0.97O89776", StringComparison.Ordinal);

        NumberMeaning? meaning = FluidFile.Parse(text).DescribeNumberAt(text.IndexOf("8.314462618", StringComparison.Ordinal));

        Assert.Equal("gas constant", meaning?.Name);
    }

    [Theory]
    [InlineData("C4F10")]
    [InlineData("Nitrogen")]
    [InlineData("R134a")]
    public void DescribeNumberAt_EachLineOfAWrittenFld_IsDescribed(string fluid)
    {
        using MemoryStream written = new();
        FluidFile.Write(FluidFile.Load(fluid).Fluid, written, new SaveOptions { Format = FluidFormat.Fld });
        ReadResult read = FluidFile.Read(new MemoryStream(written.ToArray()), "written.FLD");
        Group[] numbers = [.. FirstNumber().Matches($"{read.Text}").Select(match => match.Groups[1])];

        Assert.True(numbers.Length > 50);
        Assert.Empty(numbers.Where(number => read.DescribeNumberAt(number.Index) is null).Select(number => $"{number} at {number.Index}"));
    }

    [Theory]
    [InlineData("iso-8859-1", false)]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    public void Encoding_OfAFileWithErrors_WritesTheSameBytes(string name, bool hasMark)
    {
        using ScratchFolder folder = new();
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes("not a fluid, à voir\r\n")];

        ReadResult read = FluidFile.Read(new MemoryStream(bytes), "notes.FLD");
        File.WriteAllText(folder.PathOf("again"), read.Text, Assert.IsAssignableFrom<Encoding>(read.Encoding));

        Assert.Equal(bytes, File.ReadAllBytes(folder.PathOf("again")));
    }

    [GeneratedRegex(@"^ *(-?\d[\d.eE+-]*)[ \r]", RegexOptions.Multiline)]
    private static partial Regex FirstNumber();
}
