using FluidFiles.Validation.Tests.Comparing;
using Xunit.Abstractions;
using static FluidFiles.Validation.Tests.Fits.FitSupport;

namespace FluidFiles.Validation.Tests.Fits;

/// <summary>The figures of docs/fitting.md, from the measurements beside the corpus.</summary>
public sealed class MeasuredFluidTests(ITestOutputHelper output)
{
    // None of these was looked at while the fit's constants were chosen.
    private static readonly string[] OtherFluids =
    [
        "Argon", "Krypton", "Oxygen", "Ethane", "Ethylene", "Hydrogen", "SulfurHexafluoride", "Benzene", "CycloHexane", "IsoButane",
        "SulfurDioxide", "HydrogenChloride", "DimethylEther", "R152A", "R161", "R1233zd(E)", "R227EA", "Novec649", "n-Octane", "n-Undecane",
        "D4", "MD2M", "MethylOleate", "Methanol", "Water",
    ];

    public static TheoryData<string> SimulatedTables => ["Ethanol", "MM", "Nitrogen", "R1234yf", "R32", "n-Dodecane"];

    [OutsideTheory(Needs.Corpus)]
    [MemberData(nameof(SimulatedTables))]
    public void Of_SimulatedTable_MeetsEveryLimitAndNamesTheFaults(string name)
    {
        Fluid truth = Published(name);
        string table = Corpus.Measurements($"simulated/{name}.csv");
        FluidFit fit = FluidFit.Of(FluidFile.Load(Corpus.Measurements($"simulated/{name}.fluid.json")).Fluid, [table]);
        FitAccuracy[] accuracies = FitAccuracy.Of(fit.Fluid, truth);
        output.WriteLine($"{name}: {Figures(accuracies)}");

        Assert.All(accuracies, accuracy => Assert.True(accuracy.IsMet, $"{accuracy}"));
        Assert.All(fit.Constraints, constraint => Assert.True(constraint.Holds, constraint.Statement));
        Assert.Contains("'pressure C'", Assert.Single(fit.Diagnostics, each => each.Code == "FF8006").Message);
        int[] misprints =
        [
            .. Comparison.Of(truth, table).Points.Where(point => point.Source == "liquid density" && point.Deviation is < -1 or > 1)
                .Select(point => point.Line),
        ];
        Assert.Equal(4, misprints.Length);
        Assert.Equal(misprints, fit.SetAside.Where(point => point.Source == "liquid density").Select(point => point.Line));
        AssertSound(fit.Fluid, FluidFormat.Native);
    }

    [ThoroughFact]
    public void Of_TablesOfOtherFluids_MeetMostLimits()
    {
        int within = 0;
        foreach (string name in OtherFluids)
        {
            SimulatedMeasurements simulated = new(Published(name));
            FluidFit fit = ToText(simulated.Start, simulated.Table);
            FitAccuracy[] accuracies = FitAccuracy.Of(fit.Fluid, Published(name));
            output.WriteLine($"{name}: {Figures(accuracies)}; {fit.SetAside.Count} set aside");
            within += accuracies.All(accuracy => accuracy.IsMet) ? 1 : 0;
            Assert.Contains(fit.Diagnostics, each => each.Code == "FF8006");
            AssertSound(fit.Fluid, FluidFormat.Native);
        }

        Assert.InRange(within, 20, OtherFluids.Length);
    }

    [OutsideFact(Needs.Corpus)]
    public void Of_CoqueletsData_BeatsThePapersEquation()
    {
        FluidFit fit = FitCoquelet();
        double liquid = fit.Comparison.Points.Where(point => point is { Property: "rho", Measured: > 900 / 0.1500225 })
            .Average(point => Math.Abs(Assert.NotNull(point.Deviation)));
        output.WriteLine($"liquid {liquid:G2}, vapour pressure {fit.Comparison.For("p").AverageAbsolute:G2}");
        Assert.InRange(liquid, 0, 0.1);
        Assert.InRange(fit.Comparison.For("p").AverageAbsolute, 0, 0.2);
        AssertSound(fit.Fluid, FluidFormat.Native);
    }

