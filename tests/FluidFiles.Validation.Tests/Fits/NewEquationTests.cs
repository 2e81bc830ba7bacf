using FluidFiles.Validation.Tests.Comparing;
using static FluidFiles.Validation.Tests.Fits.FitSupport;

namespace FluidFiles.Validation.Tests.Fits;

/// <summary>A Helmholtz equation from nothing, on data that the repository can make or has.</summary>
public sealed class NewEquationTests
{
    private static readonly Fluid Truth = Data.Fluid("R1243ZF");
    private static readonly SimulatedMeasurements Simulated = new(Truth);
    private static readonly Lazy<FluidFit> Fitted = new(() => ToText(Simulated.Start, Simulated.Table));
    private static readonly Fluid R1216 = Constants(0.1500225, 358.9, 3860);

    [Fact]
    public void Of_SimulatedTable_FindsTheTruthWithinAndBeyondTheData() =>
        Assert.All(FitAccuracy.Of(Fitted.Value.Fluid, Truth), accuracy => Assert.True(accuracy.IsMet, $"{accuracy}"));

    [Fact]
    public void Of_SimulatedTable_NamesTheBiasedSourceAndTheMisprints()
    {
        FluidFit fit = Fitted.Value;
        Assert.Contains("'pressure C' lie 1.7 % above", Assert.Single(fit.Diagnostics, each => each.Code == "FF8006").Message);
        Assert.Equal([104, 105, 106, 107], fit.Diagnostics.Where(each => each.Code == "FF8005").Select(each => each.Line));
        Assert.Equal(24, fit.SetAside.Count);
    }

    [Fact]
    public void Of_SimulatedTable_KeepsEveryConstraintAfterRounding()
    {
        Assert.All(Fitted.Value.Constraints, constraint => Assert.True(constraint.Holds, constraint.Statement));
        MultiparameterEquation equation = Assert.IsType<MultiparameterEquation>(Fitted.Value.Fluid.Equations[0]);
        ResidualDerivatives a =
            Fitted.Value.Fluid.CreateEvaluator().ResidualDerivativesAt(equation.ReducingTemperature, equation.ReducingDensity);
        Assert.Equal(0, 1 + (2 * a.A01) + a.A02, 1e-11);
        Assert.All(equation.Terms.OfType<GaussianTerm>(), term =>
        {
            Assert.InRange(term.Eta, 0.2, 3);
            Assert.Equal(Math.Round(term.T, 3), term.T);
            Assert.Equal(Model.Decimals.Round(term.N, 8), term.N);
        });
    }

    [Fact]
    public void Of_SimulatedTable_StatesTheRangeAndTheOriginOfTheData()
    {
        EquationOfState equation = Fitted.Value.Fluid.Equations[0];
        ComparedPoint[] states = [.. Fitted.Value.Comparison.Points.Except(Fitted.Value.SetAside).Where(point => point.Property != "cp0")];
        Assert.Equal(states.Min(point => point.Temperature), equation.Range.MinTemperature);
        Assert.Equal(states.Max(point => point.Temperature), equation.Range.MaxTemperature);
        Assert.InRange(equation.Range.MaxPressure / states.Max(point => point.Pressure) ?? 0, 1, 1.01);
        Assert.Equal("Fitted by FluidFiles to 763 points", equation.Citation.Title);
        Assert.Contains("liquid density: 246 of rho", equation.Citation.Text);
        Assert.DoesNotContain("pressure C", equation.Citation.Text);
    }

    [Theory]
    [InlineData(FluidFormat.Native)]
    [InlineData(FluidFormat.CoolProp)]
    [InlineData(FluidFormat.Fld)]
    public void Of_Result_IsSoundInEachFormat(FluidFormat format) => AssertSound(Fitted.Value.Fluid, format);

    [Fact]
    public void Of_Result_DoesNotPassForIndependentlyChecked() =>
        Assert.DoesNotContain(FluidValidator.Report(Fitted.Value.Fluid).Coverage, part => part.Evidence == Evidence.CheckValues);

    [Fact]
    public void Of_SameInput_GivesTheSameFluidAndReportsItsProgress()
    {
        List<double> progress = [];
        FitOptions options = new() { Progress = new Listener<double>(progress.Add) };
        Assert.Equal(Fitted.Value.Fluid, ToText(Simulated.Start, Simulated.Table, options).Fluid);
        Assert.Equal(progress.Order(), progress);
        Assert.InRange(progress[0], 0, 0.2);
        Assert.Equal(1, progress[^1]);
    }

    [Fact]
    public void Of_CancelledMidway_Throws()
    {
        using CancellationTokenSource source = new();
        FitOptions options = new() { Progress = new Listener<double>(_ => source.Cancel()), Cancellation = source.Token };
        Assert.Throws<OperationCanceledException>(() => ToText(Simulated.Start, Simulated.Table, options));
    }

