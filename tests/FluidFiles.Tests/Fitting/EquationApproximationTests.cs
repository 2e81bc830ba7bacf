using System.Text;
using FluidFiles.Conversion;

namespace FluidFiles.Tests.Fitting;

public sealed class EquationApproximationTests
{
    // The state is a liquid, or a gas for Martin-Hou, and lies on no grid of the fit.
    [Theory]
    [InlineData("R1216-peng-robinson", 301, 3.3e6)]
    [InlineData("F4H5-saft-vr", 317, 21e6)]
    [InlineData("C3F8-martin-hou", 391, 1.7e6)]
    public void Apply_EquationOfAPaper_GivesItsDensityAndReportsTheLoss(string name, double temperature, double pressure)
    {
        Fluid source = Load(name);
        List<Diagnostic> report = [];
        Fluid fitted = EquationApproximation.Apply(source, holdsPlainCubic: false, report, CancellationToken.None);

        Assert.Contains("% at most in density", Assert.Single(report).Message);
        Assert.IsType<MultiparameterEquation>(fitted.Equations[0]);
        Assert.Equal(source.Equations[0].Range.MaxTemperature, fitted.Equations[0].Range.MaxTemperature);
        double exact = source.CreateEvaluator().AtTemperatureAndPressure(temperature, pressure).Density;
        Close.Relative(exact, fitted.CreateEvaluator().AtTemperatureAndPressure(temperature, pressure).Density, 1e-3);
    }

    [OutsideFact(Needs.CoolProp)]
    public void Apply_MartinHou_GivesItsEnthalpyAndEntropyInCoolProp()
    {
        Fluid source = Load("C3F8-martin-hou");
        using MemoryStream file = new();
        Fluid fitted = EquationApproximation.Apply(source, holdsPlainCubic: false, [], CancellationToken.None);
        FluidFile.Write(fitted, file, new SaveOptions { Format = FluidFormat.CoolProp });
        using CoolPropFluid peer = CoolPropFluid.Load(Encoding.UTF8.GetString(file.ToArray()));

        State exact = source.CreateEvaluator().AtTemperatureAndPressure(320, 5e5);
        peer.AtTemperatureAndPressure(320, 5e5);
        Close.Relative(exact.Enthalpy, peer["Hmolar"], 1e-3);
        Assert.Equal(exact.Entropy, peer["Smolar"], 0.05);
    }

    private static Fluid Load(string name)
    {
        Fluid fluid = FluidFile.Load(name).Fluid;
        return fluid with { Equations = [fluid.Equations[0]] };
    }
}
