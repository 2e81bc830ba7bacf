using FluidFiles.Model;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Formats.CoolProp;

public sealed class CoolPropCorrelationTests
{
    private static readonly string Sample = TransportSamples.Json();

    [Theory]
    [InlineData("\"modified_Batschinski_Hildebrand\"", "\"modified_Batchinski_Hildebrand\"", "FF4520", Severity.Error)]
    [InlineData("\"friction_theory\"", "\"expression\"", "FF4520", Severity.Warning)]
    [InlineData("\"residual\":", "\"residaul\":", "FF4521", Severity.Warning)]
    [InlineData("\"R0\":", "\"nu\": 0.6, \"R0\":", "FF4523", Severity.Warning)]
    [InlineData("\"m\": [", "\"m\": [7, ", "FF4522", Severity.Warning)]
    public void Read_Slip_IsReportedOnItsLine(string passage, string replacement, string code, Severity severity)
    {
        string text = Sample.Swap(passage, replacement);
        Diagnostic fault = Assert.Single(FluidFile.Parse(text).Diagnostics);
        Assert.Equal((code, severity, Files.PositionOf(text, replacement).Line), (fault.Code, fault.Severity, fault.Line));
    }

    [Fact]
    public void Read_FewerExponentsThanCoefficients_IsAnError() =>
        Assert.Null(FluidFile.Parse(Sample.Swap("\"f\": [", "\"f\": [1e-6, ")).Document);

    [Fact]
    public void Normalize_PartBuiltIntoCoolProp_KeepsTheModelInFrontOfTheAlternatives()
    {
        FluidDocument document = Load(Sample.Swap("\"type\": \"modified_Batschinski_Hildebrand\"", "\"hardcoded\": \"Xenon\""));
        Fluid normal = Files.Convert(document, FluidFormat.CoolProp).Fluid;
        EvaluationException error =
            Assert.Throws<EvaluationException>(() => normal.CreateTransportEvaluator().At(CorrelatedProperty.Viscosity, 300, 0));

        Assert.Equal(document.Fluid.Correlations, normal.Correlations);
        Assert.Contains("'Xenon'", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("correlations[3].residual.terms[0].t")]
    [InlineData("correlations[4].residual.terms[1].k0")]
    [InlineData("correlations[6].enhancement.cutoffLength")]
    [InlineData("correlations[6].residual.reducingDensity")]
    [InlineData("equations[0].molarMass")]
    public void Save_OneNumberEdited_ChangesOneLine(string path)
    {
        FluidDocument document = Load(Sample);
        double value = 1.25 * (double)FieldWalker.Flatten(document.Fluid).First(field => field.Path == path).Value;
        byte[] saved = Files.Bytes(document.WithFluid(FieldWalker.WithNumber(document.Fluid, path, value)));

        Assert.Single(Sample.Split('\n').Zip(Files.Text(saved).Split('\n')), pair => pair.First != pair.Second);
        Close.Relative(value, (double)FieldWalker.Flatten(Files.Load(saved).Fluid).First(field => field.Path == path).Value, 1e-15);
    }
}