    [OutsideFact(Needs.Corpus | Needs.CoolProp)]
    public void Of_CoqueletsDataWithAnIdealGas_LoadsInCoolProp()
    {
        // Any cp0 serves here, so a constant one of about the right size is fitted.
        string table = "T,cp0\n" + string.Join('\n', Enumerable.Range(0, 10).Select(i => $"{250 + (15 * i)},{105 + (3 * i)}"));
        Fluid fluid = ToText(FitCoquelet().Fluid, table).Fluid;
        using MemoryStream file = new();
        FluidFile.Write(fluid, file, new SaveOptions { Format = FluidFormat.CoolProp });
        using CoolPropFluid peer = CoolPropFluid.Load(System.Text.Encoding.UTF8.GetString(file.ToArray()));

        Evaluator ours = fluid.CreateEvaluator();
        Close.Relative(ours.SaturationAtTemperature(300).Pressure, peer.AtTemperatureAndQuality(300, 0)["P"], 1e-6);
        Close.Relative(ours.AtTemperatureAndPressure(300, 5e6).SpeedOfSound, peer.AtTemperatureAndPressure(300, 5e6)["A"], 1e-8);
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("R236EA")]
    [InlineData("R1234ze(Z)")]
    public void Of_TwoThirdsOfRealPoints_PredictsTheRestAsWellAsThePublishedEquation(string name)
    {
        Fluid published = Published(name);
        EquationOfState equation = published.Equations[0];
        Fluid start = Constants(equation.MolarMass, equation.ReducingTemperature, equation.ReducingDensity);
        string[] lines = [.. File.ReadLines(Corpus.Measurements($"{name}.csv")).Where(line => !line.StartsWith('#'))];
        for (int third = 0; third < 3; third++)
        {
            string held = Part(i => i % 3 == third);
            Comparison ours = Comparison.Of(ToText(start, Part(i => i % 3 != third)).Fluid, StreamOf(held), "held");
            Assert.All(Comparison.Of(published, StreamOf(held), "held").Statistics, theirs =>
            {
                DeviationStatistics fitted = ours.For(theirs.Property, theirs.Source);
                output.WriteLine($"{name} {third} {theirs.Property}: {fitted.AverageAbsolute:G2} against {theirs.AverageAbsolute:G2}");
                Assert.Equal(theirs.Count, fitted.Count);
                Assert.InRange(fitted.AverageAbsolute, 0, theirs.AverageAbsolute);
            });
        }

        string Part(Func<int, bool> isTaken) => string.Join('\n', lines.Skip(1).Where((_, i) => isTaken(i)).Prepend(lines[0]));
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("n-Heptane", "viscosity")]
    [InlineData("R227EA", "surface_tension")]
    public void Of_CorrelationAlone_ComesNearerToItsData(string name, string property)
    {
        Fluid start = Published(name);
        string table = Corpus.Measurements($"{name}.csv");
        FluidFit fit = FluidFit.Of(start, [table], new FitOptions { Fix = ["equations[0]"] });
        Assert.InRange(fit.Comparison.For(property).AverageAbsolute, 0, Comparison.Of(start, table).For(property).AverageAbsolute);
        Assert.Equal(start.Equations, fit.Fluid.Equations);
    }

    private static FluidFit FitCoquelet() =>
        FluidFit.Of(Constants(0.1500225, 358.9, 3860), [Corpus.Measurements("coquelet-densities.csv"), Data.PathOf("coquelet-table-1")]);

    private static string Figures(FitAccuracy[] accuracies) =>
        string.Join(' ', accuracies.Select(each => FormattableString.Invariant($"{each.Deviation:G2}{(each.IsMet ? "" : "*")}")));
}
