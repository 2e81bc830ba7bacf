using FluidFiles.Model;

namespace FluidFiles.Tests.Documents;

public sealed class EditingTests
{
    [Theory]
    [InlineData("C4F10.FLD", "equations[0].terms[1].n")]
    [InlineData("C4F10.FLD", "equations[0].terms[10].eta")]
    [InlineData("R1243ZF.FLD", "equations[0].terms[9].g")]
    [InlineData("C4F10.FLD", "correlations[2].terms[0].t")]
    [InlineData("C4F10.json", "equations[0].terms[1].n")]
    [InlineData("C4F10.json", "equations[0].terms[10].eta")]
    public void Save_OneCoefficientChanged_ChangesOneLine(string fixture, string path)
    {
        FluidDocument document = FluidFile.Load(Repository.Fixture(fixture));
        Fluid edited = FieldWalker.WithNumber(document.Fluid, path, 0.123456789);

        (string[] removed, string[] added) = Changes(document, edited);

        Assert.Equal((1, 1), (removed.Length, added.Length));
    }

    [Fact]
    public void Save_ATermAdded_ChangesTheCountAndAddsARow()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(document.Fluid.Equations[0]);
        Fluid edited = document.Fluid with { Equations = [equation with { Terms = [new PowerTerm(0.001, 2, 5), .. equation.Terms] }] };

        (string[] removed, string[] added) = Changes(document, edited);

        Assert.StartsWith("  9  4", Assert.Single(removed), StringComparison.Ordinal);
        Assert.Equal(["10 4", " 0.0"], added.Select(line => line[..4]));
    }

    [Fact]
    public void Save_ANormalTermAfterTheGaussianOnes_JoinsItsOwnGroup()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(document.Fluid.Equations[0]);
        Fluid edited = document.Fluid with { Equations = [equation with { Terms = [.. equation.Terms, new PowerTerm(0.001, 2, 5)] }] };

        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(document.WithFluid(edited), new SaveOptions());

        Assert.Empty(report);
        SameNumbers.Everywhere(edited, Files.Load(bytes).Fluid, 1e-12);
    }

    [Fact]
    public void Save_AnotherReferenceState_ChangesOnlyItsLines()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        EquationOfState withoutSecondForm = document.Fluid.Equations[0] with { RestatedIdealGas = null };
        document = Files.Convert(document.WithFluid(document.Fluid with { Equations = [withoutSecondForm] }), FluidFormat.Fld);

        (string[] removed, string[] added) = Changes(
            document,
            document.Fluid with
            {
                ReferenceState = ReferenceState.IdealGas(300, 1000, 5, 6),
            });

        Assert.StartsWith("NBP", Assert.Single(removed), StringComparison.Ordinal);
        Assert.Equal(["OT0", "300"], added.Select(line => line[..3]));
    }

    [Fact]
    public void Save_AnEquationAddedAndAnAncillaryRemoved_LeavesTheRest()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        EquationOfState other = FluidFile.Load("C5F12").Fluid.Equations[0] with { Code = "FE1" };
        Fluid edited = document.Fluid with
        {
            Equations = [.. document.Fluid.Equations, other],
            Correlations = [.. document.Fluid.Correlations.Take(2)],
        };

        (string[] removed, _) = Changes(document, edited);

        string text = document.Source.Text;
        Assert.All(removed, line => Assert.Contains(line, text[text.IndexOf("#DV", StringComparison.Ordinal)..], StringComparison.Ordinal));
    }

    [Fact]
    public void Save_AnEditThatTheFormatCannotHold_IsRefused()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(document.Fluid.Equations[0]);
        Fluid edited = document.Fluid with
        {
            Equations = [equation with { Terms = [.. equation.Terms, new AssociatingTerm(2, 1, 12, 0.001, 0.2)] }],
        };

        Assert.Contains(
            "'associating'",
            Assert.Throws<FluidFileException>(() => Files.Bytes(document.WithFluid(edited))).Message,
            StringComparison.Ordinal);
    }

    [Fact]
    public void Save_ACoefficientThatIsNotANumber_IsRefusedByName()
    {
        FluidDocument document = FluidFile.Load("C4F10");
        Fluid edited = FieldWalker.WithNumber(document.Fluid, "equations[0].terms[1].n", double.NaN);

        Assert.Contains(
            "terms[1].n",
            Assert.Throws<FluidFileException>(() => Files.Bytes(document.WithFluid(edited))).Message,
            StringComparison.Ordinal);
    }

    [OutsideFact(Needs.Corpus)]
    public void Save_AnEditedEquationWithASuperancillary_DropsItAndSaysSo()
    {
        FluidDocument document = FluidFile.Load(Corpus.PathOf("coolprop-8/n-Perfluorobutane.json"));
        Fluid edited = FieldWalker.WithNumber(document.Fluid, "equations[0].terms[1].n", 0.97);

        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(document.WithFluid(edited), new SaveOptions());

        Assert.DoesNotContain("SUPERANCILLARY", Files.Text(bytes), StringComparison.Ordinal);
        Assert.Single(report, note => note.Message.Contains("SUPERANCILLARY", StringComparison.Ordinal));
    }

    [OutsideFact(Needs.Corpus)]
    public void Save_AHeatCapacityThatTwoEquationsShare_ChangesItForOneAlone()
    {
        FluidDocument document = FluidFile.Load(Corpus.PathOf("fld/R152A.FLD"));
        Fluid edited = FieldWalker.WithNumber(document.Fluid, "equations[1].idealGas.terms[0].c", 3.5);

        Changes(document, edited);

        Assert.NotEqual(edited.Equations[0].IdealGas, edited.Equations[1].IdealGas);
    }

    // Also asserts that the saved text means the edited fluid, and that the report names at most the stored states.
    private static (string[] Removed, string[] Added) Changes(FluidDocument document, Fluid edited)
    {
        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(document.WithFluid(edited), new SaveOptions());
        FluidDocument saved = Files.Load(bytes);
        Assert.All(report, note => Assert.Equal("equations[0].stated", note.ValuePath));
        Assert.Equal(FieldWalker.Flatten(edited), FieldWalker.Flatten(saved.Fluid));
        (string[] before, string[] after) = (document.Source.Text.Split('\n'), saved.Source.Text.Split('\n'));
        return ([.. before.Except(after)], [.. after.Except(before)]);
    }
}
