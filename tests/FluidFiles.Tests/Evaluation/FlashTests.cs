namespace FluidFiles.Tests.Evaluation;

public class FlashTests
{
    private readonly Evaluator evaluator = Fluids.C4F10.CreateEvaluator();

    [Theory]
    [InlineData(250, 1e5, Phase.Liquid)]
    [InlineData(250, 9e6, Phase.Liquid)]
    [InlineData(300, 1e5, Phase.Vapor)]
    [InlineData(400, 1e6, Phase.Vapor)]
    [InlineData(400, 3e6, Phase.Supercritical)]
    public void At_AnyPair_NamesThePhaseAndKeepsTheInputs(double temperature, double pressure, Phase phase)
    {
        State s = evaluator.AtTemperatureAndPressure(temperature, pressure);
        State[] all =
        [
            s, evaluator.AtTemperatureAndDensity(temperature, s.Density), evaluator.AtTemperatureAndEntropy(temperature, s.Entropy),
            evaluator.AtPressureAndDensity(pressure, s.Density), evaluator.AtPressureAndEnthalpy(pressure, s.Enthalpy),
            evaluator.AtPressureAndEntropy(pressure, s.Entropy), evaluator.AtPressureAndInternalEnergy(pressure, s.InternalEnergy),
            evaluator.AtEnthalpyAndEntropy(s.Enthalpy, s.Entropy), evaluator.AtDensityAndEnthalpy(s.Density, s.Enthalpy),
            evaluator.AtDensityAndEntropy(s.Density, s.Entropy), evaluator.AtDensityAndInternalEnergy(s.Density, s.InternalEnergy),
        ];
        Assert.All(all, each => Assert.Equal((phase, null), (each.Phase, each.Warning)));
        Assert.All(all, each => Close.Relative(s.SpeedOfSound, each.SpeedOfSound, 1e-10));
        Assert.Equal((pressure, s.Enthalpy), (all[4].Pressure, all[4].Enthalpy));
    }

    [Theory]
    [InlineData(130, 1e5, "below")]
    [InlineData(900, 1e5, "above")]
    [InlineData(300, 2e8, "p = 2E+08 Pa")]
    public void At_OutsideTheRange_IsComputedAndFlagged(double temperature, double pressure, string words)
    {
        State state = evaluator.AtTemperatureAndPressure(temperature, pressure);
        Assert.True(state.IsExtrapolated);
        Assert.Contains(words, state.Warning?.Message);
        Assert.All(
            RoundTrip.FromEachPair(evaluator, state), trip => Assert.Equal((trip.Pair, Verdict.Returned), (trip.Pair, trip.Verdict)));
    }

    [Fact]
    public void At_TheCornersOfTheRangeAndTheCriticalPoint_LeadBackUnflagged()
    {
        State[] states =
        [
            evaluator.AtTemperatureAndPressure(144, 1e5), evaluator.AtTemperatureAndPressure(144, 0.5),
            evaluator.AtTemperatureAndPressure(450, 1e7), evaluator.AtTemperatureAndQuality(144, 0.5), evaluator.CriticalPoint,
        ];
        Assert.All(states, state => Assert.False(state.IsExtrapolated));
        Assert.All(states.SelectMany(state => RoundTrip.FromEachPair(evaluator, state)), trip =>
            Assert.True(
                trip.Verdict is Verdict.Returned or Verdict.IllConditioned || trip.Pair == InputPair.TemperaturePressure, $"{trip}"));
    }

    [Theory]
    [InlineData(InputPair.TemperatureDensity, -1, 100, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.TemperatureDensity, 300, -1, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.PressureEnthalpy, 1e5, double.NaN, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.TemperatureQuality, 300, 1.01, EvaluationFailure.InvalidInput)]
    [InlineData(InputPair.TemperatureQuality, 400, 0.5, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.PressureQuality, 3e6, 0.5, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.TemperaturePressure, 1, 1e5, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.TemperatureDensity, 300, 1e9, EvaluationFailure.OutOfRange)]
    [InlineData(InputPair.PressureEnthalpy, 1e5, -1e7, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.TemperaturePressure, 800, double.MaxValue, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.EnthalpyEntropy, 0, 1e4, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.PressureDensity, 1e5, 0, EvaluationFailure.NoSolution)]
    [InlineData(InputPair.PressureDensity, 0, 0, EvaluationFailure.Ambiguous)]
    public void At_NoSuchState_SaysWhy(InputPair pair, double first, double second, EvaluationFailure failure)
    {
        EvaluationException thrown = Fluids.Failure(failure, () => evaluator.At(pair, first, second));
        Assert.False(evaluator.TryAt(pair, first, second, out _, out Diagnostic? reason));
        Assert.Equal(thrown.Diagnostic, reason);
    }

    [Fact]
    public void AtTemperatureAndPressure_OnTheSaturationCurve_IsAmbiguous() => Fluids.Failure(
        EvaluationFailure.Ambiguous, () => evaluator.AtTemperatureAndPressure(evaluator.SaturationAtPressure(1e5).Temperature, 1e5));

