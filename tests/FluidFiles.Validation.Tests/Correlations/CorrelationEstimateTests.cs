using FluidFiles.Model;
using FluidFiles.Validation.Correlations;

namespace FluidFiles.Validation.Tests.Correlations;

/// <summary>Published correlations of the shipped fluids, with one number changed.</summary>
public sealed class CorrelationEstimateTests
{
    [Theory]
    [InlineData("Ammonia")]
    [InlineData("CarbonDioxide")]
    [InlineData("Methane")]
    [InlineData("Nitrogen")]
    [InlineData("Propane")]
    [InlineData("R134a")]
    [InlineData("Water")]
    public void Report_PublishedCorrelations_AreFoundPlausibleAndNoMore(string name)
    {
        ValidationReport report = FluidValidator.Report(name);

        Assert.DoesNotContain(report.Diagnostics, each => each.Severity > Severity.Info);
        PartCoverage viscosity = report.Coverage.First(part => part.Name.StartsWith("viscosity", StringComparison.Ordinal));
        Assert.Equal((false, Evidence.Plausibility), (viscosity.IsChecked, viscosity.Evidence));
        Assert.Equal(["kinetic theory", "residual-entropy scaling"], viscosity.HeldAgainst);
    }

    [Theory]
    [InlineData("Water", "Associating")]
    [InlineData("Ammonia", "Associating")]
    [InlineData("R32", "Ordinary")]
    [InlineData("C6F14", "Ordinary")]
    public void Family_FollowsFromTheConstants(string name, string family) =>
        Assert.Equal(family, new FluidEstimates(FluidFile.Load(name).Fluid).Family.ToString());

    [Theory]
    [InlineData(" 0.148658    0  2", " 0.148658    0  3", "FF4552", "TC1  ", "residual-entropy scaling")]
    [InlineData("0.0199374", "0.0399374", "FF4552", "TC1  ", "kinetic theory")]
    [InlineData("0.49748 ", "0.39748 ", "FF4552", "VS1  ", "kinetic theory")]
    [InlineData("87.7124888223", "-87.7124888223", "FF4551", "VS1  ", "no positive value")]
    [InlineData("0.05334", "0.03534", "FF4552", "ST1  ", "corresponding states")]
    [InlineData("1.235 ", "1.535 ", "FF4552", "ST1  ", "corresponding states")]
    [InlineData("1.239 ", "1.329 ", "FF4552", "1.329 ", "exponent γ")]
    [InlineData("1.94e-10", "0.194", "FF4552", "0.194 ", "length ξ0")]
    [InlineData(" 1.283 ", " 3.283 ", "FF4572", "85.525  0.001", "MPa")]
    public void Validate_Slip_IsFoundAndPlaced(string passage, string replacement, string code, string place, string phrase)
    {
        Sample sample = PropaneFld().Replace(passage, replacement, after: "#ETA");

        sample.AssertReports(code, sample.LineOf(place, after: "#ETA"), phrase);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Fact]
    public void Validate_ModelIsWrongThroughout_SaysThatEveryStateFails() => Assert.Matches(
        @"implausible at (\d+) of the \1 states",
        Assert.Single(PropaneFld().Replace("0.05334", "0.5334", after: "#ETA").WarningsAndErrors()).Message);

    [Fact]
    public void Validate_RepeatedConstantIsMistyped_NamesItsToken()
    {
        Sample sample = PropaneFld().Replace("369.82  4.99", "396.89  4.99");

        Diagnostic typo = sample.AssertReports("FF4573", phrases: ["two transposed digits", "critical temperature"]);

        Assert.Equal("369.89", Assert.Single(typo.SuggestedRepairs).Replacement);
        Assert.Single(sample.WarningsAndErrors());
    }

    [Fact]
    public void Validate_ViscosityIsWrong_DoesNotBlameTheConductivityThatUsesIt() => Assert.Contains(
        "viscosity model",
        Assert.Single(PropaneFld().Replace("0.49748 ", "49.748 ").WarningsAndErrors()).Message,
        StringComparison.Ordinal);

    [Theory]
    [InlineData("16.98")]
    [InlineData("0.698")]
    [InlineData("4.698")]
    public void Validate_MeltingExponentIsMistyped_Warns(string exponent) =>
        Assert.Equal("FF4572", Assert.Single(Sample.Of("Methane.fluid.json").Replace("1.698", exponent).WarningsAndErrors()).Code);