    [Fact]
    public void Of_NoCaloricData_HasNoIdealGasUntilCp0IsFitted()
    {
        FitOptions options = new() { Fix = ["equations[0].reducingDensity"] };
        FluidFit thermal = FluidFit.Of(R1216, [Data.PathOf("coquelet-table-1"), Data.PathOf("coquelet-table-4")], options);
        Assert.Null(thermal.Fluid.Equations[0].IdealGas);
        Assert.Contains(thermal.Diagnostics, each => each.Message.Contains("no ideal gas", StringComparison.Ordinal));
        Assert.Equal(3860, thermal.Fluid.Equations[0].ReducingDensity);

        Evaluator gas = Truth.CreateEvaluator();
        IEnumerable<string> rows = Enumerable.Range(0, 12).Select(i => 200 + (30 * i))
            .Select(t => FormattableString.Invariant($"{t},{gas.Homogeneous(t, 0).IsobaricHeatCapacity}"));
        Fluid complete = ToText(thermal.Fluid, $"T,cp0\n{string.Join('\n', rows)}").Fluid;
        Close.Relative(
            gas.Homogeneous(333, 0).IsobaricHeatCapacity, complete.CreateEvaluator().Homogeneous(333, 0).IsobaricHeatCapacity, 2e-4);
        Assert.Equal(thermal.Fluid.Equations[0], complete.Equations[0] with { IdealGas = null });
    }

    // Gao's Table 9 follows from Table 8, which alone is fitted.
    [Fact]
    public void Of_SimulatedHelmholtzDerivatives_GivesThePressuresOfTheSimulation()
    {
        FluidFit fit = FluidFit.Of(Constants(0.238027, 386.326, 2637), [Data.PathOf("gao-table-8")]);
        Comparison pressures = Comparison.Of(fit.Fluid, Data.PathOf("gao-table-9"), new ComparisonOptions { AtDensity = true });
        Assert.InRange(pressures.For("p").AverageAbsolute, 0, 0.5);
    }

    [Fact]
    public void Of_VirialCoefficientsAndHeatCapacities_AreFitted()
    {
        Evaluator truth = Truth.CreateEvaluator();
        List<string> rows = ["T,rho,B,C,Ba,cv,hfg"];
        foreach (double t in (double[])[220, 250, 280, 310, 340])
        {
            VirialCoefficients virials = truth.VirialsAt(t);
            Saturation phases = truth.SaturationAtTemperature(t);
            double density = 1.02 * phases.LiquidDensity;
            rows.Add(FormattableString.Invariant($"{t},,{virials.Second},{virials.Third},{virials.Acoustic},,"));
            rows.Add(FormattableString.Invariant($"{t},{density},,,,{truth.Homogeneous(t, density).IsochoricHeatCapacity},"));
            rows.Add(FormattableString.Invariant($"{t},,,,,,{phases.Vapor.Enthalpy - phases.Liquid.Enthalpy}"));
        }

        FluidFit fit = FluidFit.Of(Simulated.Start, [(StreamOf(Simulated.Table), "a"), (StreamOf(string.Join('\n', rows)), "b")]);
        Assert.All(["B", "Ba", "cv", "hfg"], property => Assert.InRange(fit.Comparison.For(property).AverageAbsolute, 0, 1));
        Assert.InRange(fit.Comparison.For("C").AverageAbsolute, 0, 10);
    }

    [Fact]
    public void Of_VaporPressuresAlone_SaysWhatIsMissing()
    {
        Diagnostic refusal = Refusal(() => FluidFit.Of(R1216, [Data.PathOf("coquelet-table-1")]));
        Assert.Equal("FF8002", refusal.Code);
        Assert.Contains("They lack densities of the liquid", refusal.Message);
    }

    [Fact]
    public void Of_FewerPointsThanParameters_IsRefused() =>
        Assert.Matches(
            "40 usable points .* for [0-9]+ parameters", Refusal(() => FluidFit.Of(R1216, [Data.PathOf("coquelet-table-4")])).Message);

    [Fact]
    public void Of_StartWithoutCriticalPoint_NamesThePaths() => Assert.Contains(
        "stated.critical.T and of stated.critical.rho",
        Refusal(() => ToText(R1216 with { Stated = R1216.Stated with { Critical = null } }, Simulated.Table)).Message);

    [Theory]
    [InlineData("stated.critical.T", 300)]
    [InlineData("stated.critical.rho", 4.3)]
    public void Of_ConstantsOfAnotherFluid_GivesNoResult(string path, double value) =>
        Assert.Matches("FF800[23]", Refusal(() => ToText(Simulated.Start.WithValue(path, value), Simulated.Table)).Code);

    [Theory]
    [InlineData("300,1O0,,,,,,,,0.05,x")]
    [InlineData("300,1e6,-5,,,,,,,0.05,x")]
    [InlineData("300,,,,,150,,,,0.05,x")]
    public void Of_FaultyRow_StopsAtItsLine(string row) =>
        Assert.Equal(789, Refusal(() => ToText(Simulated.Start, Simulated.Table + row)).Line);
}
