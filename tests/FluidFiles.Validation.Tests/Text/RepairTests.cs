namespace FluidFiles.Validation.Tests.Text;

/// <summary>What an editor does, through the public API alone: it underlines spans, and applies repairs to its text.</summary>
public class RepairTests
{
    public static TheoryData<string> Formats => PhysicsFaultTests.Formats;

    [Theory]
    [MemberData(nameof(Formats))]
    public void SuggestedRepairs_OfAMistypedCoefficient_RestoreTheText(string file)
    {
        Sample sound = Sample.Of(file);
        (string text, IReadOnlyList<Diagnostic> found) = Validate(sound.Replace("-0.64918553", "-0.6418553").Text);

        Diagnostic typo = Assert.Single(found, each => each.Code == "FF5501");
        TextSpan span = Assert.NotNull(typo.Span);
        Assert.Equal("-0.6418553", text[span.Start..span.End]);
        Assert.Equal(-0.64918553, sound.Load().Fluid.FindValue(Assert.IsType<string>(typo.ValuePath))?.Number);
        Assert.Empty(typo.Repairs);
        Assert.Equal(sound.Text, TextEdit.Apply(text, typo.SuggestedRepairs));
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void SuggestedRepairs_OfEitherSwappedValue_RestoreBoth(string file)
    {
        Sample sound = Sample.Of(file);
        (string text, IReadOnlyList<Diagnostic> found) = Validate(sound.Swap("1.803", "1.366").Text);

        Assert.Equal(
            [sound.Text, sound.Text],
            found.Where(each => each.Code == "FF5501").Select(each => TextEdit.Apply(text, each.SuggestedRepairs)));
    }

    [Fact]
    public void Repairs_OfAllDiagnostics_DoWhatFixDoesAndChangeNoNumber()
    {
        Sample mistyped = Sample.Of("C4F10.FLD").Replace("-0.64918553", "-0.6418553");
        string pasted = mistyped.Replace("-1.2517125", "\u22121.2517125").Text.ReplaceLineEndings("\n");
        (string text, IReadOnlyList<Diagnostic> found) = Validate("\uFEFF" + pasted);

        Assert.Contains(found, each => each.SuggestedRepairs.Count > 0);
        Assert.Equal(mistyped.Text, TextEdit.Apply(text, found.SelectMany(each => each.Repairs)));
    }

    [Fact]
    public void ValuePath_OfAMissedCheckValue_IsNull()
    {
        using MemoryStream table = new("T/K,rho/(mol/m3),p/Pa\n300,1,9999\n"u8.ToArray());
        ValidationOptions options = new() { CheckValues = CheckValues.Load(table, "table") };

        Diagnostic missed = Assert.Single(FluidValidator.Validate(FluidFile.Load("C4F10").Fluid, options), each => each.Code == "FF5601");

        Assert.Equal(("table", 2, null), (missed.File, missed.Line, missed.ValuePath));
    }

    [Theory]
    [InlineData(-1, 1)]
    [InlineData(2, 2)]
    [InlineData(1, -1)]
    public void Apply_SpanOutsideTheText_Throws(int start, int length) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => TextEdit.Apply("abc", [new TextEdit(new TextSpan(start, length), "")]));

    private static (string Text, IReadOnlyList<Diagnostic> Found) Validate(string text)
    {
        ReadResult read = FluidFile.Parse(text);
        return (Assert.IsType<string>(read.Text), FluidValidator.Validate(read));
    }
}
