using System.Xml.Linq;
using FluidFiles.Cli.Plots;

namespace FluidFiles.Cli.Tests;

public sealed class PlotTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Kinds => [.. PlotKind.All.Select(kind => kind.Name)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Plot_EachKind_HasATitleUnitsALegendAndCurves(string kind)
    {
        XDocument svg = XDocument.Parse(shell.Succeed($"fluidfiles plot R1243ZF {kind} --output -"));
        string[] texts = [.. svg.Descendants().Where(each => each.Name.LocalName == "text").Select(each => each.Value)];
        Chart chart = Draw("R1243ZF", kind);

        Assert.Contains($"R1243zf: {chart.Title}", texts);
        Assert.All([chart.X.Title, chart.Y.Title], title => Assert.Contains(texts, text => text == title && text.EndsWith(')')));
        Assert.True(chart.Curves.Count(curve => texts.Contains(curve.Label) && curve.Finite.Count() > 20) >= 3);
        Assert.DoesNotContain("NaN", svg.ToString(), StringComparison.Ordinal);
    }

    // Akasaka and Lemmon (2025), Table 1.
    [Fact]
    public void PressureTemperature_CriticalPoint_IsThePapers()
    {
        (double temperature, double pressure) =
            Assert.Single(Draw("R1243ZF", "p-T").Curves.Single(curve => curve.Style == CurveStyle.Landmark).Points);
        Close.ToPrintedDigit("376.93", temperature);
        Close.ToPrintedDigit("3.5137", pressure);
    }

    // The IIR convention puts the saturated liquid at 0 °C at 200 kJ/kg.
    [Fact]
    public void PressureEnthalpy_ByMass_PassesThroughTheReferenceState()
    {
        double pressure = FluidFile.Load("R1243ZF").Fluid.CreateEvaluator().SaturationAtTemperature(273.15).Pressure / 1e6;
        Curve dome = Draw("R1243ZF", "p-h", byMass: true).Curves.Single(curve => curve.Style == CurveStyle.Boundary);
        Assert.InRange(dome.Points.First(point => point.Y > pressure).X, 200, 204);
    }

    [Theory]
    [InlineData("C3F8-martin-hou", "p-h")]
    [InlineData("C3F8-bwr", "T-s")]
    [InlineData("R1216-peng-robinson", "T-rho")]
    [InlineData("R1216-span-wagner", "ideal-curves")]
    [InlineData("F4H5-saft-vr", "virial")]
    public void Plot_OlderModel_DrawsWhatItCan(string fluid, string kind) =>
        Assert.Contains("<polyline", shell.Succeed($"fluidfiles plot {fluid} {kind} --output -"), StringComparison.Ordinal);

    /// <summary>One kind for every fourth file, in turn. <c>FLUIDFILES_THOROUGH=1</c> draws every kind for every file.</summary>
    [OutsideFact(Needs.Corpus)]
    public void Plot_CorpusFiles_DrawsOrSaysWhatIsLacking()
    {
        bool isThorough = Environment.GetEnvironmentVariable("FLUIDFILES_THOROUGH") == "1";
        Assert.All(Corpus.Files("fld", "coolprop-8").Where((_, i) => isThorough || i % 4 == 0), (file, turn) =>
        {
            foreach (PlotKind kind in isThorough ? PlotKind.All : [PlotKind.All[turn % PlotKind.All.Count]])
            {
                Result result = shell.Run($"fluidfiles plot '{Corpus.PathOf(file)}' {kind.Name} --output out.svg");
                bool lacks = kind.Name == "ancillaries" && result.Error.Contains("has no ancillary equations", StringComparison.Ordinal);
                Assert.True(result.Status == 0 || lacks, $"{kind.Name}: {result.Error}");
            }
        });
    }

    public void Dispose() => shell.Dispose();

    private static Chart Draw(string fluid, string kind, bool byMass = false) =>
        Assert.IsType<PlotKind>(PlotKind.Find(kind)).Draw(FluidFile.Load(fluid).Fluid.CreateEvaluator(), byMass);
}
