using FluidFiles.Model;
using FluidFiles.Tests.Evaluation.Transport;
using static FluidFiles.TestSupport.TransportSamples;

namespace FluidFiles.Tests.Conversion.Correlations;

public sealed class CorrelationConversionTests
{
    private static readonly (double T, double Rho)[] States = [(200, 7500), (350, 200), (395, 2400), (450, 5000)];

    /// <summary>Forms that CoolProp holds only after some algebra, and that no published file has.</summary>
    public static TheoryData<string, string> Variants => new()
    {
        { "0.33  0.5", "0.33  0.5" },
        { "#ETA\r\nVS1", "@ETA\r\nVS1" },
        { "-3   0   1  -1  0", "-2   1   1  -1  0" },
        { "1 2 1 2 0 0\r\n400  2.5  10\r\n4  0\r\n0.5  -1  2  0   0\r\n-3 ",
            "-2 2 1 2 0 0\r\n400  2.5  10\r\n4  0\r\n0.1 0.5\r\n0.5  -1  2  0   2\r\n-2 " },
        { "1  0  0  1  0\r\n-1 0  1  0  0", "2  0  0  1  0\r\n-2 0  1  0  0" },
        { "1  1\r\n0.33  0.5\r\n2\r\n250", "100  2\r\n1.7  0.5\r\n2\r\n230" },
        { "-4  0\r\n24  1", "0.2  -97\r\n24  1" },
        { "0.1  1  3  0", "0.1  1  3  2" },
        { "0.63\r\n1.239", "0.6\r\n1.239" },
        { "1 1 0 0 0 0\r\n1 0\r\n3e8 1.1", "2 0 0\r\n-3e8 0\r\n3e8 1.1" },
    };

    [Theory]
    [MemberData(nameof(Variants))]
    public void Save_ThroughCoolPropAndBack_KeepsTheValues(string passage, string replacement)
    {
        FluidDocument source = Variant(passage, replacement);
        FluidDocument json = Files.Convert(source, FluidFormat.CoolProp);
        TransportEvaluator expected = source.Fluid.CreateTransportEvaluator();

        // The JSON holds the equation's own critical density, which would reduce the FLD's enhancement and be named as a difference.
        Fluid stated = json.Fluid with { Stated = json.Fluid.Stated with { Critical = source.Fluid.Equations[0].Stated.Critical } };
        FluidDocument back = Files.Load(Files.Write(stated, FluidFormat.Fld).Bytes);
        foreach (FluidDocument converted in new[] { json, back, Files.Convert(source, FluidFormat.Native) })
        {
            TransportEvaluator actual = converted.Fluid.CreateTransportEvaluator();
            AssertSame(expected, actual.ValueAt, 1e-12);
            Close.Relative(expected.MeltingPressure(170), actual.MeltingPressure(170), 1e-12);
            Assert.Equal(expected.SurfaceTension(300), actual.SurfaceTension(300));
        }
    }

    [OutsideTheory(Needs.CoolProp)]
    [MemberData(nameof(Variants))]
    public void Save_AsCoolProp_GivesOurValuesThere(string passage, string replacement)
    {
        Fluid source = Variant(passage, replacement).Fluid;
        using CoolPropFluid theirs = CoolPropFluid.Load(Files.Text(Files.Write(source, FluidFormat.CoolProp).Bytes));
        AssertSame(
            source.CreateTransportEvaluator(),
            (property, t, rho) => theirs.Homogeneous(t, rho)[property == CorrelatedProperty.Viscosity ? "viscosity" : "conductivity"],
            1e-6);
    }

    [Theory]
    [InlineData(FluidFormat.Fld9, "'VS7'", "REFPROP 9 has no VS7")]
    [InlineData(FluidFormat.CoolProp, "'VS7'", "no counterpart")]
    [InlineData(FluidFormat.CoolProp, "'DE3'", "no dielectric constant")]
    public void Save_NoCounterpart_IsNamedAsALoss(FluidFormat format, string code, string reason) => Assert.Contains(
        Files.Write(Load(Complete).Fluid, format).Report,
        each => each.Code == "FF3002" && each.Message.Contains(code, StringComparison.Ordinal)
            && each.Message.Contains(reason, StringComparison.Ordinal));

    [Fact]
    public void Save_RecommendedViscosityIsLost_NamesItsHeirAndTheConductivity()
    {
        Fluid source = Load(Complete.Swap("#ETA", "@ETA").Swap("@ETA\r\nVS7", "#ETA\r\nVS7")).Fluid;
        IReadOnlyList<Diagnostic> report = Files.Write(source, FluidFormat.Fld9).Report;
        Assert.Contains("'VS1' is now the recommended one",
            Assert.Single(report.About(source, CorrelatedProperty.Viscosity)).Message, StringComparison.Ordinal);
        Assert.Contains(report.About(source, CorrelatedProperty.ThermalConductivity), each => each.Code == "FF3003");
    }

    [Fact]
    public void Save_OnlyAnUnfittedAlternativeIsLeft_GivesCoolPropNoViscosity()
    {
        FluidDocument source = Load(Fld(
            Block("#ETA", "VS7", Program), Block("#TCX", "TC0", "ETY\n0\nNUL"), Block("@TRN", "ECS", CorrespondingStates("PROPANE.FLD"))));
        Assert.Null(Files.Convert(source, FluidFormat.CoolProp).Fluid.Recommended(CorrelatedProperty.Viscosity));
    }

    [Fact]
    public void Save_ModelWithItsAuxiliaryBlockRemoved_LeavesNoBlockAndNoPointer()
    {
        FluidDocument document = Load(Complete);
        Fluid edited = document.Fluid with { Correlations = [.. document.Fluid.Correlations.Where(each => each.Code != "VS1")] };
        FluidDocument saved = Files.Load(Files.Bytes(document.WithFluid(edited)));
        Assert.Empty(saved.Diagnostics);
        Assert.DoesNotContain("CI1", Files.Text(Files.Bytes(saved)), StringComparison.Ordinal);
        Assert.IsType<FrictionViscosity>(Assert.IsType<AdditiveViscosity>(saved.Fluid.Recommended(CorrelatedProperty.Viscosity)).Residual);
    }

    // Without its TRN block, a file whose viscosities are all alternatives recommends the one that is marked here.
    private static FluidDocument Variant(string passage, string replacement) => Load(replacement.StartsWith('@')
        ? Complete.Swap(passage, replacement).Swap("@ETA\r\nVS4", "#ETA\r\nVS4")
        : Complete.Swap(passage, replacement));

    private static void AssertSame(TransportEvaluator expected, Func<CorrelatedProperty, double, double, double> actual, double tolerance)
    {
        foreach (CorrelatedProperty property in new[] { CorrelatedProperty.Viscosity, CorrelatedProperty.ThermalConductivity })
        {
            Assert.All(States, state => Close.Relative(
                expected.At(property, state.T, state.Rho), actual(property, state.T, state.Rho), tolerance, $"{property} at {state}"));
        }
    }
}
