using System.Xml.Linq;
using FluidFiles.Plots;
using FluidFiles.Plots.Charts;

namespace FluidFiles.Cli.Tests;

public sealed class PlotTests : IDisposable
{
    private readonly Shell shell = new();

    public static TheoryData<string> Kinds => [.. PlotKind.OfFluids.Select(kind => kind.Name)];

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

    [Fact]
    public void Plot_ChosenUnitsRangesAndLines_LabelsEachLineOnItself()
    {
        XDocument svg = XDocument.Parse(shell.Succeed(
            "fluidfiles plot R134a p-h --units english --x 50Btu/lb:220Btu/lb --y 10psia:1000psia --isotherms 0F:200F:100 "
            + "--isentropes 0.45Btu/lbR --qualities 0.5 --isochores 2lb/ft3 --output -"));
        string[] texts = [.. svg.Descendants().Where(each => each.Name.LocalName == "text").Select(each => each.Value)];

        Assert.Equal("0 0 960 620", svg.Root?.Attribute("viewBox")?.Value);
        Assert.Equal(["0 °F", "100 °F", "200 °F"], texts.Where(text => char.IsDigit(text[0]) && text.EndsWith('F')));
        Assert.Subset(texts.ToHashSet(), new HashSet<string> { "s = 0.45", "0.5", "2 lb/ft³", "Enthalpy (Btu/lb)", "Pressure (psia)" });
    }

    // Along an isentrope dh = dp/ρ, so the enthalpy rises with the pressure. In the dome the lever rule holds.
    [Fact]
    public void PressureEnthalpy_IsentropesAndQualities_ObeyTheirIdentities()
    {
        Chart chart = Draw("R134a", "p-h");
        Evaluator evaluator = FluidFile.Load("R134a").Fluid.CreateEvaluator();
        Curve[] isentropes = [.. chart.Curves.Where(curve => curve.Label.StartsWith("s =", StringComparison.Ordinal))];

        Assert.InRange(isentropes.Length, 3, 10);
        Assert.All(isentropes, curve => Assert.Equal(curve.Finite.OrderBy(point => point.X), curve.Finite));
        Assert.All(chart.Curves.Single(curve => curve.Label == "0.5").Finite.Where(point => point.Y < 4), point =>
        {
            Saturation boiling = evaluator.SaturationAtPressure(1e6 * point.Y);
            Close.Relative((boiling.Liquid.Enthalpy + boiling.Vapor.Enthalpy) / 2, 1000 * point.X, 1e-8);
        });
    }

    [Fact]
    public void Draw_InTheLibrary_GivesTheToolsFileAndReportsProgress()
    {
        List<double> shares = [];
        PlotOptions options = new() { Units = UnitSystem.Engineering, Progress = new Listener<double>(shares.Add) };

        string svg = FluidPlot.Draw(FluidFile.Load("C4F10").Fluid.CreateEvaluator(), "t-s", options);

        Assert.Equal(shell.Succeed("fluidfiles plot C4F10 T-s --units engineering --output -"), svg);
        Assert.Equal(shares.Order(), shares);
        Assert.InRange(shares[^1], 0.9, 1);
    }

    [Fact]
    public void Draw_CancelledAtALine_Stops()
    {
        using CancellationTokenSource source = new();
        PlotOptions options = new() { Progress = new Listener<double>(_ => source.Cancel()), Cancellation = source.Token };

        Assert.Throws<OperationCanceledException>(() => FluidPlot.Draw(FluidFile.Load("C4F10").Fluid.CreateEvaluator(), "p-h", options));
    }

    [Theory]
    [InlineData("envelope", 1e5, "is not a plot of a pure fluid")]
    [InlineData("p-h", 0, "above zero")]
    [InlineData("p-h", 2e6, "in order")]
    public void Draw_UnsuitableArguments_AreRefused(string kind, double lowestPressure, string cause)
    {
        Evaluator evaluator = FluidFile.Load("C4F10").Fluid.CreateEvaluator();
        PlotOptions options = new() { Y = (lowestPressure, 1e6) };

        ArgumentException refusal = Assert.Throws<ArgumentException>(() => FluidPlot.Draw(evaluator, kind, options));

        Assert.Contains(cause, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("p-h --y 5bar:1bar", "with the lower end first")]
    [InlineData("p-h --y 0:1bar", "must begin above zero")]
    [InlineData("p-h --x 1bar:2bar", "is not a unit of h")]
    [InlineData("p-h --isotherms 200:400:0.1", "at most 200 values")]
    [InlineData("virial --isobars 1bar", "has no lines of constant value")]
    public void Plot_BadChoice_IsWrongUsage(string arguments, string cause)
    {
        Result result = shell.Run($"fluidfiles plot R134a {arguments} --output -");

        Assert.Equal(2, result.Status);
        Assert.Contains(cause, result.Error, StringComparison.Ordinal);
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
            foreach (PlotKind kind in isThorough ? PlotKind.OfFluids : [PlotKind.OfFluids[turn % PlotKind.OfFluids.Count]])
            {
                Result result = shell.Run($"fluidfiles plot '{Corpus.PathOf(file)}' {kind.Name} --output out.svg");
                bool lacks = kind.Name == "ancillaries" && result.Error.Contains("has no ancillary equations", StringComparison.Ordinal);
                Assert.True(result.Status == 0 || lacks, $"{kind.Name}: {result.Error}");
            }
        });
    }

    public void Dispose() => shell.Dispose();

    private static Chart Draw(string fluid, string kind, bool byMass = false) =>
        Assert.IsType<PlotKind>(PlotKind.Find(kind, PlotKind.OfFluids))
            .Draw(FluidFile.Load(fluid).Fluid.CreateEvaluator(), new PlotOptions { ByMass = byMass });
}
