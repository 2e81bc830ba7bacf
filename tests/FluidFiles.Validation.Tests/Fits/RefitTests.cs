using FluidFiles.Validation.Tests.Comparing;
using static FluidFiles.Validation.Tests.Fits.FitSupport;

namespace FluidFiles.Validation.Tests.Fits;

/// <summary>The papers' models, fitted again to the papers' tables.</summary>
public sealed class RefitTests
{
    // Fang's Table I. The Boyle temperature and the slope are usual ones for a fluid of this Tc and acentric factor.
    private static readonly Fluid C3F8 = Constants(0.18802, 345.06, 3344.5).WithValue("stated.critical.p", 26.45 * 101325);
    private static readonly MartinHouStart MartinHou = new(820, 7.3);

    // The published AAD is that of Coquelet et al. The start is spoilt, so that the fit cannot just keep it.
    [Theory]
    [InlineData("R1216-wagner", "correlations[0].terms[0].n", -6, 0.078)]
    [InlineData("R1216-frost-kalkwarf", "correlations[0].C", -4, 0.196)]
    public void Of_VaporPressureCurve_ReachesThePublishedDeviation(string name, string path, double spoilt, double published)
    {
        FluidFit fit = Refit(Data.Fluid(name).WithValue(path, spoilt), null, "coquelet-table-1");
        Assert.InRange(fit.Comparison.For("p").AverageAbsolute, 0, published);
        Assert.Equal(31, fit.Comparison.For("p").Count);
        Assert.Equal(Data.Fluid(name).Correlations.Skip(1), fit.Fluid.Correlations.Skip(1));
    }

    [Theory]
    [InlineData("C5F12")]
    [InlineData("C6F14")]
    [InlineData("C8F18")]
    [InlineData("C9F20")]
    [InlineData("F4H5")]
    [InlineData("F4H6")]
    [InlineData("F4H8")]
    public void Of_MorgadosPolynomial_ReachesTheDeviationOfThePublishedOne(string name)
    {
        Fluid published = Data.Fluid($"{name}-polynomial");
        FluidFit fit = Refit(published.WithValue("correlations[0].a[1]", 0), null, $"morgado-table-2-{name}");
        double limit = Data.Compare($"{name}-polynomial", $"morgado-table-2-{name}").For("rho").AverageAbsolute;
        Assert.InRange(fit.Comparison.For("rho").AverageAbsolute, 0, limit);
    }

