using FluidFiles.Model;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Documents;

/// <summary>Saving a document in which one number of a correlation was edited.</summary>
public sealed class CorrelationEditingTests
{
    // The conductivity and the corresponding-states model point to one block of critical enhancement.
    private static readonly string Shared = Fld(
        Block("#ETA", "VS1", Viscosity),
        Block("#AUX", "CI1", Integral),
        Block("#TCX", "TC1", Conductivity),
        Block("#AUX", "TK3", Crossover),
        Block("@TRN", "ECS", CorrespondingStates("OTHER.FLD")[..^"NUL".Length] + "TK3"));

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.CoolProp)]
    public void Write_AnyNumberWithAToken_ChangesOnlyItsLine(FluidFormat format)
    {
        FluidDocument document = Load(format == FluidFormat.Fld ? Complete : Json());
        List<Field> fields = FieldWalker.Flatten(document.Fluid).FindAll(field =>
            field.Value is double and not 0d && field.Path.StartsWith("correlations", StringComparison.Ordinal)
            && document.Parsed.Fluids[0].Map.Find(field.Path)?.Format is not null);
        Assert.True(fields.Count > 100);

        // An FLD block has no layout for a fractional power in a collision integral, or for friction theory reduced by another Tc.
        fields.RemoveAll(field => field.Path.EndsWith("collisionIntegral.terms[1].t", StringComparison.Ordinal)
            || field.Path == "correlations[4].dilute.series.reducingTemperature");
        Assert.All(fields.DistinctBy(field => string.Concat(field.Path.Where(char.IsLetter))), field =>
        {
            Fluid edited = document.Fluid.WithValue(field.Path, Decimals.Round(1.25 * (double)field.Value, 4));
            Assert.Equal(1, ChangedLines(document, edited, out _));
        });
    }

    [Theory]
    [InlineData("correlations[5].enhancement.r0", "correlations[6].enhancement.r0")]
    [InlineData("correlations[4].potential.epsilonOverK", "correlations[6].potential.epsilonOverK")]
    public void Write_TokenServesTwoModels_ChangesItsLineAndNamesTheOther(string path, string other)
    {
        FluidDocument document = Load(Shared);

        Assert.Equal(1, ChangedLines(document, document.Fluid.WithValue(path, 1.05), out IReadOnlyList<Diagnostic> report));
        Assert.Equal(("FF4575", other), (Assert.Single(report).Code, report[0].ValuePath));

        Assert.Equal(1, ChangedLines(document, document.Fluid.WithValue(path, 1.05).WithValue(other, 1.05), out report));
        Assert.Empty(report);
    }

    [Fact]
    public void Write_EquationAndCorrelationEdited_ChangesTwoLines()
    {
        FluidDocument document = Load(Shared);
        Fluid edited = document.Fluid.WithValue("correlations[5].enhancement.r0", 1.05).WithValue("equations[0].terms[0].n", 0.03);

        Assert.Equal(2, ChangedLines(document, edited, out _));
    }

    private static int ChangedLines(FluidDocument document, Fluid edited, out IReadOnlyList<Diagnostic> report)
    {
        using MemoryStream stream = new();
        report = FluidFile.Write(document.WithFluid(edited), stream, new SaveOptions { Format = document.Format });
        string[] before = document.Text.Split('\n');
        string[] after = Files.Text(stream.ToArray()).Split('\n');
        Assert.Equal(before.Length, after.Length);
        return before.Zip(after).Count(pair => pair.First != pair.Second);
    }
}
