namespace FluidFiles.Tests.Evaluation;

public sealed class PseudoPureTests
{
    [OutsideTheory(Needs.Corpus)]
    [InlineData("SES36.json", 33452.78003, 181.9689649, 245, 263.2871)]
    [InlineData("R407C.json", 13901.197699539473, 73.40197519405831, 240.7116, 245.02)]
    public void AtEnthalpyAndEntropy_MixtureAndLiquidShareTheInputs_NamesBoth(
        string file, double enthalpy, double entropy, double mixture, double liquid)
    {
        Evaluator blend = Fluids.CoolProp(file).CreateEvaluator();

        string message = Fluids.Failure(EvaluationFailure.Ambiguous, () => blend.AtEnthalpyAndEntropy(enthalpy, entropy)).Message;

        (double Temperature, double Density)[] named = RoundTrip.NamedStates(message);
        Assert.Equal((mixture, liquid), (named[0].Temperature, named[^1].Temperature));
        Assert.Matches(@"\(two phases, Q = .*\(liquid\)", message);
        Assert.All(named, each => Close.Relative(entropy, blend.AtTemperatureAndDensity(each.Temperature, each.Density).Entropy, 1e-5));
    }

    // The density is CoolProp 8.0.0's.
    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndPressure_BelowThePeakOfTheBubbleCurveButAboveItsEnd_IsOnePhase() => Close.ToPrintedDigit(
        "5399", Fluids.CoolProp("R407C.json").CreateEvaluator().AtTemperatureAndPressure(359.29, 4.632e6).Density);

    [OutsideFact(Needs.Corpus)]
    public void At_AroundThePeakOfTheBubbleCurve_SaysWhatTheModelHas()
    {
        Evaluator blend = Fluids.CoolProp("R407C.json").CreateEvaluator();
        State bubble = blend.AtTemperatureAndQuality(359.3, 0);

        string twice = Fluids.Failure(EvaluationFailure.Ambiguous, () => blend.AtPressureAndQuality(bubble.Pressure, 0)).Message;
        string never = Fluids.Failure(EvaluationFailure.OutOfRange, () => blend.AtTemperatureAndQuality(359.3, 0.1)).Message;

        Assert.Contains("359.3 K", twice);
        Assert.Contains("above 4631700 Pa", never);
    }

    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndDensity_AcrossTheTop_AlwaysGivesAStateAndWarnsInTheGap()
    {
        Evaluator blend = Fluids.CoolProp("R407C.json").CreateEvaluator();
        State[] isotherm = [.. Enumerable.Range(0, 2000).Select(step => blend.AtTemperatureAndDensity(359.2, 4500 + step))];

        State[] inGap = [.. isotherm.Where(state => state.Warning is not null)];

        Assert.NotEmpty(inGap);
        Assert.All(inGap, state => Assert.Equal("FF4021", state.Warning?.Code));
        Assert.All(inGap, state => Close.Relative(4631700, state.Pressure, 1e-3));
    }

    [OutsideTheory(Needs.Corpus | Needs.CoolProp)]
    [InlineData("Air")]
    [InlineData("R404A")]
    [InlineData("R407C")]
    [InlineData("R410A")]
    [InlineData("R507A")]
    [InlineData("SES36")]
    public void At_TwoPhases_IsCoolPropsFromThePressureWhileCoolPropSolvesMaxwellFromTheTemperature(string name)
    {
        Fluid fluid = Fluids.CoolProp($"{name}.json");
        Evaluator blend = fluid.CreateEvaluator();
        Evaluator asPure = (fluid with { Equations = [fluid.Equations[0] with { IsPseudoPure = false }] }).CreateEvaluator();
        using CoolPropFluid coolProp = CoolPropFluid.BuiltIn(name);
        foreach (double pressure in (double[])[1e5, 5e5, 2e6])
        {
            State state = blend.AtPressureAndQuality(pressure, 0.4);

            coolProp.Update("HmolarP_INPUTS", state.Enthalpy, pressure);
            Close.Relative(coolProp["T"], state.Temperature, 1e-8);
            Close.Relative(coolProp["Dmolar"], state.Density, 1e-8);

            coolProp.Update("DmolarT_INPUTS", state.Density, state.Temperature);
            Close.Relative(coolProp["P"], asPure.SaturationAtTemperature(state.Temperature).Pressure, 1e-6);
            Close.Relative(pressure, blend.AtTemperatureAndDensity(state.Temperature, state.Density).Pressure, 1e-10);
        }
    }
}