    [Theory]
    [InlineData("R1216-wagner", "coquelet-table-4", "rhoL")]
    [InlineData("R1216-span-wagner", "coquelet-table-4", "rhoL")]
    [InlineData("R1216-peng-robinson", "coquelet-table-1", "p")]
    [InlineData("F4H5-saft-vr", "morgado-table-2-F4H5", "rho")]
    [InlineData("C3F8-martin-hou", "fang-table-4", "p")]
    [InlineData("C3F8-bwr", "fang-table-4", "p")]
    public void Of_ModelOfAPaper_ComesNearerToItsTable(string name, string table, string property)
    {
        bool atDensity = table == "fang-table-4";
        FluidFit fit = Refit(Data.Fluid(name), new FitOptions { AtDensity = atDensity }, table);
        double before = Data.Compare(name, table, new ComparisonOptions { AtDensity = atDensity }).For(property).AverageAbsolute;
        Assert.InRange(fit.Comparison.For(property).AverageAbsolute, 0, 0.95 * before);
        Assert.Contains(fit.Fluid.ListValues(), value => value.Text.StartsWith("Fitted by FluidFiles", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("F4H5-tait", "correlations[0].C", "rho", 280, 1e5)]
    [InlineData("F4H5-tait", "correlations[0].B[1]", "rho", 280, 1e5)]
    [InlineData("C3F8-martin-hou", "equations[0].idealGas.terms[1].c", "cp0", 350, 1e4)]
    [InlineData("C3F8-bwr", "equations[0].B0", "Z", 400, 2e4)]
    [InlineData("C4F10", "equations[0].terms[5].t", "w", 400, 1e5)]
    public void Of_ValuesOfTheModelItself_GiveBackASpoiltNumber(string name, string path, string property, double coldest, double pressure)
    {
        Fluid truth = Data.Fluid(name);
        FitOptions? options = name == "C4F10" ? new FitOptions { Vary = [path] } : null;
        Fluid fitted =
            ToText(truth.WithValue(path, 1.03 * truth.Number(path)), Tabulate(truth, property, coldest, pressure), options).Fluid;
        Close.Relative(truth.Number(path), fitted.Number(path), 1e-3);
    }

    [Theory]
    [InlineData("viscosity")]
    [InlineData("conductivity")]
    public void Of_TransportModel_FollowsItsData(string property)
    {
        Fluid start = Data.Fluid("R134a");
        FluidFit fit = ToText(start, Tabulate(start, property, 280, 5e4, factor: 1.04));
        Assert.InRange(fit.Comparison.For(property).AverageAbsolute, 0, 0.05);
        Assert.Equal(start.Equations, fit.Fluid.Equations);
    }

    [Fact]
    public void Of_PengRobinson_VariesTheTranslationOnlyIfThereAreDensities()
    {
        Fluid start = Data.Fluid("R1216-peng-robinson");
        Assert.Equal(
            [.. Enumerable.Range(0, 3).Select(i => $"equations[0].mathiasCopeman[{i}]")],
            Refit(start, null, "coquelet-table-1").Values.Select(value => value.Path));

        FluidFit translated = Refit(start, new FitOptions { Fix = ["equations[0].mathiasCopeman"] }, "coquelet-table-4");
        Assert.Equal("equations[0].volumeTranslation", Assert.Single(translated.Values).Path);
        FitOptions inVain = new() { Vary = ["equations[0].volumeTranslation"] };
        Assert.Equal("FF8002", Refusal(() => Refit(start, inVain, "coquelet-table-1")).Code);
    }

    [Fact]
    public void Of_NamedPaths_VaryThoseAlone()
    {
        FitOptions options =
            new() { Vary = ["correlations[0].terms[*].n", "correlations[0].reducingValue"], Fix = ["correlations[0].terms[3]"] };
        Assert.Equal(
            ["correlations[0].reducingValue", .. Enumerable.Range(0, 3).Select(i => $"correlations[0].terms[{i}].n")],
            Refit(Data.Fluid("R1216-wagner"), options, "coquelet-table-1").Values.Select(value => value.Path));
    }

    [Fact]
    public void Of_AncillaryThatIsNamed_IsFittedInPlaceOfTheEquation()
    {
        Fluid start = Data.Fluid("R1216-span-wagner");
        FluidFit fit = Refit(start, new FitOptions { Vary = ["correlations[0]"] }, "coquelet-table-1");
        Assert.Equal(start.Equations, fit.Fluid.Equations);
        Assert.InRange(fit.Comparison.For("p").AverageAbsolute, 0, 0.078);
    }

    [Fact]
    public void Of_MisspeltPath_SuggestsTheRightOne() => Assert.Contains(
        "Did you mean 'correlations[0].terms[0].n'?",
        Refusal(() => Refit(Data.Fluid("R1216-wagner"), new FitOptions { Vary = ["correlation[0].terms[0].n"] }, "coquelet-table-1"))
            .Message);

    [Fact]
    public void Of_OneIsotherm_DoesNotDetermineTait()
    {
        IEnumerable<string> rows = Enumerable.Range(0, 12).Select(i => $"300,{1 + (5 * i)},{1287 + (7 * i)}");
        Assert.Equal("FF8002", Refusal(() => ToText(Data.Fluid("F4H5-tait"), $"T,p/MPa,rho/(kg/m3)\n{string.Join('\n', rows)}")).Code);
    }

    [Fact]
    public void Of_MisprintedVaporPressure_IsNamedAndDoesNotBendTheCurve()
    {
        string table = File.ReadAllText(Data.PathOf("coquelet-table-1"));
        FluidFit fit = ToText(Data.Fluid("R1216-wagner"), table.Replace("0.1841", "0.1481", StringComparison.Ordinal));
        Assert.Equal(5, Assert.Single(fit.Diagnostics, each => each.Code == "FF8005").Line);
        Assert.InRange(Comparison.Of(fit.Fluid, Data.PathOf("coquelet-table-1")).For("p").AverageAbsolute, 0, 0.078);
    }

    [Fact]
    public void Of_MartinHouFromConstants_MeetsTheConditionsThatDefineIt()
    {
        Evaluator gas = FluidFit.Of(C3F8, Array.Empty<string>(), new FitOptions { MartinHou = MartinHou }).Fluid.CreateEvaluator();
        double pc = C3F8.Number("stated.critical.p");
        Close.Relative(pc, gas.Homogeneous(345.06, 3344.5).Pressure, 1e-10);
        Close.Relative(pc, gas.Homogeneous(345.06, 1.01 * 3344.5).Pressure, 1e-6);
        double slope = (gas.Homogeneous(345.07, 3344.5).Pressure - gas.Homogeneous(345.05, 3344.5).Pressure) / 0.02;
        Close.Relative(7.3, slope * 345.06 / pc, 1e-6);
        Assert.Equal(0, gas.VirialsAt(820).Second, 1e-15);
    }

    [Fact]
    public void Of_MartinHouFromConstants_IsRefinedByData()
    {
        FitOptions options = new() { MartinHou = MartinHou, AtDensity = true };
        double published =
            Data.Compare("C3F8-martin-hou", "fang-table-4", new ComparisonOptions { AtDensity = true }).For("p").AverageAbsolute;
        Assert.InRange(Refit(C3F8, options, "fang-table-4").Comparison.For("p").AverageAbsolute, 0, published);
    }

    private static FluidFit Refit(Fluid start, FitOptions? options, string table) => FluidFit.Of(start, [Data.PathOf(table)], options);

    // A grid of eight temperatures, 10 K apart, and six pressures, each three times the last.
    private static string Tabulate(Fluid fluid, string property, double coldest, double lowest, double factor = 1)
    {
        PropertyEvaluator values = fluid.CreatePropertyEvaluator();
        IEnumerable<string> rows =
            from t in Enumerable.Range(0, 8).Select(i => coldest + (10 * i))
            from p in Enumerable.Range(0, 6).Select(i => lowest * Math.Pow(3, i))
            select FormattableString.Invariant($"{t},{p},{factor * values.At(InputPair.TemperaturePressure, t, p).Get(property).Value}");
        return $"T,p,{property}\n{string.Join('\n', rows)}";
    }
}
