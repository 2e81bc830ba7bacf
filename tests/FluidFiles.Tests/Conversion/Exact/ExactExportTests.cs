using System.Text;
using FluidFiles.Conversion;
using FluidFiles.Model;

namespace FluidFiles.Tests.Conversion.Exact;

public class ExactExportTests
{
    private static readonly (double Temperature, double Density)[] States = [(260, 20), (300, 300), (365, 3000), (400, 6000), (280, 9500)];

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.Fld9)]
    [InlineData(FluidFormat.CoolProp)]
    public void Write_BenedictWebbRubin_KeepsItsStates(FluidFormat format)
    {
        Fluid fluid = Load("C3F8-bwr");
        (Evaluator ours, Evaluator exported) = (fluid.CreateEvaluator(), Export(fluid, new() { Format = format }).CreateEvaluator());

        Assert.All(States, at =>
        {
            (State expected, State actual) =
                (ours.Homogeneous(at.Temperature, at.Density), exported.Homogeneous(at.Temperature, at.Density));
            Close.Relative(expected.Pressure, actual.Pressure, 1e-11);
            Close.Relative(expected.Enthalpy, actual.Enthalpy, 1e-10);
            Close.Relative(expected.Entropy, actual.Entropy, 1e-10);
        });
    }

    [Theory]
    [InlineData(FluidFormat.Fld)]
    [InlineData(FluidFormat.CoolProp)]
    public void Write_SpanWagnerWithAnIdealGas_KeepsItsTermsAndWagnersEquation(FluidFormat format)
    {
        Fluid fluid = Load("R1216-span-wagner");

        Fluid exported = Export(fluid, new() { Format = format, IdealGasFrom = Donor() });

        Assert.Equal(
            ((MultiparameterEquation)fluid.Equations[0]).Terms, Assert.IsType<MultiparameterEquation>(exported.Equations[0]).Terms);
        Assert.Equal(fluid.CreateCurveEvaluator().VaporPressure(300).Value, exported.CreateCurveEvaluator().VaporPressure(300).Value);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Write_PengRobinsonWithAtMostOneCoefficient_GoesToAPrtBlock(int coefficients)
    {
        Fluid fluid = Load("R1216-peng-robinson");
        PengRobinsonEquation cubic = Assert.IsType<PengRobinsonEquation>(fluid.Equations[1]);
        fluid = fluid with { Equations = [cubic with { MathiasCopeman = [.. cubic.MathiasCopeman.Take(coefficients)] }] };

        Fluid exported = Export(fluid, new() { Format = FluidFormat.Fld, IdealGasFrom = Donor() });

        Assert.IsType<PengRobinsonEquation>(exported.Equations[0]);
        Close.Relative(
            fluid.CreateEvaluator().Homogeneous(280, 9900).Pressure, exported.CreateEvaluator().Homogeneous(280, 9900).Pressure, 1e-12);
    }

    [Theory]
    [InlineData("C3F8-martin-hou", "Martin-Hou")]
    [InlineData("F4H5-saft-vr", "SAFT-VR")]
    [InlineData("R1216-peng-robinson", "Mathias and Copeman")]
    [InlineData("R1216-span-wagner", "ideal-gas")]
    [InlineData("F4H5-tait", "equation of state")]
    public void Write_WhatNeitherFormatCanHold_IsRefusedWithTheReason(string name, string reason) =>
        Assert.All([FluidFormat.Fld, FluidFormat.CoolProp], format => Assert.Contains(
            reason,
            Assert.Throws<FluidFileException>(() => Text(Load(name), new() { Format = format })).Message,
            StringComparison.Ordinal));

    [Fact]
    public void Restate_ScalingLaw_GivesTheAncillaryOfTheSameCurve()
    {
        List<Diagnostic> report = [];

        Fluid restated = ExactForms.Restate(Load("R1216-wagner"), report);

        double half = 329.47 / 2 * Math.Pow(58.9, 0.325);
        Close.Relative((579.03 + (1.73 * 58.9) + half) / 0.1500225, Assert.IsType<Ancillary>(restated.Correlations[1]).At(300), 1e-13);
        Close.Relative((579.03 + (1.73 * 58.9) - half) / 0.1500225, Assert.IsType<Ancillary>(restated.Correlations[2]).At(300), 1e-13);
        Assert.Equal(["correlations[1]", "correlations[2]"], report.Select(note => note.Subject));
    }

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [InlineData("C3F8-bwr", null)]
    [InlineData("R1216-span-wagner", "converted/R1216.json")]
    public void Write_ForCoolProp_GivesOurPressuresThere(string name, string? donor)
    {
        Fluid fluid = Load(name);
        SaveOptions options = new() { Format = FluidFormat.CoolProp, IdealGasFrom = donor is null ? null : Load(Corpus.PathOf(donor)) };
        Evaluator ours = fluid.CreateEvaluator();

        using CoolPropFluid theirs = CoolPropFluid.Load(Text(fluid, options));

        Assert.All(States, at =>
            Close.Relative(
                ours.Homogeneous(at.Temperature, at.Density).Pressure, theirs.Homogeneous(at.Temperature, at.Density)["P"], 1e-9));
        Assert.All([2e5, 5e6], p =>
            Close.Relative(ours.AtTemperatureAndPressure(300, p).Density, theirs.AtTemperatureAndPressure(300, p)["Dmolar"], 1e-9));
    }

    private static Fluid Load(string name) => FluidFile.Load(name).Fluid;

    // Any ideal-gas part serves, as long as it claims to be of the same fluid.
    private static Fluid Donor() => new()
    {
        Identity = new() { Name = "donor" },
        Equations = [Load("C4F10").Equations[0] with { MolarMass = 0.15002 }],
    };

    private static Fluid Export(Fluid fluid, SaveOptions options) =>
        Assert.IsType<FluidDocument>(FluidFile.Parse(Text(fluid, options)).Document).Fluid;

    private static string Text(Fluid fluid, SaveOptions options)
    {
        using MemoryStream stream = new();
        FluidFile.Write(fluid, stream, options);
        return Encoding.Latin1.GetString(stream.ToArray());
    }
}