    [Fact]
    public void Homogeneous_InsideTheDome_IsNotSplitAndWarnsWhereUnstable()
    {
        State metastable = evaluator.Homogeneous(300, 1.1 * evaluator.SaturationAtTemperature(300).VaporDensity);
        Assert.Equal((Phase.Undetermined, null), (metastable.Phase, metastable.Warning));
        Assert.Equal("FF4012", evaluator.Homogeneous(380, 2600).Warning?.Code);

        Assert.True(evaluator.TryInPhase(300, metastable.Pressure, Phase.Vapor, out State again, out _));
        Close.Relative(metastable.Density, again.Density, 1e-12);
        Assert.False(evaluator.TryInPhase(300, 2e6, Phase.Vapor, out _, out _));
    }

    [OutsideFact(Needs.Corpus)]
    public void AtPressureAndDensity_WaterNearItsDensityMaximum_NamesBothStates()
    {
        Evaluator water = Fluids.CoolProp("Water.json").CreateEvaluator();
        double density = water.AtTemperatureAndPressure(276, 101325).Density;
        EvaluationException thrown = Fluids.Failure(EvaluationFailure.Ambiguous, () => water.AtPressureAndDensity(101325, density));
        Assert.Matches(@"at 276 K .* at 278\.2", thrown.Message);
    }

    // Each state is judged by a plain scan of its isobar, from the triple point to well above the density maximum.
    [OutsideTheory(Needs.Corpus)]
    [InlineData("Water.json")]
    [InlineData("HeavyWater.json")]
    public void AtPressureAndDensity_ColdWater_IsAmbiguousWhereverTheIsobarHasTheDensityTwice(string file)
    {
        Evaluator water = Fluids.CoolProp(file).CreateEvaluator();
        int twice = 0;
        foreach (double pressure in (double[])[2e4, 1e6, 5e6, 1e7, 1.5e7, 2.5e7, 1e8])
        {
            double coldest = water.Domain.MinTemperature;
            State[] isobar = [.. Enumerable.Range(0, 100).Select(i => water.AtTemperatureAndPressure(coldest + (0.25 * i), pressure))];
            foreach (State state in isobar.Where(each => each.Density > isobar[0].Density))
            {
                Fluids.Failure(EvaluationFailure.Ambiguous, () => water.AtPressureAndDensity(pressure, state.Density));
                twice++;
            }

            Close.Relative(isobar[^1].Temperature, water.AtPressureAndDensity(pressure, isobar[^1].Density).Temperature, 1e-10);
        }

        Assert.InRange(twice, 50, 500);
    }

    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndPressure_BelowTheEndOfTheSaturationCurve_GivesOnlyAThinGas()
    {
        Evaluator water = Fluids.CoolProp("Water.json").CreateEvaluator();
        State gas = water.AtTemperatureAndPressure(210, 0.01);

        Assert.Equal((Phase.Vapor, true), (gas.Phase, gas.IsExtrapolated));
        Close.Relative(1, gas.CompressibilityFactor, 1e-4);
        Close.Relative(0.01, water.AtTemperatureAndDensity(210, gas.Density).Pressure, 1e-12);
        Fluids.Failure(EvaluationFailure.OutOfRange, () => water.AtTemperatureAndPressure(210, 1e5));
    }

    [OutsideFact(Needs.Corpus)]
    public void Warning_BeyondTheMeltingLine_SaysThatTheSubstanceIsSolid()
    {
        Evaluator carbonDioxide = Fluids.CoolProp("CarbonDioxide.json").CreateEvaluator();
        Assert.Null(carbonDioxide.AtTemperatureAndPressure(240, 1e8).Warning);

        State frozen = carbonDioxide.AtTemperatureAndPressure(230, 1e8);
        Assert.Equal((true, "FF4011"), (frozen.IsExtrapolated, frozen.Warning?.Code));
    }

    [OutsideFact(Needs.Corpus)]
    public void AtTemperatureAndEntropy_SecondRootInTheSolid_IsPassedOver()
    {
        Fluid hydrogen = Fluids.CoolProp("Hydrogen.json");
        Evaluator knowing = hydrogen.CreateEvaluator();
        Evaluator ignorant = (hydrogen with { Correlations = [] }).CreateEvaluator();
        State liquid = knowing.AtTemperatureAndPressure(20, 2e5);

        Close.Relative(liquid.Density, knowing.AtTemperatureAndEntropy(20, liquid.Entropy).Density, 1e-10);
        Fluids.Failure(EvaluationFailure.Ambiguous, () => ignorant.AtTemperatureAndEntropy(20, liquid.Entropy));
    }

    [OutsideTheory(Needs.Corpus)]
    [InlineData("Air.json")]
    [InlineData("R407C.json")]
    [InlineData("R410A.json")]
    [InlineData("SES36.json")]
    public void At_PseudoPureFluid_LeadsBackFromEachPair(string file)
    {
        Evaluator blend = Fluids.CoolProp(file).CreateEvaluator();
        double boiling = blend.SaturationAtPressure(1e6).Temperature;
        State[] states =
        [
            blend.AtPressureAndQuality(1e5, 0.2), blend.AtPressureAndQuality(2e6, 0.9), blend.AtTemperatureAndPressure(0.95 * boiling, 1e6),
            blend.AtTemperatureAndPressure(1.1 * boiling, 1e6), blend.AtTemperatureAndPressure(boiling, 1e7),
        ];
        Assert.All(states.SelectMany(state => RoundTrip.FromEachPair(blend, state)), trip =>
            Assert.True(trip is (_, Verdict.Returned, _) or (InputPair.TemperaturePressure, Verdict.Ambiguous, _), $"{trip}"));
    }
}
