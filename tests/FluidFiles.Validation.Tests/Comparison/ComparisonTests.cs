namespace FluidFiles.Validation.Tests.Comparing;

public class ComparisonTests
{
    private static readonly Fluid Butane = Data.Fluid("C4F10");
    private static readonly Evaluator Evaluator = Butane.CreateEvaluator();
    private static readonly Saturation Boiling = Evaluator.SaturationAtTemperature(300);

    [Fact]
    public void Of_KnownDeviations_GivesTheStatisticsOfEachSourceAndOfAll()
    {
        double p = Boiling.Pressure;

        Comparison comparison = Data.CompareText(Butane, $"T,p,source\n300,{p / 0.97},A\n300,{p / 1.04},A\n300,{p / 0.99},B");

        Assert.Equal([("A", 2), ("B", 1), (null, 3)], comparison.Statistics.Select(each => (each.Source, each.Count)));
        DeviationStatistics first = comparison.Statistics[0];
        Assert.All([(3.5, first.AverageAbsolute), (-0.5, first.Bias), (Math.Sqrt(12.5), first.RootMeanSquare), (4, first.Maximum)],
            pair => Close.Relative(pair.Item1, pair.Item2, 1e-12));
        Assert.Equal([2, 3, 4], comparison.Points.Select(point => point.Line));
    }

    [Fact]
    public void Of_DensityOnTheWrongSideOfSaturation_IsComparedInItsOwnPhase()
    {
        (double below, double above) = (0.999 * Boiling.Pressure, 1.001 * Boiling.Pressure);

        Comparison comparison =
            Data.CompareText(Butane, $"T,p,rho\n300,{below},{Boiling.LiquidDensity}\n300,{above},{Boiling.VaporDensity}");

        Assert.Equal(2, comparison.For("rho").Count);
        Assert.InRange(comparison.For("rho").Maximum, 0, 0.2);
    }

    [Theory]
    [InlineData("")]
    [InlineData("Liquid")]
    public void Of_SpeedOfSoundJustBelowTheVapourPressure_IsComparedInTheLiquid(string phase)
    {
        Comparison comparison =
            Data.CompareText(Butane, $"T,p,w,phase\n300,{0.99 * Boiling.Pressure},{Boiling.Liquid.SpeedOfSound},{phase}");

        Assert.InRange(comparison.For("w").Maximum, 0, 0.1);
    }

    [Fact]
    public void Of_SaturatedRows_TakeTheirSideFromQ()
    {
        Comparison comparison = Data.CompareText(Butane, $"""
            T,Q,rho,cp
            300,0,{Boiling.LiquidDensity},{Boiling.Liquid.IsobaricHeatCapacity}
            300,1,{Boiling.VaporDensity},{Boiling.Vapor.IsobaricHeatCapacity}
            """);

        Assert.Equal(["rhoL", "cp", "rhoV"], comparison.Statistics.Select(each => each.Property));
        Assert.All(comparison.Statistics, each => Assert.InRange(each.Maximum, 0, 1e-10));
    }

    [Fact]
    public void Of_SpreadsheetWithUnitsByMass_IsRead()
    {
        double cv = Evaluator.Homogeneous(400, 1000).IsochoricHeatCapacity / 238.027;

        Comparison comparison =
            Data.CompareText(Butane, $"T (C);rho (kg/m3);cv (kJ/(kg K))\n126,85;238,027;{Model.Decimals.Format(cv).Replace('.', ',')}");

        Assert.InRange(comparison.For("cv").Maximum, 0, 1e-9);
    }

    // The handbook values of water at 25 °C.
    [OutsideFact(Needs.Corpus)]
    public void Of_TransportPropertiesAndSurfaceTension_AreComparedToo()
    {
        Comparison comparison = Data.CompareText(
            Data.Fluid(Corpus.PathOf("coolprop-8/Water.json")),
            $"T,p/MPa,viscosity/(mPa s),conductivity,surface_tension/(mN/m)\n298.15,0.1,0.8900,0.6065,\n298.15,,,,72.0");

        Assert.Equal(["viscosity", "conductivity", "surface_tension"], comparison.Statistics.Select(each => each.Property));
        Assert.All(comparison.Statistics, each => Assert.InRange(each.Maximum, 0, 0.1));
    }

    [Fact]
    public void Of_VirialCoefficient_NeedsTheTemperatureAlone() =>
        Assert.InRange(Data.CompareText(Butane, $"T,B/(cm3/mol)\n400,{1e6 * Evaluator.VirialsAt(400).Second}").For("B").Maximum, 0, 1e-10);

    [Fact]
    public void Of_PropertyThatTheModelLacks_WarnsOnceAndComparesTheRest()
    {
        Comparison comparison = Data.CompareText(Data.Fluid("R1216-span-wagner"), $"T,p,rho,cp\n300,5e6,8900,170\n310,5e6,8600,175");

        Assert.Equal("rho", Assert.Single(comparison.Statistics).Property);
        Assert.Equal(("FF6102", Severity.Warning), (Assert.Single(comparison.Diagnostics).Code, comparison.Diagnostics[0].Severity));
        Assert.Equal([true, false, true, false], comparison.Points.Select(point => point.Calculated is not null));
    }

    [Theory]
    [InlineData("T,p,rh0\n300,1e6,6000", 2)]
    [InlineData("T,p,rho\n300,1e6,6300\n310,1e6,\n320,1e6,", 3)]
    public void Of_PressureAloneBesideOtherColumns_WarnsOnceThatItIsTakenAsSaturated(string csv, int line) =>
        Assert.Equal(line, Assert.Single(Data.CompareText(Butane, $"{csv}").Diagnostics, each => each.Code == "FF6106").Line);

    [Theory]
    [InlineData("T,rho\n300,6000", "FF6101", 2)]
    [InlineData("T,w\n300,400", "FF6101", 2)]
    [InlineData("T,rhoL,w\n300,6000,400", "FF6101", 2)]
    [InlineData("T,Q,w\n300,0.5,400", "FF6101", 2)]
    [InlineData("T,p,w,phase\n300,1e6,400,solid", "FF6101", 2)]
    [InlineData("T,p\n300,2e5\n310,abc", "FF6003", 3)]
    [InlineData("T,p\n300,2e5\n500,2e5", "FF4002", 3)]
    [InlineData("p,rho\n1e5,40", "FF6001", 1)]
    [InlineData("T,p/furlong\n300,1", "FF6002", 1)]
    [InlineData("T,p\n", "FF6104", null)]
    public void Of_FaultyTable_GivesALocatedError(string csv, string code, int? line)
    {
        Diagnostic error = Assert.Single(Data.CompareText(Butane, $"{csv}").Diagnostics, each => each.Severity == Severity.Error);

        Assert.Equal((code, "data.csv", line), (error.Code, error.File, error.Line));
    }

    [Theory]
    [InlineData("C4F10", "300,2e6,100")]
    [InlineData("C3F8-martin-hou", "300,5e5,7000")]
    public void Of_PhaseThatTheEquationLacksThere_IsNotComparedWithTheOther(string name, string row)
    {
        Comparison comparison = Data.CompareText(Data.Fluid(name), $"T,p,rho\n{row}");

        Assert.Null(Assert.Single(comparison.Points).Calculated);
        Assert.Contains(comparison.Diagnostics, each => each.Code == "FF6103");
    }
}