    [Fact]
    public void Validate_MeltingLineMissesTheTriplePointInPressure_Warns()
    {
        const string Line = """
            "melting_line": { "BibTeX": "", "T_m": -1, "type": "Simon",
              "parts": [{ "T_0": 143.1, "T_min": 144, "T_max": 300, "a": 2e9, "c": 1.3, "p_0": 101325 }] },
            """;
        Sample.Of("C4F10.json").Replace("\"pS\"", Line + "\"pS\"").AssertReports("FF4554", phrases: ["144 K and 16.5 MPa", "1.08 Pa"]);
    }

    // The coefficients are those of Span and Wagner (1996), whose line is met at the triple point whatever they are.
    [Theory]
    [InlineData(-14.740846, 0)]
    [InlineData(-41.740846, 1)]
    [InlineData(-4.740846, 1)]
    public void Validate_SublimationLine_IsHeldToTheEnthalpyOfVaporization(double first, int warnings)
    {
        const BoundaryBasis Basis = BoundaryBasis.Deficit;
        BoundarySegment segment = new()
        {
            Form = BoundaryForm.Wagner,
            ReducingTemperature = 216.592,
            ReducingPressure = 517950,
            Terms = [new(Basis, first, 1), new(Basis, 2.4327015, 1.9), new(Basis, -5.3061778, 2.9)],
        };
        Fluid fluid = FluidFile.Load("CarbonDioxide").Fluid;
        SolidBoundary line = new() { Property = CorrelatedProperty.SublimationPressure, Segments = [segment] };

        Assert.Equal(Enumerable.Repeat("FF4572", warnings), Codes(fluid with { Correlations = [.. fluid.Correlations, line] }));
    }

    [Fact]
    public void Validate_CriticalEntropyDensityIsStale_GivesTheEquationsValue()
    {
        const string Transport = """
            "TRANSPORT": { "viscosity": { "BibTeX": "", "type": "rhosr-CS", "C": 1, "c_liq": [0.6, 0.45, -0.017, 0.0005],
              "c_vap": [0, 1.2, -0.3, 0.035], "x_crossover": 2, "rhosr_critical": -36520 } },
            """;
        Sample sample = Sample.Of("C4F10.json").Replace("\"ANCILLARIES\"", Transport + "\"ANCILLARIES\"");

        sample.AssertReports("FF4571", sample.LineOf("-36520"), "-36520", "-36160");
        Assert.Empty(sample.Replace("-36520", "-36160").WarningsAndErrors());
    }

    [Fact]
    public void Validate_ChungModelHasAnotherMolarMass_WarnsOnceAtThatValue()
    {
        Fluid fluid = FluidFile.Load("Propane").Fluid;
        ChungViscosity model = new FluidEstimates(fluid).Chung with { MolarMass = 44.0956, Range = new() { MinTemperature = 200 } };

        Diagnostic found = Assert.Single(FluidValidator.Validate(fluid with { Correlations = [model] }));

        Assert.Equal(("FF4571", "correlations[0].molarMass"), (found.Code, found.ValuePath));
        Assert.Contains("factor of 1000", found.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_TwoModelsDisagree_WarnsThoughEachIsPlausible()
    {
        Fluid fluid = WithSecondViscosity();
        Assert.Empty(Codes(fluid));

        Assert.Contains("FF4570", Codes(Scaled(Scaled(fluid, "correlations[0].residual", 0.8), "correlations[1].residual", 1.15)));

        static Fluid Scaled(Fluid fluid, string path, double factor) =>
            FieldSetter.Replace(fluid, $"{path}.scale", old => factor * (double)old);
    }

    [Fact]
    public void Validate_AlternativeModelShowsASlip_NamesItsToken()
    {
        const string Path = "correlations[0].residual.terms[1].n";
        Fluid fluid = FieldSetter.Replace(WithSecondViscosity(), Path, old => -(double)old);

        Assert.Equal(Path, Assert.Single(FluidValidator.Validate(fluid), each => each.Code == "FF4573").ValuePath);
    }

    private static Sample PropaneFld() => new(TransportSamples.Propane);

    private static IEnumerable<string> Codes(Fluid fluid) =>
        FluidValidator.Validate(fluid).Where(each => each.Severity > Severity.Info).Select(each => each.Code);

    private static Fluid WithSecondViscosity()
    {
        Fluid fluid = FluidFile.Load("Propane").Fluid;
        return fluid with { Correlations = [fluid.Correlations[0], fluid.Correlations[0] with { Code = "VS2" }] };
    }
}
