using FluidFiles.Model;

namespace FluidFiles.Tests.Conversion.Correlations;

/// <summary>The source is C4F10 with a viscosity that is scaled by the residual entropy, which an FLD file cannot hold.</summary>
public sealed class ApproximationTests
{
    private static readonly EntropyScaledViscosity Viscosity = new()
    {
        Property = CorrelatedProperty.Viscosity,
        Citation = new() { Title = "Smith (2030)", Doi = "10.1000/182" },
        Range = new() { MinTemperature = 220, MaxTemperature = 450, MaxPressure = 10e6 },
        Potential = new(0.6e-9, 300),
        Coefficient = 1,
        CriticalEntropyDensity = -30000,
        Liquid = [0, 0.6, -0.02, 0.0005],
        Vapor = [0, 0.6, -0.02, 0.0005],
    };

    private static readonly Lazy<(Fluid Fluid, IReadOnlyList<Diagnostic> Report)> Converted = new(() => Convert(With(Viscosity)));

    [Fact]
    public void Save_WithoutTheOption_LosesTheModelAndNamesTheOption()
    {
        (byte[] bytes, IReadOnlyList<Diagnostic> report) = Files.Write(With(Viscosity), FluidFormat.Fld);

        Assert.Null(Files.Load(bytes).Fluid.Recommended(CorrelatedProperty.Viscosity));
        Assert.Contains(
            report, each => each.Code == "FF3002" && each.Message.Contains("SaveOptions.Approximate", StringComparison.Ordinal));
    }

    [Fact]
    public void Save_Approximated_SaysSoInTheReportAndInTheFile()
    {
        (Fluid fluid, IReadOnlyList<Diagnostic> report) = Converted.Value;
        Citation citation = Assert.IsType<AdditiveViscosity>(fluid.Recommended(CorrelatedProperty.Viscosity)).Citation;

        Assert.Matches(@"by [\d.]+ % on average and [\d.]+ % at most", Assert.Single(report, each => each.Code == "FF3050").Message);
        Assert.Equal("Approximation of Smith (2030)", citation.Title);
        Assert.Null(citation.Doi);
    }

    [Theory]
    [InlineData(230, 5e6)]
    [InlineData(300, 1e5)]
    [InlineData(440, 9e6)]
    public void Save_Approximated_KeepsTheValuesWithinTheLimit(double temperature, double pressure)
    {
        State state = With(Viscosity).CreateEvaluator().AtTemperatureAndPressure(temperature, pressure);

        Close.Relative(
            With(Viscosity).CreateTransportEvaluator().Viscosity(state),
            Converted.Value.Fluid.CreateTransportEvaluator().Viscosity(state), 0.01);
    }

    [Theory]
    [InlineData(220)]
    [InlineData(300)]
    [InlineData(370)]
    public void Save_Approximated_StaysBetweenThePhasesInTheTwoPhaseRegion(double temperature)
    {
        Saturation saturation = Converted.Value.Fluid.CreateEvaluator().SaturationAtTemperature(temperature);
        TransportEvaluator fit = Converted.Value.Fluid.CreateTransportEvaluator();
        double[] values =
        [
            .. Enumerable.Range(0, 201).Select(i =>
                fit.At(
                    CorrelatedProperty.Viscosity, temperature, double.Lerp(saturation.VaporDensity, saturation.LiquidDensity, i / 200.0))),
        ];

        Assert.All(values, value => Assert.InRange(value, values[0] / 2, values[^1]));
        Assert.All(values.Zip(values.Skip(1)), pair => Close.Relative(pair.First, pair.Second, 0.15));
    }

    [Fact]
    public void Save_ApproximatedAndStrict_WritesNothing()
    {
        SaveOptions options = new() { Format = FluidFormat.Fld, Approximate = true, Strict = true };

        FluidFileException refusal = Assert.Throws<FluidFileException>(() => FluidFile.Write(With(Viscosity), Stream.Null, options));

        Assert.Contains(refusal.Diagnostics, each => each is { Code: "FF3050", Severity: Severity.Warning });
    }

    // The viscosity doubles in a step where the liquid's polynomial takes over.
    [Fact]
    public void Save_ModelThatNoFitFollows_IsLostWithTheReason()
    {
        (Fluid fluid, IReadOnlyList<Diagnostic> report) = Convert(With(Viscosity with { Liquid = Viscosity.Liquid.SetItem(0, 0.7) }));

        Assert.Null(fluid.Recommended(CorrelatedProperty.Viscosity));
        Assert.Contains(report, each => each.Code == "FF3002" && each.Message.Contains("approximation", StringComparison.Ordinal));
        Assert.DoesNotContain(report, each => each.Message.Contains("SaveOptions.Approximate", StringComparison.Ordinal));
    }

    private static Fluid With(Correlation model)
    {
        Fluid fluid = FluidFile.Load("C4F10").Fluid;
        return fluid with { Correlations = [.. fluid.Correlations, model] };
    }

    private static (Fluid Fluid, IReadOnlyList<Diagnostic> Report) Convert(Fluid fluid)
    {
        using MemoryStream stream = new();
        IReadOnlyList<Diagnostic> report = FluidFile.Write(fluid, stream, new SaveOptions { Format = FluidFormat.Fld, Approximate = true });
        return (Files.Load(stream.ToArray()).Fluid, report);
    }
}
