using System.Globalization;
using System.Text.RegularExpressions;
using FluidFiles.Model;
using FluidFiles.Tests.Evaluation.Transport;

namespace FluidFiles.Tests.Conversion.Correlations;

/// <summary>The source is C4F10 with a viscosity that is scaled by the residual entropy, which an FLD file cannot hold.</summary>
public sealed partial class ApproximationTests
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

    [Fact]
    public void Save_ApproximatedWithALimitOfDensity_NamesThatLimitInTheReportAndInTheFile()
    {
        const string Limits = "from 220 to 450 K and up to 7.3 mol/L and 10 MPa";

        (Fluid fluid, IReadOnlyList<Diagnostic> report) =
            Convert(With(Viscosity with { Range = Viscosity.Range with { MaxDensity = 7300 } }));

        Assert.Contains(Limits, Assert.Single(report, each => each.Code == "FF3050").Message, StringComparison.Ordinal);
        Assert.Contains(Limits, fluid.Recommended(CorrelatedProperty.Viscosity)?.Citation.Text, StringComparison.Ordinal);
    }

    // The correlation starts at 220 K and the equation at 122 K. At 130 K and 1 MPa, the fit gives several times its source.
    [OutsideFact(Needs.Corpus)]
    public void Save_ApproximatedOverAPartOfTheEquationsRange_SaysHowFarItStraysInTheRest()
    {
        Fluid source = TransportCorpus.Fluid("fld/NEWR1234YF.FLD");
        State cold = source.CreateEvaluator().AtTemperatureAndPressure(130, 1e6);

        (Fluid fluid, IReadOnlyList<Diagnostic> report) = Convert(source, FluidFormat.CoolProp);

        double ratio = fluid.CreateTransportEvaluator().At(CorrelatedProperty.Viscosity, cold.Temperature, cold.Density)
            / source.CreateTransportEvaluator().Viscosity(cold);
        Match stated = OverallDeviation().Match(Assert.Single(report, each => each.Code == "FF3050").Message);
        Assert.InRange(100 * Math.Abs(ratio - 1), 5, double.Parse(stated.Groups[1].Value, CultureInfo.InvariantCulture));
        Assert.Contains(stated.Value, fluid.Recommended(CorrelatedProperty.Viscosity)?.Citation.Text, StringComparison.Ordinal);
    }

    // The file recommends a friction theory that cannot be evaluated.
    [OutsideFact(Needs.Corpus)]
    public void Save_ConductivityComparedWithAnotherViscosity_NamesThatViscosity()
    {
        (_, IReadOnlyList<Diagnostic> report) = Convert(TransportCorpus.Fluid("fld/8b1e4358-methane.FLD"), FluidFormat.CoolProp);

        Assert.EndsWith(
            "the source took the viscosity model 'VS1', and not its recommended one.",
            Assert.Single(report, each => each.Code == "FF3051").Message, StringComparison.Ordinal);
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

    [GeneratedRegex(@"Over the whole range of the equation, .* by as much as ([\d.]+) %")]
    private static partial Regex OverallDeviation();

    private static Fluid With(Correlation model)
    {
        Fluid fluid = FluidFile.Load("C4F10").Fluid;
        return fluid with { Correlations = [.. fluid.Correlations, model] };
    }

    private static (Fluid Fluid, IReadOnlyList<Diagnostic> Report) Convert(Fluid fluid, FluidFormat format = FluidFormat.Fld)
    {
        using MemoryStream stream = new();
        SaveOptions options = new() { Format = format, Approximate = true, OmitSuperancillary = format == FluidFormat.CoolProp };
        IReadOnlyList<Diagnostic> report = FluidFile.Write(fluid, stream, options);
        return (Files.Load(stream.ToArray()).Fluid, report);
    }
}
